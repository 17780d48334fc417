package asapply.cli;

import asapply.bridge.AnswerFile;
import asapply.offline.listing.TextListing;
import asapply.offline.project.Build;
import asapply.offline.project.Compiled;
import asapply.offline.project.Project;
import asapply.offline.project.ProjectException;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code as-apply record}. */
@Command(
    name = "record",
    description = {
      "Store the engine's answers, so that a project builds without Java.",
      "It builds a temporary copy, and writes NAME.as-answers beside each NAME.v that",
      "makes calls. Commit those files. An answer that still serves is kept."
    },
    mixinStandardHelpOptions = true,
    sortOptions = false,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:the files answer every call",
      "1:a source or a call could not be recorded, or --check found a change",
      "2:wrong usage"
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  as-apply record .            write or update the files",
      "  as-apply record --check .    fail if one is out of date"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RecordCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "PROJECT", description = "A folder with a _CoqProject or dune files.")
  private Path folder;

  @Option(names = "--check", description = "Write nothing, and fail if a file is out of date.")
  private boolean check;

  @Option(
      names = {"-j", "--jobs"},
      paramLabel = "N",
      description = "Compile N files at a time (default: one for each processor).")
  private int jobs = Runtime.getRuntime().availableProcessors();

  private long answers;
  private int files;
  private int changes;
  private int failures;

  @Override
  public Integer call() throws IOException, Failure {
    if (jobs < 1) {
      throw new ParameterException(spec.commandLine(), "--jobs must be at least 1");
    }
    Path projectFile = Project.locate(folder);
    if (projectFile == null) {
      throw new Failure(folder + " is no folder with a _CoqProject or dune files");
    }
    try {
      Project project = Project.read(projectFile);
      record(project);
      if (!check && changes > 0 && failures == 0) {
        confirm(project);
      }
    } catch (ProjectException e) {
      throw new Failure(TextListing.harmless(String.valueOf(e.getMessage())));
    }
    if (failures > 0) {
      throw new Failure("the recording is incomplete, so the project still needs the engine");
    }
    if (check && changes > 0) {
      throw new Failure("the recording is out of date; run as-apply record " + folder);
    }
    print("%s in %s%s.".formatted(count(answers, "answer"), count(files, "file"), upToDate()));
    return ExitCode.OK;
  }

  private String upToDate() {
    return changes == 0 ? ", all up to date" : "";
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private void record(Project project) throws IOException, Failure, ProjectException {
    try (Build build = new Build(project, new ProjectGenerator(), Main.engineFolder())) {
      build.warnings().forEach(warning -> tell("as-apply: warning: " + warning));
      Map<String, String> variables = Map.of(AnswerFile.JOURNAL, Build.FOLDER);
      Set<Path> wanted = new TreeSet<>();
      for (Compiled source : build.run(jobs, List.of(), variables, this::ended)) {
        Path original = project.root().resolve(source.file()).normalize();
        Path file = AnswerFile.beside(original);
        wanted.add(file);
        if (source.status() != Compiled.Status.BUILT) {
          failures++;
          continue;
        }
        if (!Files.exists(original)) {
          tell(
              "as-apply: warning: %s is generated. If that needs as-apply, commit it too."
                  .formatted(source.file()));
        }
        store(AnswerFile.from(source.dumps()), file, project.root());
      }
      for (Path orphan : orphans(wanted)) {
        store(new AnswerFile(new TreeSet<>(), List.of()), orphan, project.root());
      }
    }
  }

  /** A call that differs from one build to the next has an answer, and still needs the engine. */
  private void confirm(Project project) throws IOException, ProjectException {
    tell("Building again, without the engine.");
    try (Build build = new Build(project, new ProjectGenerator(), Main.engineFolder())) {
      for (Compiled source :
          build.run(jobs, List.of(), Map.of("AS_APPLY_ENGINE", Build.FOLDER), this::ended)) {
        failures += source.status() == Compiled.Status.BUILT ? 0 : 1;
      }
    }
  }

  /** The files of answers that lie among those that are wanted, and whose sources are gone. */
  private static Set<Path> orphans(Set<Path> wanted) throws IOException {
    Set<Path> orphans = new TreeSet<>();
    for (Path parent : wanted.stream().map(Path::getParent).distinct().toList()) {
      if (Files.isDirectory(parent)) {
        try (DirectoryStream<Path> all =
            Files.newDirectoryStream(parent, "*" + AnswerFile.EXTENSION)) {
          all.forEach(orphans::add);
        }
      }
    }
    orphans.removeIf(
        file ->
            wanted.contains(file)
                || Files.exists(Path.of(file.toString().replaceFirst("[^.]*$", "v"))));
    return orphans;
  }

  private void store(AnswerFile recorded, Path file, Path root) throws IOException, Failure {
    Path name = root.relativize(file);
    recorded.missed().forEach(call -> fail(name + ": the engine did not answer " + call + "."));
    if (recorded.isTooLarge()) {
      fail(name + " would be larger than the limit of 256 MiB. Split its source.");
      return;
    }
    boolean empty = recorded.lines().isEmpty();
    answers += recorded.answers();
    files += empty ? 0 : 1;
    if (recorded.isStoredAt(file)) {
      return;
    }
    changes++;
    if (check) {
      print(name + (empty ? " is not needed" : Files.exists(file) ? " is stale" : " is missing"));
    } else if (empty) {
      Files.delete(file);
      print("removed " + name);
    } else {
      OutputFile.write(file, recorded.text(), true);
      print("wrote " + name);
    }
  }

  private void ended(Compiled file, int done, int total) {
    String status = file.status().name().toLowerCase(Locale.ROOT);
    tell("[%d/%d] %s %s".formatted(done, total, status, file.file()));
    if (file.status() != Compiled.Status.BUILT) {
      tell(file.output().indent(4).stripTrailing());
    }
  }

  private void fail(String reason) {
    failures++;
    tell(reason);
  }

  private void print(String line) {
    spec.commandLine().getOut().println(TextListing.harmless(line));
  }

  private void tell(String line) {
    spec.commandLine().getErr().println(TextListing.harmless(line));
  }
}
