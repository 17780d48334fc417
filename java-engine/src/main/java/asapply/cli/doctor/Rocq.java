package asapply.cli.doctor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Rocq's compiler, run in a scratch folder. */
record Rocq(List<String> command, Path folder) {
  private static final int PATIENCE_SECONDS = 120;

  record Run(boolean succeeded, String output) {}

  /** The first in COQBIN or on PATH. Rocq 9 has one command, where Coq has one for each tool. */
  static Optional<Rocq> find(Path folder) {
    return Stream.of("COQBIN", "PATH")
        .map(name -> System.getenv().getOrDefault(name, ""))
        .filter(folders -> !folders.isEmpty())
        .flatMap(folders -> Stream.of(folders.split(File.pathSeparator, -1)))
        .flatMap(entry -> Stream.of("rocq", "coqc").map(name -> Path.of(entry, name)))
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst()
        .map(Path::toAbsolutePath)
        .map(file -> file.endsWith("rocq") ? List.of("" + file, "compile") : List.of("" + file))
        .map(command -> new Rocq(command, folder));
  }

  Run version() throws IOException, InterruptedException {
    return run("-print-version");
  }

  Run compile(String text) throws IOException, InterruptedException {
    Files.writeString(folder.resolve("Doctor.v"), text);
    return run("-q", "Doctor.v");
  }

  private Run run(String... arguments) throws IOException, InterruptedException {
    List<String> line = new ArrayList<>(command);
    line.addAll(List.of(arguments));
    Path log = folder.resolve("output");
    ProcessBuilder builder = new ProcessBuilder(line).directory(folder.toFile());
    builder.environment().remove("AS_APPLY_DUMP");
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        return new Run(false, "no answer in " + PATIENCE_SECONDS + " seconds");
      }
      String output = new String(Files.readAllBytes(log), UTF_8);
      return new Run(process.exitValue() == 0, output.replaceAll("(?m)^File \".*\n", "").strip());
    } finally {
      process.destroyForcibly();
    }
  }
}
