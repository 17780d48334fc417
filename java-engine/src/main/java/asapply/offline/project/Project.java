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
 * What must be known to copy a project. All paths are absolute.
 *
 * @param file the {@code _CoqProject} or a dune file. A dune project has empty lists, unless {@link
 *     DuneReader} has read it.
 * @param absolute the files and folders that it names by their absolute paths
 * @param listed the {@code .v} files and the folders that it names
 * @param borrowed where to find each source that another program has generated outside the tree
 * @param warnings about what will not be built
 */
public record Project(
    Path root,
    Path file,
    List<LoadPath> loadPaths,
    List<String> arguments,
    List<Path> listed,
    List<Path> absolute,
    List<Generation> generated,
    Map<Path, Path> borrowed,
    List<String> warnings) {

  /** {@code -Q}, {@code -R}, or {@code -I}, which has no logical name. */
  public record LoadPath(String flag, Path folder, @Nullable String name) {}

  /** A run of {@code as-apply gen} in a folder. */
  public record Generation(Path folder, List<String> arguments) {}

  private static final List<String> DUNE = List.of("dune-project", "dune");
  private static final List<String> NAMES = List.of("_RocqProject", "_CoqProject");

  static Project empty(Path root, Path file) {
    return new Project(
        root,
        file,
        new ArrayList<>(),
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
    Project dune = empty(root, root.resolve("dune"));
    if (DUNE.contains(String.valueOf(file.getFileName()))) {
      return dune;
    }
    Project project = ProjectReader.read(file);
    Path built = Dune.base(root).resolve("_build");
    boolean forEditors =
        Files.isRegularFile(built.resolveSibling("dune-project"))
            && project.loadPaths.stream().anyMatch(p -> p.folder.startsWith(built));
    return forEditors ? dune : project;
  }

  public boolean isDune() {
    return file.endsWith("dune");
  }
}
