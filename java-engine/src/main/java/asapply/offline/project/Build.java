package asapply.offline.project;

import asapply.offline.dump.DumpWriter;
import asapply.offline.project.Compiled.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;

/** Compiles a project in a temporary folder, which lasts until it is closed or the JVM exits. */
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

  private final Path work;
  private final Mirror mirror;
  private final Toolchain tools;
  private int done;

  /** {@code engine} is the folder of the engine's jar, if it has one. */
  public Build(@Nullable Path engine) throws IOException, ProjectException {
    tools = new Toolchain(engine);
    work = Files.createTempDirectory("as-apply-replay").toRealPath();
    mirror = new Mirror(work);
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
  }

  /** The files in the order of their dependencies, whatever the order in which they ended. */
  public List<Compiled> run(Project project, Generator generator, int jobs, Progress progress)
      throws IOException, ProjectException {
    Copy copy = Copy.of(project, mirror, generator);
    Dependencies dependencies = new Dependencies(copy, tools, work);
    Schedule schedule = new Schedule(copy.sources(), dependencies::of);
    Map<String, CompletableFuture<Compiled>> files = new LinkedHashMap<>();
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(jobs, copy.sources().size()));
    try {
      for (String source : schedule.order()) {
        Path dumps = work.resolve("dumps").resolve(String.valueOf(files.size()));
        String obstacle = dependencies.obstacle(source) + schedule.obstacle(source);
        List<CompletableFuture<Compiled>> required =
            dependencies.of(source).stream().map(files::get).filter(Objects::nonNull).toList();
        files.put(
            source,
            CompletableFuture.allOf(required.toArray(new CompletableFuture<?>[0]))
                .thenApplyAsync(
                    unused ->
                        obstacle.isEmpty()
                            ? compile(project, copy, source, required, dumps)
                            : new Compiled(source, Status.FAILED, obstacle, 0, dumps),
                    pool)
                .thenApply(file -> report(file, progress, copy.sources().size())));
      }
      return files.values().stream().map(CompletableFuture::join).toList();
    } finally {
      pool.shutdownNow();
    }
  }

  private synchronized Compiled report(Compiled file, Progress progress, int total) {
    if (!tools.isStopped()) {
      progress.ended(file, ++done, total);
    }
    return file;
  }

  private Compiled compile(
      Project project,
      Copy copy,
      String source,
      List<CompletableFuture<Compiled>> required,
      Path dumps) {
    for (CompletableFuture<Compiled> other : required) {
      if (other.join().status() != Status.BUILT) {
        return new Compiled(
            source, Status.SKIPPED, "It requires " + other.join().file() + ".", 0, dumps);
      }
    }
    List<String> command = new ArrayList<>(tools.compiler);
    command.addAll(List.of("-q", "-noglob"));
    command.addAll(project.arguments());
    command.addAll(copy.flags());
    command.add(source);
    Map<String, String> variables =
        Map.of("AS_APPLY_DUMP", dumps.toString(), DumpWriter.OVERRIDE, dumps.toString());
    long start = System.nanoTime();
    try {
      Toolchain.Exit exit = tools.run(command, copy.folder(), variables, work);
      String output = mirror.restore(exit.output() + exit.errors()).strip();
      boolean built = exit.status() == 0;
      return new Compiled(
          source,
          built ? Status.BUILT : Status.FAILED,
          built || !output.isEmpty() ? output : "Rocq ended with status " + exit.status() + ".",
          (System.nanoTime() - start) / 1_000_000,
          dumps);
    } catch (IOException e) {
      return new Compiled(source, Status.FAILED, "Cannot run Rocq: " + e.getMessage(), 0, dumps);
    }
  }

  @Override
  public void close() {
    tools.stop();
    FileUtils.deleteQuietly(work.toFile());
  }
}
