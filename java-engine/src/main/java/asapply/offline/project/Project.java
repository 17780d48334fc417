package asapply.offline.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code _CoqProject} or the dune files say. All paths are absolute.
 *
 * @param listed the {@code .v} files and the folders that it names
 * @param borrowed where to find each source that another program has generated outside the tree
 * @param warnings about what will not be built
 */
public record Project(
    Path root,
    List<LoadPath> loadPaths,
    List<String> arguments,
    List<Path> listed,
    List<Generation> generated,
    Map<Path, Path> borrowed,
    List<String> warnings) {

  /** {@code -Q}, {@code -R}, or {@code -I}, which has no logical name. */
  public record LoadPath(String flag, Path folder, @Nullable String name) {}

  /** A run of {@code as-apply gen} in a folder. */
  public record Generation(Path folder, List<String> arguments) {}

  private static final List<String> DUNE = List.of("dune-project", "dune");
  private static final List<String> NAMES = List.of("_RocqProject", "_CoqProject");

  static Project empty(Path root) {
    return new Project(
        root,
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new HashMap<>(),
        new ArrayList<>());
  }

  /** The project file that a path names or holds, if any. */
  public static @Nullable Path locate(Path path) {
    String own = String.valueOf(path.getFileName());
    if (Files.isRegularFile(path)) {
      return DUNE.contains(own) || NAMES.stream().anyMatch(own::startsWith) ? path : null;
    }
    return Stream.concat(NAMES.stream(), DUNE.stream())
        .map(path::resolve)
        .filter(Files::isRegularFile)
        .findFirst()
        .orElse(null);
  }

  /** A {@code _CoqProject} that only leads editors to dune's build folder gives way to dune. */
  public static Project read(Path file) throws IOException, ProjectException {
    Path root = ProjectReader.folderOf(file);
    if (DUNE.contains(String.valueOf(file.getFileName()))) {
      return Dune.read(root);
    }
    Project project = ProjectReader.read(file);
    boolean forEditors =
        Files.isRegularFile(root.resolve("dune-project"))
            && project.loadPaths.stream()
                .anyMatch(p -> p.folder.startsWith(root.resolve("_build")));
    return forEditors ? Dune.read(root) : project;
  }
}
