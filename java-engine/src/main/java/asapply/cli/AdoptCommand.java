package asapply.cli;

import asapply.offline.adopt.Adoption;
import asapply.offline.adopt.AdoptionResult;
import asapply.offline.adopt.Revision;
import asapply.offline.listing.TextListing;
import asapply.offline.project.Build;
import asapply.offline.project.Project;
import asapply.offline.project.ProjectException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code as-apply adopt}. */
@Command(
    name = "adopt",
    description = {
      "Move a project that uses Autosubst to the as_ tactics, and print the patch.",
      "It works on a temporary copy, and keeps a change only if Rocq still checks the proof."
    },
    mixinStandardHelpOptions = true,
    sortOptions = false,
    customSynopsis = "as-apply adopt [OPTIONS] DIR",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:what built before builds with the patch, which may be empty",
      "1:no file of the project builds, or the patch could not be written",
      "2:wrong usage"
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  as-apply adopt . >adopt.patch       then: patch -p1 <adopt.patch",
      "  as-apply adopt . --write            change the files",
      "  as-apply adopt . --only Typing.v    change no other file"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class AdoptCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description = "A folder with a _CoqProject or dune files.")
  private @Nullable Path directory;

  @Option(
      names = "--write",
      description = "Apply the patch, unless a source has changed meanwhile.")
  private boolean write;

  @Option(
      names = "--clean",
      description = "Also delete unused helper lemmas, and shorten the proofs of boilerplate.")
  private boolean clean;

  @Option(
      names = "--only",
      arity = "1..*",
      paramLabel = "FILE",
      description = "Change only these files or folders, named from DIR or from here.")
  private List<Path> only = new ArrayList<>();

  @Option(
      names = {"-j", "--jobs"},
      paramLabel = "N",
      description = "Work on N files at a time (default: one for each processor).")
  private int jobs = Runtime.getRuntime().availableProcessors();

  @Option(
      names = {"-q", "--quiet"},
      description = "Show no progress.")
  private boolean quiet;

  @Override
  public Integer call() throws IOException, Failure {
    if (jobs < 1) {
      throw new ParameterException(spec.commandLine(), "--jobs must be at least 1");
    }
    Path folder = folder();
    Path projectFile = Project.locate(folder);
    if (projectFile == null) {
      throw new Failure(
          Files.exists(folder)
              ? folder + " has no _CoqProject, _RocqProject or dune file to say how it is built"
              : "cannot read " + folder + ": no such file or directory");
    }
    try {
      adopt(Project.read(projectFile));
    } catch (ProjectException e) {
      throw new Failure(TextListing.harmless(String.valueOf(e.getMessage())));
    }
    return ExitCode.OK;
  }

  /** {@code --only} takes all that follows it, the last of which may be the project. */
  private Path folder() {
    if (directory != null) {
      return directory;
    }
    if (only.size() < 2) {
      throw new ParameterException(spec.commandLine(), "Missing required parameter: 'DIR'");
    }
    return only.remove(only.size() - 1);
  }

  private void adopt(Project project) throws IOException, Failure, ProjectException {
    WorkingTree tree = new WorkingTree(project.root());
    try (Build build = new Build(project, new ProjectGenerator(), Main.engineFolder())) {
      build.warnings().forEach(warning -> tell("as-apply: warning: " + warning));
      Consumer<String> progress = quiet ? line -> {} : this::tell;
      Adoption adoption = new Adoption(project.root(), build, jobs, progress);
      AdoptionResult result;
      try {
        adoption.read();
        result = adoption.run(selected(project.root(), build.sources())::contains, clean);
      } catch (IOException | ProjectException e) {
        if (build.isClosed()) {
          throw new Failure("interrupted; the project is as it was");
        }
        throw e;
      }
      List<Revision> revisions = result.revisions();
      PrintWriter out = spec.commandLine().getOut();
      revisions.forEach(revision -> out.print(revision.diff()));
      out.flush();
      tell((quiet ? "" : "\n") + result.summary());
      String builds =
          adoption.isWhole()
              ? "The project builds with the patch."
              : "The files that built before build with the patch.";
      if (revisions.isEmpty()) {
        tell("There is nothing to change.");
      } else if (write) {
        tree.write(revisions, build.sources());
        tell(builds + " It is applied.");
      } else {
        tell(builds + " Apply it with `patch -p1` in " + project.root() + ", or with --write.");
      }
    }
  }

  private Set<String> selected(Path root, List<String> sources) throws IOException, Failure {
    Set<String> selected = new HashSet<>(only.isEmpty() ? sources : List.of());
    for (Path name : only) {
      Path inside = root.resolve(name).normalize();
      Path path = Files.exists(inside) || !Files.exists(name) ? inside : name.toRealPath();
      List<String> named =
          sources.stream().filter(s -> root.resolve(s).normalize().startsWith(path)).toList();
      if (named.isEmpty()) {
        throw new Failure("--only " + name + ": the project has no such source");
      }
      selected.addAll(named);
    }
    return selected;
  }

  private void tell(String text) {
    spec.commandLine().getErr().println(TextListing.harmless(text));
  }
}
