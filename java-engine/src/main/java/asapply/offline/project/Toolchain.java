package asapply.offline.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;

/**
 * Runs Rocq's programs and the build tools. Rocq 9 has one command, where Coq has one for each
 * tool.
 */
final class Toolchain {
  /** How a program ended, and what it wrote to standard output and to standard error. */
  record Exit(int status, String output, String errors) {}

  /** What the caller's own build may have set, and what would lead a build out of the copy. */
  private static final List<String> UNSET =
      List.of("COQBIN", "MAKEFLAGS", "MFLAGS", "MAKELEVEL", "INSIDE_DUNE", "DUNE_BUILD_DIR");

  private static final int REMOVALS = 20;

  private final List<String> path = new ArrayList<>(folders("COQBIN"));
  private final Map<String, String> rocq = new HashMap<>();
  private final Map<String, String> variables = new HashMap<>(Map.of("DUNE_CACHE", "disabled"));
  private final Set<Process> running = new HashSet<>();
  private final Path work;
  private boolean stopped;

  /** The engine's folder, if it is known, leads to the plugin that was installed with it. */
  Toolchain(@Nullable Path engine) throws IOException, ProjectException {
    path.addAll(folders("PATH"));
    // The first installation counts, whichever of the two names it has.
    String home =
        path.stream()
            .filter(folder -> find(folder, "rocq").or(() -> find(folder, "coqc")).isPresent())
            .findFirst()
            .orElseThrow(
                () ->
                    new ProjectException(
                        "building a project needs Rocq on the PATH, as rocq or as coqc."
                            + " On Debian or Ubuntu: apt install coq"));
    find(home, "rocq").ifPresent(file -> rocq.put("rocq", file));
    for (String program : List.of("coqc", "coqdep")) {
      find(program).ifPresent(file -> rocq.put(program, file));
    }
    if (engine != null) {
      path.add(engine.toString());
    }
    String temporary = System.getenv().getOrDefault("TMPDIR", "");
    Path parent = Path.of(temporary.isEmpty() ? System.getProperty("java.io.tmpdir") : temporary);
    work = Files.createTempDirectory(parent, "as-apply-build").toRealPath();
    variables.put("TMPDIR", Files.createDirectory(work.resolve("tmp")).toString());
    Path packages = engine == null ? null : engine.resolve("../..").normalize();
    if (packages != null && Files.exists(packages.resolve("as-apply/META"))) {
      append("OCAMLPATH", packages);
      for (String library : List.of("user-contrib", "coq/user-contrib")) {
        Path folder = packages.resolve(library);
        // Beside Rocq's own theories it is found already.
        if (Files.exists(folder.resolve("AsApply"))
            && !Files.exists(folder.resolveSibling("theories"))) {
          append(!rocq.containsKey("rocq") || onlyOldPathIsSet() ? "COQPATH" : "ROCQPATH", folder);
        }
      }
    }
  }

  private static boolean onlyOldPathIsSet() {
    return System.getenv("ROCQPATH") == null && System.getenv("COQPATH") != null;
  }

  private static List<String> folders(String variable) {
    String value = System.getenv().getOrDefault(variable, "");
    return value.isEmpty() ? List.of() : List.of(value.split(File.pathSeparator, -1));
  }

  private static Optional<String> find(String folder, String program) {
    File file = new File(folder.isEmpty() ? "." : folder, program);
    return Optional.of(file.getAbsolutePath()).filter(name -> file.isFile() && file.canExecute());
  }

  private Optional<String> find(String program) {
    return path.stream().flatMap(folder -> find(folder, program).stream()).findFirst();
  }

  boolean has(String program) {
    return find(program).isPresent();
  }

  /** A temporary folder, which lasts until {@link #stop}. */
  Path work() {
    return work;
  }

  /** The real programs that a build tool runs on a source, by their names. */
  Map<String, String> rocq() {
    return rocq;
  }

  /** Puts a folder first on the {@code PATH}. */
  void prefer(Path programs) {
    path.add(0, programs.toString());
  }

  /** A tool, by its name in Coq and its name in Rocq. */
  List<String> command(String program, String subcommand) {
    return rocq.containsKey("rocq") ? List.of("rocq", subcommand) : List.of(program);
  }

  private void append(String variable, Path folder) {
    List<String> folders = new ArrayList<>(folders(variable));
    if (!folders.contains(folder.toString())) {
      folders.add(folder.toString());
      variables.put(variable, String.join(File.pathSeparator, folders));
    }
  }

  Exit run(List<String> command, Path folder) throws IOException {
    Path output = Files.createTempFile(work, "output", "");
    Path errors = Files.createTempFile(work, "errors", "");
    ProcessBuilder builder = builder(command, folder);
    Process process = start(builder.redirectOutput(output.toFile()).redirectError(errors.toFile()));
    try {
      process.getOutputStream().close();
      return new Exit(process.waitFor(), text(output), text(errors));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } finally {
      end(process);
    }
  }

  ProcessBuilder builder(List<String> command, Path folder) {
    List<String> located = new ArrayList<>(command);
    find(command.get(0)).ifPresent(program -> located.set(0, program));
    ProcessBuilder builder = new ProcessBuilder(located).directory(folder.toFile());
    UNSET.forEach(builder.environment()::remove);
    builder.environment().putAll(variables);
    builder.environment().put("PATH", String.join(File.pathSeparator, path));
    return builder;
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }

  synchronized Process start(ProcessBuilder builder) throws IOException {
    if (stopped) {
      throw new InterruptedIOException("interrupted");
    }
    Process process = builder.start();
    running.add(process);
    return process;
  }

  /** Ends a program, and those that it has started. */
  synchronized void end(Process process) {
    List<ProcessHandle> descendants =
        process.isAlive() ? process.descendants().toList() : List.of();
    process.destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
    running.remove(process);
  }

  synchronized boolean isStopped() {
    return stopped;
  }

  /** Ends the programs that are running, starts no more, and removes the temporary folder. */
  synchronized void stop() {
    stopped = true;
    List.copyOf(running).forEach(this::end);
    // A program that is being killed may still add a file.
    for (int attempt = 0; attempt < REMOVALS && Files.exists(work); attempt++) {
      FileUtils.deleteQuietly(work.toFile());
    }
  }
}
