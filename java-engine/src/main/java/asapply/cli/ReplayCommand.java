package asapply.cli;

import asapply.offline.analyze.Examiner;
import asapply.offline.analyze.Examiner.Mode;
import asapply.offline.analyze.Totals;
import asapply.offline.dump.SolutionLookahead;
import asapply.offline.listing.JsonListing;
import asapply.offline.listing.Listing;
import asapply.offline.listing.TextListing;
import asapply.offline.project.Build;
import asapply.offline.project.Compiled;
import asapply.offline.project.Project;
import asapply.offline.project.ProjectException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code as-apply replay}. */
@Command(
    name = "replay",
    customSynopsis = {
      "as-apply replay [OPTIONS] DIR",
      "       as-apply replay [--json] DUMP...",
    },
    description = {
      "Build a Rocq project and list its calls, or repeat recorded calls without Rocq.",
      "The project is built in a temporary copy, so its own folder stays as it is."
    },
    mixinStandardHelpOptions = true,
    sortOptions = false,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:every file was built, or no answer changed",
      "1:a file was not built, or the input is damaged or unreadable",
      "2:wrong usage",
      "3:an answer changed"
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  as-apply replay -j 4 examples/poplmark    build, and list the calls",
      "  as-apply replay . --dump /tmp/calls       keep their records too",
      "  as-apply replay /tmp/calls --json         repeat them without Rocq"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ReplayCommand implements Callable<Integer> {
  private static final int CHANGED = 3;

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "DIR | DUMP",
      description =
          "A folder with a _CoqProject or dune files; or dumps, folders of dumps, and - for standard input.")
  private List<Path> inputs;

  @Option(
      names = {"-j", "--jobs"},
      paramLabel = "N",
      description = "Compile N files at a time (default: one for each processor).")
  private int jobs = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--dump",
      paramLabel = "FOLDER",
      description = "Keep the records of the project's calls in FOLDER.")
  private @Nullable Path keep;

  @Option(
      names = {"-q", "--quiet"},
      description = "Show no progress, except for files that are not built.")
  private boolean quiet;

  @Option(
      names = {"-v", "--verbose"},
      description = "Show what Rocq prints for the files that are built, too.")
  private boolean verbose;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Override
  public Integer call() throws Exception {
    if (jobs < 1) {
      throw new ParameterException(spec.commandLine(), "--jobs must be at least 1");
    }
    Path projectFile = Project.locate(inputs.get(0));
    if (inputs.size() > 1 && inputs.stream().anyMatch(input -> Project.locate(input) != null)) {
      throw new ParameterException(spec.commandLine(), "name either one project, or dumps");
    }
    if (projectFile == null && keep != null) {
      throw new ParameterException(
          spec.commandLine(),
          "--dump needs a folder with a _CoqProject or dune files, unlike " + inputs.get(0));
    }
    try {
      return DeepStack.call(() -> projectFile == null ? repeat() : build(projectFile));
    } catch (ProjectException e) {
      throw new Failure(TextListing.harmless(String.valueOf(e.getMessage())));
    }
  }

  private int repeat() throws Failure {
    List<Path> files = Dumps.find(inputs);
    Totals totals = dumps(Mode.REPEAT).list(files, List.of());
    return totals.damaged() > 0 ? ExitCode.SOFTWARE : totals.changed() > 0 ? CHANGED : ExitCode.OK;
  }

  private int build(Path projectFile) throws IOException, Failure, ProjectException {
    Project project = Project.read(projectFile);
    if (keep != null && !Files.isDirectory(keep)) {
      Files.createDirectories(keep);
    }
    try (Build build = new Build(project, new ProjectGenerator(), Main.engineFolder())) {
      build.warnings().forEach(warning -> progress("as-apply: warning: " + warning));
      List<Compiled> files = build.record(jobs, this::ended);
      List<Path> records = new ArrayList<>();
      for (Compiled file : files) {
        for (Path dump :
            Files.exists(file.dumps()) ? Dumps.inFolder(file.dumps()) : List.<Path>of()) {
          records.add(keep == null ? dump : keep(dump, keep));
        }
      }
      Totals totals = dumps(Mode.LIST).list(records, files);
      boolean built = files.stream().allMatch(file -> file.status() == Compiled.Status.BUILT);
      return built && totals.damaged() == 0 ? ExitCode.OK : ExitCode.SOFTWARE;
    }
  }

  /** Gives the copy the next number if its name is taken. */
  private static Path keep(Path dump, Path folder) throws Failure {
    String stem = String.valueOf(dump.getFileName()).replaceFirst("[0-9]+\\.dump$", "");
    for (int n = 1; ; n++) {
      try {
        return Files.copy(dump, folder.resolve(stem + n + ".dump"));
      } catch (FileAlreadyExistsException taken) {
        // Another run has left a dump of this file.
      } catch (IOException e) {
        throw new Failure("cannot write to " + folder, e);
      }
    }
  }

  private void ended(Compiled file, int done, int total) {
    boolean built = file.status() == Compiled.Status.BUILT;
    if (!built || !quiet) {
      String status = file.status().name().toLowerCase(Locale.ROOT);
      String time = " (" + file.seconds() + ")";
      progress("[" + done + "/" + total + "] " + status + " " + file.file() + (built ? time : ""));
    }
    if ((!built || verbose) && !file.output().isEmpty()) {
      progress(file.output().indent(4).stripTrailing());
    }
  }

  private void progress(String text) {
    spec.commandLine().getErr().println(TextListing.harmless(text));
  }

  private Dumps dumps(Mode mode) {
    PrintWriter out = spec.commandLine().getOut();
    boolean colour = spec.commandLine().getColorScheme().ansi().enabled();
    Listing listing = json ? new JsonListing(out, mode) : new TextListing(out, mode, colour);
    return new Dumps(
        new Examiner(mode, SolutionLookahead.SOLUTIONS), listing, out, spec.commandLine().getErr());
  }
}
