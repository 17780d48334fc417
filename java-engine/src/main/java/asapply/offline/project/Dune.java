package asapply.offline.project;

import asapply.generator.signature.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the Rocq theories of a dune project. They are then built without dune. */
public final class Dune {
  private static final String[] THEORY = {"coq.theory", "rocq.theory"};
  private static final Pattern VARIABLE = Pattern.compile("%\\{(?:(dep|bin|exe):)?([^}]*)}");
  private static final Pattern LISTS_THEORIES = Pattern.compile("rocq .*|coq 0\\.([89]|\\d\\d+)");

  private final Project project;

  /** The sources in the tree, and those that rules make. */
  private final Set<Path> sources = new TreeSet<>();

  private Dune(Path root) {
    project = Project.empty(root);
  }

  static Project read(Path root) throws IOException, ProjectException {
    Dune reader = new Dune(root);
    List<Path> paths = new Mirror(root.resolve("_build")).walk(root);
    paths.stream().filter(Copy::isSource).forEach(reader.sources::add);
    List<Path> files = paths.stream().filter(Dune::isBuildFile).toList();
    for (Path file : files) {
      for (Stanza rule : parse(file).all("rule")) {
        reader.rule(file, rule);
      }
    }
    for (Path file : files) {
      reader.theories(file, parse(file));
    }
    if (reader.project.loadPaths().isEmpty()) {
      throw new ProjectException(root + ": no dune file has a coq.theory or rocq.theory stanza");
    }
    return reader.project;
  }

  private static boolean isBuildFile(Path path) {
    return path.endsWith("dune") && Files.isRegularFile(path);
  }

  private static Stanza parse(Path file) throws IOException, ProjectException {
    return Stanza.parse(file.toString(), SourceText.read(file).text());
  }

  private void theories(Path file, Stanza dune) throws ProjectException {
    Path folder = Objects.requireNonNull(file.getParent());
    boolean deep = dune.values("include_subdirs").contains("qualified");
    for (Stanza environment : dune.all("env")) {
      for (Stanza profile : environment.all("_", "dev")) {
        profile.all("coq", "rocq").forEach(this::flags);
      }
    }
    for (Stanza theory : dune.all(THEORY)) {
      List<String> name = theory.values("name");
      if (name.size() != 1) {
        throw new ProjectException(file + ": a theory needs one name");
      }
      project.loadPaths().add(new Project.LoadPath("-R", folder, name.get(0)));
      flags(theory);
      for (Path source : sources) {
        if ((deep ? source.startsWith(folder) : folder.equals(source.getParent()))
            && isSelected(folder.relativize(source), theory.values("modules"))) {
          project.listed().add(source);
        }
      }
    }
  }

  private void flags(Stanza holder) {
    holder.values("flags").stream()
        .filter(flag -> !flag.equals(":standard"))
        .forEach(project.arguments()::add);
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

  /**
   * The dune file that must name a library for a source to require it, if any. Before version 0.8
   * of its Coq language, dune finds installed libraries by itself.
   */
  public static @Nullable Path fileOf(Path root, Path source) throws IOException, ProjectException {
    Path language = root.resolve("dune-project");
    if (!Files.isRegularFile(language)
        || parse(language).all("using").stream()
            .map(using -> using.atoms().skip(1).collect(Collectors.joining(" ")))
            .noneMatch(LISTS_THEORIES.asMatchPredicate())) {
      return null;
    }
    for (Path up = source.getParent(); up != null && up.startsWith(root); up = up.getParent()) {
      Path file = up.resolve("dune");
      if (isBuildFile(file) && !parse(file).all(THEORY).isEmpty()) {
        return file;
      }
    }
    return null;
  }

  /** What to insert at which offsets of a dune file, for its theories to depend on a library. */
  public static Map<Integer, String> insertions(String name, String text, String library)
      throws ProjectException {
    Map<Integer, String> insertions = new HashMap<>();
    for (Stanza theory : Stanza.parse(name, text).all(THEORY)) {
      List<Stanza> fields = theory.all("theories");
      if (fields.isEmpty()) {
        insertions.put(theory.end() - 1, " (theories " + library + ")");
      } else if (!theory.values("theories").contains(library)) {
        insertions.put(fields.get(0).end() - 1, " " + library);
      }
    }
    return insertions;
  }
}
