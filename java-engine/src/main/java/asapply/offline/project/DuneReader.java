package asapply.offline.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the plainer dune projects, for a machine whose dune cannot, and refuses the others. */
final class DuneReader {
  private static final Set<String> STANZAS =
      Set.of(
          ("coq.theory rocq.theory rule include_subdirs env alias install documentation library"
                  + " executable executables test tests")
              .split(" "));
  private static final Set<String> FIELDS =
      Set.of("name", "package", "synopsis", "theories", "flags", "modules", "mode", "coqdoc_flags");
  private static final Pattern VARIABLE = Pattern.compile("%\\{(?:(dep|bin|exe):)?([^}]*)}");

  private final Project project;

  /** The sources in the tree, and those that rules make. */
  private final Set<Path> sources = new TreeSet<>();

  /** The flags of the theories so far. */
  private List<String> shared = List.of();

  private DuneReader(Project given) {
    project = Project.empty(given.root(), given.file());
  }

  static Project read(Project given) throws IOException, ProjectException {
    Path root = given.root();
    DuneReader reader = new DuneReader(given);
    List<Path> paths = new Mirror(root.resolve("_build")).walk(root);
    paths.stream().filter(Copy::isSource).forEach(reader.sources::add);
    List<Path> files = paths.stream().filter(Dune::isBuildFile).toList();
    for (Path file : files) {
      for (Stanza rule : Dune.parse(file).all("rule")) {
        reader.rule(file, rule);
      }
    }
    for (Path file : files) {
      reader.theories(file, Dune.parse(file));
    }
    if (reader.project.loadPaths().isEmpty()) {
      throw new ProjectException(root + ": no dune file has a coq.theory or rocq.theory stanza");
    }
    return reader.project;
  }

  private static void understand(Path file, List<Stanza> lists, Set<String> known)
      throws ProjectException {
    for (Stanza list : lists) {
      String head = list.atoms().findFirst().orElse("");
      if (!list.items().isEmpty() && !known.contains(head)) {
        throw needsDune(file, "(" + head + " …)");
      }
    }
  }

  private static ProjectException needsDune(Path file, String what) {
    return new ProjectException(
        file + ": only dune itself can read " + what + "; install one that accepts this project");
  }

  private void theories(Path file, Stanza dune) throws ProjectException {
    Path folder = Objects.requireNonNull(file.getParent());
    understand(file, dune.items(), STANZAS);
    boolean deep = dune.values("include_subdirs").contains("qualified");
    for (Stanza environment : dune.all("env")) {
      for (Stanza profile : environment.all("_", "dev")) {
        for (Stanza rocq : profile.all("coq", "rocq")) {
          project.arguments().addAll(flags(file, rocq));
        }
      }
    }
    for (Stanza theory : dune.all(Dune.THEORY)) {
      List<String> name = theory.values("name");
      if (name.size() != 1) {
        throw new ProjectException(file + ": a theory needs one name");
      }
      understand(file, theory.items(), FIELDS);
      List<String> flags = flags(file, theory);
      if (project.loadPaths().isEmpty()) {
        project.arguments().addAll(flags);
        shared = flags;
      } else if (!flags.equals(shared)) {
        throw needsDune(file, "theories with different flags");
      }
      project.loadPaths().add(new Project.LoadPath("-R", folder, name.get(0)));
      for (Path source : sources) {
        if ((deep ? source.startsWith(folder) : folder.equals(source.getParent()))
            && isSelected(folder.relativize(source), theory.values("modules"))) {
          project.listed().add(source);
        }
      }
    }
  }

  private static List<String> flags(Path file, Stanza holder) throws ProjectException {
    List<String> flags =
        holder.values("flags").stream().filter(f -> !f.equals(":standard")).toList();
    for (String flag : flags) {
      if (flag.equals("\\") || flag.startsWith(":") || flag.contains("%{")) {
        throw needsDune(file, flag + " among the flags");
      }
    }
    return flags;
  }

  private static boolean isSelected(Path source, List<String> modules) {
    String module = source.toString().replaceFirst("\\.v$", "").replace('/', '.');
    int minus = modules.contains("\\") ? modules.indexOf("\\") : modules.size();
    List<String> taken = modules.subList(0, minus);
    return (modules.isEmpty() || taken.contains(":standard") || taken.contains(module))
        && !modules.subList(minus, modules.size()).contains(module);
  }

  /** What another program generates is taken from the tree, or from dune's last build. */
  private void rule(Path file, Stanza rule) throws ProjectException {
    Path folder = Objects.requireNonNull(file.getParent());
    List<String> targets = rule.values("target", "targets");
    Stanza run = rule.find("run");
    Stanza redirection = rule.find("with-stdout-to");
    List<String> command = new ArrayList<>();
    if (run != null) {
      run.atoms().skip(1).forEach(word -> command.addAll(expand(word, rule)));
    }
    if (redirection != null && redirection.items().size() > 1) {
      List<String> output = expand(redirection.items().get(1).atom(), rule);
      command.add("-o");
      command.addAll(output);
      targets = targets.isEmpty() ? output : targets;
    }
    boolean ours = command.size() > 2 && command.subList(0, 2).equals(List.of("as-apply", "gen"));
    if (ours) {
      project.generated().add(new Project.Generation(folder, command.subList(2, command.size())));
    }
    for (String target : targets) {
      Path source = folder.resolve(target).normalize();
      if (target.endsWith(".v") && sources.add(source) && !ours) {
        Path built =
            project.root().resolve("_build/default").resolve(project.root().relativize(source));
        if (!Files.isRegularFile(built)) {
          throw new ProjectException(
              file + ": a rule generates " + target + "; run `dune build` once, to make it");
        }
        project.borrowed().put(source, built);
      }
    }
  }

  private static List<String> expand(String word, Stanza rule) {
    Matcher variable = VARIABLE.matcher(word);
    if (!variable.matches() || variable.group(1) != null) {
      return List.of(variable.replaceAll("$2"));
    }
    String name = variable.group(2);
    if (name.startsWith("target")) {
      return rule.values("target", "targets");
    }
    return name.equals("deps")
        ? rule.values("deps")
        : rule.all("deps").stream().flatMap(deps -> deps.values(":" + name).stream()).toList();
  }
}
