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

/** Reads a project file and those that it includes. */
final class ProjectReader {
  private static final Pattern GENERATE = Pattern.compile("as-apply\\s+gen\\s+(.*)");
  private static final Pattern OCAML = Pattern.compile(".*\\.ml(i|g|4|pack|lib)?");

  /** The options that only concern a Makefile, with the number of their arguments. */
  private static final Map<String, Integer> IGNORED =
      Map.of(
          "-o", 1,
          "-docroot", 1,
          "-install", 1,
          "-native-compiler", 1,
          "-generate-meta-for-package", 1,
          "-no-install", 0,
          "-opt", 0,
          "-byte", 0,
          "-extra", 3,
          "-extra-phony", 3);

  private final Project project;
  private final Set<Path> visited = new HashSet<>();

  private ProjectReader(Path root) {
    project = Project.empty(root);
  }

  static Project read(Path file) throws IOException, ProjectException {
    ProjectReader reader = new ProjectReader(folderOf(file));
    reader.include(file);
    return reader.project;
  }

  static Path folderOf(Path file) throws IOException {
    return Objects.requireNonNull(file.toAbsolutePath().getParent()).toRealPath();
  }

  private void include(Path file) throws IOException, ProjectException {
    if (!visited.add(file.toRealPath())) {
      return;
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
    while (!words.isEmpty()) {
      Word word = words.remove();
      String place = file + ":" + word.line() + ": ";
      try {
        entry(word.text(), words, folder, place);
      } catch (InvalidPathException e) {
        throw new ProjectException(place + "a name is not a valid path in this locale");
      }
    }
  }

  private void entry(String word, Deque<Word> rest, Path folder, String place)
      throws IOException, ProjectException {
    switch (word) {
      case "-Q", "-R", "-I" -> {
        List<String> given = take(rest, word.equals("-I") ? 1 : 2, place + word);
        Path path = folder.resolve(given.get(0)).normalize();
        project.loadPaths().add(new LoadPath(word, path, given.size() > 1 ? given.get(1) : null));
      }
      case "-arg" ->
          project
              .arguments()
              .addAll(ProjectFileLexer.arguments(take(rest, 1, place + word).get(0)));
      case "-impredicative-set" -> project.arguments().add(word);
      case "-f" -> include(folder.resolve(take(rest, 1, place + word).get(0)));
      default -> {
        if (IGNORED.containsKey(word)) {
          take(rest, IGNORED.get(word), place + word);
        } else if (word.startsWith("-")) {
          throw new ProjectException(
              place + "unknown option " + word + "; write -arg before an option for Rocq");
        } else if (!rest.isEmpty() && rest.element().text().equals("=")) {
          take(rest, 2, place + word + " =");
        } else {
          list(word, folder.resolve(word).normalize(), place);
        }
      }
    }
  }

  private void list(String word, Path path, String place) {
    if (word.endsWith(".v") || Files.isDirectory(path)) {
      project.listed().add(path);
    } else if (OCAML.matcher(word).matches()) {
      project
          .warnings()
          .add(place + "OCaml is not compiled, so " + word + " must be built already");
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
