package asapply.offline.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import asapply.offline.dump.RunningSentence;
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
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs Rocq's programs. Rocq 9 has one command, where Coq has one for each tool. */
final class Toolchain {
  /** How a program ended, and what it wrote to standard output and to standard error. */
  record Exit(int status, String output, String errors) {}

  final List<String> compiler;
  final List<String> toplevel;
  final List<String> dependencies;
  private final Map<String, String> variables = new HashMap<>();
  private final Set<Process> running = new HashSet<>();
  private boolean stopped;

  /** The engine's folder, if it is known, leads to the plugin that was installed with it. */
  Toolchain(@Nullable Path engine) throws ProjectException {
    String rocq = find("rocq");
    String coqc = find("coqc");
    String coqdep = find("coqdep");
    if (rocq != null) {
      compiler = List.of(rocq, "compile");
      toplevel = List.of(rocq, "repl");
      dependencies = List.of(rocq, "dep");
    } else if (coqc != null && coqdep != null) {
      compiler = List.of(coqc);
      toplevel = List.of(Objects.requireNonNullElse(find("coqtop"), "coqtop"));
      dependencies = List.of(coqdep);
    } else {
      throw new ProjectException(
          "building a project needs Rocq on the PATH, as rocq or as coqc and coqdep."
              + " On Debian or Ubuntu: apt install coq");
    }
    Path packages = engine == null ? null : engine.resolve("../..").normalize();
    if (packages != null && Files.exists(packages.resolve("as-apply/META"))) {
      append("OCAMLPATH", packages);
      for (String library : List.of("user-contrib", "coq/user-contrib")) {
        Path folder = packages.resolve(library);
        // Beside Rocq's own theories it is found already.
        if (Files.exists(folder.resolve("AsApply"))
            && !Files.exists(folder.resolveSibling("theories"))) {
          append(rocq == null || onlyOldPathIsSet() ? "COQPATH" : "ROCQPATH", folder);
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

  private static @Nullable String find(String program) {
    List<String> folders = new ArrayList<>(folders("COQBIN"));
    folders.addAll(folders("PATH"));
    for (String folder : folders) {
      File file = new File(folder.isEmpty() ? "." : folder, program);
      if (file.isFile() && file.canExecute()) {
        return file.getAbsolutePath();
      }
    }
    return null;
  }

  private void append(String variable, Path folder) {
    List<String> folders = new ArrayList<>(folders(variable));
    if (!folders.contains(folder.toString())) {
      folders.add(folder.toString());
      variables.put(variable, String.join(File.pathSeparator, folders));
    }
  }

  /** What the program prints passes through files in {@code work}. */
  Exit run(List<String> command, Path folder, Map<String, String> more, Path work)
      throws IOException {
    Path output = Files.createTempFile(work, "output", "");
    Path errors = Files.createTempFile(work, "errors", "");
    ProcessBuilder builder = builder(command, folder);
    builder.environment().putAll(more);
    builder.environment().put(RunningSentence.OUTPUT, output.toString());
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
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().putAll(variables);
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
    process.destroyForcibly().onExit().join();
    descendants.forEach(ProcessHandle::destroyForcibly);
    running.remove(process);
  }

  synchronized boolean isStopped() {
    return stopped;
  }

  /** Ends the programs that are running, and starts no more. */
  synchronized void stop() {
    stopped = true;
    List.copyOf(running).forEach(this::end);
  }
}
