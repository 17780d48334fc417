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
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the files of a dune project, and where a theory names its libraries. */
public final class Dune {
  static final String[] THEORY = {"coq.theory", "rocq.theory"};

  private static final Pattern LISTS_THEORIES = Pattern.compile("rocq .*|coq 0\\.([89]|\\d\\d+)");

  private Dune() {}

  /** The folder from which dune builds this one. */
  static Path base(Path folder) {
    return above(folder, "dune-workspace").or(() -> above(folder, "dune-project")).orElse(folder);
  }

  private static Optional<Path> above(Path folder, String name) {
    return Stream.iterate(folder, Objects::nonNull, Path::getParent)
        .filter(up -> Files.isRegularFile(up.resolve(name)))
        .findFirst();
  }

  static boolean isBuildFile(Path path) {
    return path.endsWith("dune") && Files.isRegularFile(path);
  }

  static Stanza parse(Path file) throws IOException, ProjectException {
    return Stanza.parse(file.toString(), SourceText.read(file).text());
  }

  /**
   * The dune file that must name a library for a source to require it, if any. Before version 0.8
   * of its Coq language, dune finds installed libraries by itself.
   */
  public static Optional<Path> fileOf(Path source) throws IOException, ProjectException {
    Path root = above(source, "dune-project").orElse(null);
    if (root == null
        || parse(root.resolve("dune-project")).all("using").stream()
            .map(using -> using.atoms().skip(1).collect(Collectors.joining(" ")))
            .noneMatch(LISTS_THEORIES.asMatchPredicate())) {
      return Optional.empty();
    }
    for (Path up = source.getParent(); up != null && up.startsWith(root); up = up.getParent()) {
      Path file = up.resolve("dune");
      if (isBuildFile(file) && !theories(parse(file)).isEmpty()) {
        return Optional.of(file);
      }
    }
    return Optional.empty();
  }

  /** Whether a rule beside a source writes it. */
  public static boolean generates(Path source) throws IOException, ProjectException {
    Path file = source.resolveSibling("dune");
    String name = String.valueOf(source.getFileName());
    return isBuildFile(file)
        && parse(file).all("rule").stream()
            .anyMatch(rule -> rule.values("target", "targets").contains(name));
  }

  private static List<Stanza> theories(Stanza holder) {
    List<Stanza> theories = new ArrayList<>(holder.all(THEORY));
    holder.all("subdir").forEach(inner -> theories.addAll(theories(inner)));
    return theories;
  }

  /** What to insert at which offsets of a dune file, for its theories to depend on a library. */
  public static Map<Integer, String> insertions(String name, String text, String library)
      throws ProjectException {
    Map<Integer, String> insertions = new HashMap<>();
    for (Stanza theory : theories(Stanza.parse(name, text))) {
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
