package asapply.offline.project;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Does the work of {@code make}, where the project's own tool cannot be used. */
final class DirectBuild {
  private final Copy copy;
  private final Toolchain tools;

  DirectBuild(Copy copy, Toolchain tools) {
    this.copy = copy;
    this.tools = tools;
  }

  Toolchain.Exit run(int jobs) throws IOException {
    Map<Path, Set<Path>> required = new HashMap<>();
    for (Path source : copy.paths()) {
      List<String> command = new ArrayList<>(tools.command("coqdep", "dep"));
      command.addAll(copy.flags(source));
      command.add(copy.name(source));
      required.putAll(Dependencies.in(tools.run(command, copy.folder()).output(), copy.folder()));
    }
    required.values().forEach(others -> others.retainAll(copy.paths()));
    Map<Path, CompletableFuture<Boolean>> built = new HashMap<>();
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    try {
      for (Path source :
          new Schedule<>(copy.paths(), s -> required.getOrDefault(s, Set.of())).order()) {
        Set<Path> others = required.getOrDefault(source, Set.of());
        CompletableFuture<Boolean> ready = CompletableFuture.completedFuture(true);
        for (Path other : others) {
          CompletableFuture<Boolean> cyclic = CompletableFuture.completedFuture(false);
          ready = ready.thenCombine(built.getOrDefault(other, cyclic), Boolean::logicalAnd);
        }
        built.put(source, ready.thenApplyAsync(go -> go && update(source, others), pool));
      }
      long failed = built.values().stream().filter(file -> !file.join()).count();
      return new Toolchain.Exit(failed == 0 ? 0 : 1, "", "");
    } catch (CompletionException e) {
      if (e.getCause() instanceof UncheckedIOException failure) {
        throw Objects.requireNonNull(failure.getCause());
      }
      throw e;
    } finally {
      pool.shutdownNow();
    }
  }

  private boolean update(Path source, Set<Path> required) {
    long made = compiled(source);
    if (made > source.toFile().lastModified()
        && required.stream().allMatch(other -> compiled(other) < made)) {
      return true;
    }
    List<String> command = new ArrayList<>(tools.command("coqc", "compile"));
    command.add("-q");
    command.addAll(copy.arguments());
    command.addAll(copy.flags(source));
    command.add(copy.name(source));
    try {
      return tools.run(command, copy.folder()).status() == 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static long compiled(Path source) {
    return Path.of(source + "o").toFile().lastModified();
  }
}
