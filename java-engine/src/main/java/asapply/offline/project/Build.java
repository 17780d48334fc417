package asapply.offline.project;

import asapply.offline.dump.DumpWriter;
import asapply.offline.dump.RunningSentence;
import asapply.offline.project.Compiled.Status;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;

/**
 * A copy of a project in a temporary folder, which its own tool builds. It lasts until it is closed
 * or the JVM exits. A source is named by its path from the project's root.
 */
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

  /** In the value of a variable, this stands for the file's own {@link Compiled#dumps}. */
  public static final String FOLDER = Journal.FOLDER;

  private static final Pattern NAMED = Pattern.compile("[Ff]ile \"?([^\",]+\\.v)\\b");
  private static final long POLL_MILLIS = 50;

  private final Path work;
  private final Path folder;
  private final Mirror mirror;
  private final Journal journal;
  private final Toolchain tools;
  private final Builder builder;
  private final List<String> warnings;
  private final Map<String, Set<String>> required = new LinkedHashMap<>();
  private final Map<String, Journal.Entry> compilations = new HashMap<>();

  /** Why a source was replaced, in the copy, by one that merely fails. */
  private final Map<String, String> setAside = new HashMap<>();

  private String complaint = "";

  /** {@code engine} is the folder of the engine's jar, if it has one. */
  public Build(Project project, Generator generator, @Nullable Path engine)
      throws IOException, ProjectException {
    tools = new Toolchain(engine);
    work = tools.work();
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    journal = new Journal(work);
    mirror = new Mirror(work);
    folder = mirror.of(project.root());
    warnings = new ArrayList<>(project.warnings());
    builder = Builder.of(project, mirror, generator, tools, warnings);
    tools.prefer(journal.programs());
    for (Path path : builder.sources()) {
      required.put(name(path), Set.of());
      if (!Files.isRegularFile(path)) {
        setAside(name(path), "The project lists " + name(path) + ", which cannot be read.");
      }
    }
  }

  /** About what will not be built, or not as the project would build it. */
  public List<String> warnings() {
    return warnings;
  }

  /** After a build, all the sources, each after those that it requires. */
  public List<String> sources() {
    return List.copyOf(schedule(List.copyOf(required.keySet())).order());
  }

  /** The sources that one requires, directly or not, each after those that it requires. */
  public List<String> ancestors(String source) {
    return schedule(List.of(source)).order().stream().filter(s -> !s.equals(source)).toList();
  }

  private Schedule<String> schedule(List<String> sources) {
    return new Schedule<>(sources, this::requiredBy);
  }

  private List<String> requiredBy(String source) {
    return required.getOrDefault(source, Set.of()).stream().filter(required::containsKey).toList();
  }

  public Path copyOf(String source) {
    return folder.resolve(source).normalize();
  }

  private String name(Path compiled) {
    return folder.relativize(builder.source(compiled.normalize())).toString();
  }

  private Journal.Entry last(String source) {
    return Objects.requireNonNull(compilations.get(source), source);
  }

  /** The file that the compiler was given for a source, which dune has in its build folder. */
  public Path compiledAt(String source) {
    return last(source).directory().resolve(last(source).source()).normalize();
  }

  /** What the compiler read when it last compiled a source. */
  public byte[] compiledText(String source) throws IOException {
    return Files.readAllBytes(last(source).text());
  }

  /** What the tool itself said if its last run failed, and otherwise the empty text. */
  public String complaint() {
    return complaint;
  }

  /** Compiles every source, and records its calls. */
  public List<Compiled> record(int jobs, Progress progress) throws IOException, ProjectException {
    return run(
        jobs, List.of(), Map.of("AS_APPLY_DUMP", FOLDER, DumpWriter.OVERRIDE, FOLDER), progress);
  }

  /**
   * Brings the copy up to date, with more options and environment variables for the compiler.
   * Returns the state of every source, in the order of {@link #sources}.
   */
  public List<Compiled> run(
      int jobs, List<String> options, Map<String, String> variables, Progress progress)
      throws IOException, ProjectException {
    journal.standIn(tools.rocq(), options, variables);
    Set<String> reported = new HashSet<>();
    Progress once =
        (file, done, total) -> {
          if (!isClosed() && reported.add(file.file())) {
            progress.ended(file, reported.size(), required.size());
          }
        };
    for (int known = -1; known < setAside.size(); ) {
      known = setAside.size();
      Toolchain.Exit exit = follow(new FutureTask<>(() -> builder.action().run(jobs)), once);
      String said = mirror.restore(exit.errors() + exit.output()).strip();
      complaint = exit.status() == 0 ? "" : builder.name() + " fails:\n" + said;
    }
    if (isClosed()) {
      throw new InterruptedIOException("interrupted");
    }
    if (required.isEmpty()) {
      throw new ProjectException(complaint.isEmpty() ? "the project builds no .v file" : complaint);
    }
    Schedule<String> schedule = schedule(List.copyOf(required.keySet()));
    Map<String, Compiled> files = new LinkedHashMap<>();
    for (String source : schedule.order()) {
      Compiled file = outcome(source, schedule.obstacle(source), files);
      files.put(source, file);
      if (file.status() != Status.BUILT) {
        once.ended(file, 0, 0);
      }
    }
    return List.copyOf(files.values());
  }

  /** Reads the journal while the tool runs. */
  private Toolchain.Exit follow(FutureTask<Toolchain.Exit> tool, Progress progress)
      throws IOException {
    new Thread(tool).start();
    while (true) {
      try {
        Toolchain.Exit exit = tool.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        learn(progress);
        return exit;
      } catch (TimeoutException running) {
        learn(progress);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("interrupted");
      } catch (ExecutionException e) {
        throw e.getCause() instanceof IOException failure ? failure : new IOException(e.getCause());
      }
    }
  }

  private void learn(Progress progress) throws IOException {
    for (Journal.Entry entry : journal.news()) {
      if (entry.compiles()) {
        String source = name(entry.directory().resolve(entry.source()));
        required.putIfAbsent(source, Set.of());
        compilations.put(source, entry);
        if (entry.exit().status() == 0) {
          progress.ended(compiled(source), 0, 0);
        }
      } else if (entry.exit().status() == 0) {
        Dependencies.in(entry.exit().output(), entry.directory())
            .forEach(
                (source, others) ->
                    required.put(
                        name(source), new TreeSet<>(others.stream().map(this::name).toList())));
      } else {
        // One file that coqdep cannot read makes it give up on all. Its last message is the error.
        String errors = entry.exit().errors();
        for (var file : NAMED.matcher(errors).results().reduce((a, b) -> b).stream().toList()) {
          String source = name(entry.directory().resolve(file.group(1)));
          if (mirror.holds(copyOf(source))) {
            setAside(source, mirror.restore(errors).strip());
          }
        }
      }
    }
  }

  private void setAside(String source, String reason) throws IOException {
    setAside.putIfAbsent(source, reason);
    required.putIfAbsent(source, Set.of());
    FileUtils.writeByteArrayToFile(copyOf(source).toFile(), new byte[] {'?', '.'});
  }

  private Compiled outcome(String source, String cycle, Map<String, Compiled> earlier) {
    String obstacle = setAside.getOrDefault(source, cycle);
    if (!obstacle.isEmpty()) {
      return unbuilt(source, Status.FAILED, obstacle);
    }
    for (String other : requiredBy(source)) {
      Compiled file = earlier.get(other);
      if (file == null || file.status() != Status.BUILT) {
        return unbuilt(source, Status.SKIPPED, "It requires " + other + ".");
      }
    }
    return compilations.containsKey(source)
        ? compiled(source)
        : unbuilt(source, Status.FAILED, "It was not compiled. " + complaint);
  }

  private Compiled unbuilt(String source, Status status, String reason) {
    return new Compiled(source, status, reason, 0, work.resolve("nothing"));
  }

  private Compiled compiled(String source) {
    Journal.Entry entry = last(source);
    String output =
        RunningSentence.TIMED.matcher(mirror.restore(entry.exit().output())).replaceAll("").strip();
    String errors = errorFirst(mirror.restore(entry.exit().errors()));
    boolean built = entry.exit().status() == 0;
    String all = (built ? output + "\n" + errors : errors + "\n" + output).strip();
    return new Compiled(
        source,
        built ? Status.BUILT : Status.FAILED,
        built || !all.isEmpty() ? all : "Rocq ended with status " + entry.exit().status() + ".",
        entry.millis(),
        entry.dumps());
  }

  /** What the compiler last printed for a source, with its report on each sentence. */
  public String timing(String source) {
    return last(source).exit().output();
  }

  /** Rocq stops at its first error, which is therefore its last message. */
  static String errorFirst(String messages) {
    Matcher error = Pattern.compile("(?m)^(File \".*\\R)?Error:").matcher(messages);
    int start = error.find() ? error.start() : 0;
    return (messages.substring(start).strip() + "\n" + messages.substring(0, start)).strip();
  }

  /** Starts Rocq at the top of a source that has been compiled, with the same options. */
  public Toplevel open(String source) throws IOException {
    return new Toplevel(tools, last(source));
  }

  /** Whether the work was broken off, as by Ctrl-C. Whatever ran at that moment has failed. */
  public boolean isClosed() {
    return tools.isStopped();
  }

  @Override
  public void close() {
    tools.stop();
  }
}
