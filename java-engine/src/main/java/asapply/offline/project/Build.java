package asapply.offline.project;

import asapply.offline.dump.DumpWriter;
import asapply.offline.dump.RunningSentence;
import asapply.offline.project.Compiled.Status;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;

/** A copy of a project in a temporary folder, which lasts until it is closed or the JVM exits. */
public final class Build implements AutoCloseable {
  /** Finds the copy of a file that the project names. */
  public interface Locator {
    Path locate(String name) throws IOException;
  }

  /** Runs {@code as-apply gen}, and returns the file that it wrote. */
  public interface Generator {
    Path run(List<String> arguments, Locator files) throws ProjectException;
  }

  /** Hears of each file as it ends, one at a time. */
  public interface Progress {
    void ended(Compiled file, int done, int total);
  }

  /** Brings one source to its compiled form, once those that it requires are built. */
  public interface Job {
    Compiled run(String source) throws IOException;
  }

  private final Project project;
  private final Path work;
  private final Mirror mirror;
  private final Toolchain tools;
  private final Copy copy;
  private final Dependencies dependencies;
  private final Schedule schedule;
  private final List<String> order;
  private int done;

  /** {@code engine} is the folder of the engine's jar, if it has one. */
  public Build(Project project, Generator generator, @Nullable Path engine)
      throws IOException, ProjectException {
    this.project = project;
    tools = new Toolchain(engine);
    work = Files.createTempDirectory("as-apply-build").toRealPath();
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    mirror = new Mirror(work);
    copy = Copy.of(project, mirror, generator);
    dependencies = new Dependencies(copy, tools, work);
    schedule = new Schedule(copy.sources(), dependencies::of);
    order = List.copyOf(schedule.order());
  }

  /** Relative to the project's root, and each after those that it requires. */
  public List<String> sources() {
    return order;
  }

  /** The sources that one requires, directly or not, in the order of {@link #sources}. */
  public List<String> ancestors(String source) {
    Set<String> required = new Schedule(List.of(source), dependencies::of).order();
    return order.stream().filter(s -> required.contains(s) && !s.equals(source)).toList();
  }

  public Path copyOf(String source) {
    return copy.folder().resolve(source).normalize();
  }

  /** Compiles every source, and records its calls. */
  public List<Compiled> record(int jobs, Progress progress) throws IOException {
    return run(
        jobs,
        progress,
        source -> {
          String dumps = dumps(source).toString();
          Map<String, String> variables =
              Map.of(
                  "AS_APPLY_DUMP",
                  dumps,
                  DumpWriter.OVERRIDE,
                  dumps,
                  RunningSentence.SOURCE,
                  source);
          Compiled file = compile(source, List.of("-time"), variables);
          String output = RunningSentence.TIMED.matcher(file.output()).replaceAll("").strip();
          return new Compiled(source, file.status(), output, file.millis(), file.dumps());
        });
  }

  /** The files in the order of their dependencies, whatever the order in which they ended. */
  public List<Compiled> run(int jobs, Progress progress, Job job) throws IOException {
    Map<String, CompletableFuture<Compiled>> files = new LinkedHashMap<>();
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(jobs, order.size()));
    restartCount();
    try {
      for (String source : order) {
        List<CompletableFuture<Compiled>> required =
            dependencies.of(source).stream().map(files::get).filter(Objects::nonNull).toList();
        files.put(
            source,
            CompletableFuture.allOf(required.toArray(new CompletableFuture<?>[0]))
                .thenApplyAsync(unused -> report(attempt(source, required, job), progress), pool));
      }
      return files.values().stream().map(CompletableFuture::join).toList();
    } catch (CompletionException e) {
      if (e.getCause() instanceof UncheckedIOException failure) {
        throw Objects.requireNonNull(failure.getCause());
      }
      throw e;
    } finally {
      pool.shutdownNow();
    }
  }

  private synchronized void restartCount() {
    done = 0;
  }

  private synchronized Compiled report(Compiled file, Progress progress) {
    if (!isClosed()) {
      progress.ended(file, ++done, order.size());
    }
    return file;
  }

  private Compiled attempt(String source, List<CompletableFuture<Compiled>> required, Job job) {
    String obstacle = dependencies.obstacle(source) + schedule.obstacle(source);
    if (!obstacle.isEmpty()) {
      return new Compiled(source, Status.FAILED, obstacle, 0, dumps(source));
    }
    for (CompletableFuture<Compiled> other : required) {
      if (other.join().status() != Status.BUILT) {
        String reason = "It requires " + other.join().file() + ".";
        return new Compiled(source, Status.SKIPPED, reason, 0, dumps(source));
      }
    }
    try {
      return job.run(source);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Path dumps(String source) {
    return work.resolve("dumps").resolve(String.valueOf(order.indexOf(source)));
  }

  /** Runs Rocq's compiler with more options and environment variables. */
  public Compiled compile(String source, List<String> options, Map<String, String> variables) {
    List<String> command = command(tools.compiler, options);
    command.addAll(List.of("-noglob", source));
    long start = System.nanoTime();
    try {
      Toolchain.Exit exit = tools.run(command, copy.folder(), variables, work);
      String output = mirror.restore(exit.output()).strip();
      String errors = errorFirst(mirror.restore(exit.errors()));
      boolean built = exit.status() == 0;
      String all = (built ? output + "\n" + errors : errors + "\n" + output).strip();
      return new Compiled(
          source,
          built ? Status.BUILT : Status.FAILED,
          built || !all.isEmpty() ? all : "Rocq ended with status " + exit.status() + ".",
          (System.nanoTime() - start) / 1_000_000,
          dumps(source));
    } catch (IOException e) {
      return new Compiled(
          source, Status.FAILED, "Cannot run Rocq: " + e.getMessage(), 0, dumps(source));
    }
  }

  /** Rocq stops at its first error, which is therefore its last message. */
  static String errorFirst(String messages) {
    Matcher error = Pattern.compile("(?m)^(File \".*\\R)?Error:").matcher(messages);
    int start = error.find() ? error.start() : 0;
    return (messages.substring(start).strip() + "\n" + messages.substring(0, start)).strip();
  }

  /** Starts Rocq at the top of a source. */
  public Toplevel open(String source) throws IOException {
    List<String> command = command(tools.toplevel, List.of("-emacs", "-topfile", source));
    return new Toplevel(tools, command, copy.folder());
  }

  private List<String> command(List<String> program, List<String> options) {
    List<String> command = new ArrayList<>(program);
    command.add("-q");
    command.addAll(project.arguments());
    command.addAll(copy.flags());
    command.addAll(options);
    return command;
  }

  /** Whether the work was broken off, as by Ctrl-C. Whatever ran at that moment has failed. */
  public boolean isClosed() {
    return tools.isStopped();
  }

  @Override
  public void close() {
    tools.stop();
    FileUtils.deleteQuietly(work.toFile());
  }
}
