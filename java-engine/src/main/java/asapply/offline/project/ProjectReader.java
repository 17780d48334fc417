package asapply.offline.project;

import asapply.generator.signature.SourceText;
import asapply.offline.project.Project.LoadPath;
import asapply.offline.project.ProjectFileLexer.Word;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Reads a project file and those that it includes, to learn what to copy. {@code coq_makefile}
 * judges the rest.
 */
final class ProjectReader {
  private static final Pattern GENERATE = Pattern.compile("as-apply\\s+gen\\s+(.*)");

  /** The options that only concern a Makefile and take arguments, with their number. */
  private static final Map<String, Integer> IGNORED =
      Map.of(
          "-o", 1,
          "-docroot", 1,
          "-install", 1,
          "-native-compiler", 1,
          "-generate-meta-for-package", 1,
          "--rocq-package", 1,
          "-package", 1,
          "-extra", 3,
          "-extra-phony", 3);

  private static final Set<String> SWITCHES =
      Set.of("-no-install", "-opt", "-byte", "--no-rocq-package-warning", "--legacy-support");

  private final Project project;
  private final Set<Path> visited = new HashSet<>();

  private ProjectReader(Path file) throws IOException {
    project = Project.empty(folderOf(file), file);
  }

  static Project read(Path file) throws IOException, ProjectException {
    ProjectReader reader = new ProjectReader(file);
    reader.include(file);
    return reader.project;
  }

  static Path folderOf(Path file) throws IOException {
    return Objects.requireNonNull(file.toAbsolutePath().getParent()).toRealPath();
  }

  /**
   * The file as every {@code coq_makefile} can read it, however an editor has saved it. The folders
   * that it lists are left out, since the older ones refuse them.
   */
  static String forMake(Path file) throws IOException, ProjectException {
    ProjectReader reader = new ProjectReader(file);
    return reader.include(file).stream()
        .map(word -> word.matches("[^\\s#]+") ? word : '"' + word + '"')
        .collect(Collectors.joining(" ", "", "\n"));
  }

  private Path path(Path folder, String name) {
    Path path = folder.resolve(name).normalize();
    if (Path.of(name).isAbsolute()) {
      project.absolute().add(path);
    }
    return path;
  }

  /** Returns its words, without the folders that it lists. */
  private List<String> include(Path file) throws IOException, ProjectException {
    if (!visited.add(file.toRealPath())) {
      return List.of();
    }
    Deque<Word> words = new ArrayDeque<>();
    for (Word word : ProjectFileLexer.of(file.toString(), SourceText.read(file).text())) {
      Matcher generate = GENERATE.matcher(word.text());
      if (!word.comment()) {
        words.add(word);
      } else if (generate.matches()) {
        project
            .generated()
            .add(
                new Project.Generation(
                    project.root(), ProjectFileLexer.arguments(generate.group(1))));
      }
    }
    Path folder = folderOf(file);
    List<String> all = words.stream().map(Word::text).toList();
    List<String> kept = new ArrayList<>();
    while (!words.isEmpty()) {
      int start = all.size() - words.size();
      Word word = words.remove();
      String place = file + ":" + word.line() + ": ";
      try {
        entry(word.text(), words, folder, place);
        int end = all.size() - words.size();
        if (end > start + 1 || !Files.isDirectory(folder.resolve(word.text()))) {
          kept.addAll(all.subList(start, end));
        }
      } catch (InvalidPathException e) {
        throw new ProjectException(place + "a name is not a valid path in this locale");
      }
    }
    return kept;
  }

  private void entry(String word, Deque<Word> rest, Path folder, String place)
      throws IOException, ProjectException {
    switch (word) {
      case "-Q", "-R", "-I" -> {
        List<String> given = take(rest, word.equals("-I") ? 1 : 2, place + word);
        Path path = path(folder, given.get(0));
        project.loadPaths().add(new LoadPath(word, path, given.size() > 1 ? given.get(1) : null));
      }
      case "-arg" ->
          project
              .arguments()
              .addAll(ProjectFileLexer.arguments(take(rest, 1, place + word).get(0)));
      case "-impredicative-set" -> project.arguments().add(word);
      case "-f" -> include(folder.resolve(take(rest, 1, place + word).get(0)));
      default -> {
        if (IGNORED.containsKey(word) || SWITCHES.contains(word)) {
          take(rest, IGNORED.getOrDefault(word, 0), place + word);
        } else if (word.startsWith("-")) {
          throw new ProjectException(
              place + "unknown option " + word + "; write -arg before an option for Rocq");
        } else if (!rest.isEmpty() && rest.element().text().equals("=")) {
          String value = take(rest, 2, place + word + " =").get(1);
          if (word.equals("COQEXTRAFLAGS")) {
            project.arguments().addAll(ProjectFileLexer.arguments(value));
          }
        } else {
          list(word, path(folder, word), place);
        }
      }
    }
  }

  private void list(String word, Path path, String place) {
    if (word.endsWith(".v") || Files.isDirectory(path)) {
      project.listed().add(path);
    } else if (!Files.exists(path)) {
      project.warnings().add(place + word + " is neither a .v file nor a folder, and is ignored");
    }
  }

  private static List<String> take(Deque<Word> words, int count, String option)
      throws ProjectException {
    if (words.size() < count) {
      throw new ProjectException(option + " lacks an argument");
    }
    List<String> taken = new ArrayList<>();
    while (taken.size() < count) {
      taken.add(words.remove().text());
    }
    return taken;
  }
}
