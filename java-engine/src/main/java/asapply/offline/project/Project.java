package asapply.offline.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code _CoqProject} says. All paths are absolute.
 *
 * @param listed the {@code .v} files and the folders that it names
 * @param generated the arguments of each {@code # as-apply gen} line
 * @param warnings about what will not be built
 */
public record Project(
    Path root,
    List<LoadPath> loadPaths,
    List<String> arguments,
    List<Path> listed,
    List<List<String>> generated,
    List<String> warnings) {

  /** {@code -Q}, {@code -R}, or {@code -I}, which has no logical name. */
  public record LoadPath(String flag, Path folder, @Nullable String name) {}

  private static final List<String> NAMES = List.of("_RocqProject", "_CoqProject");

  /** The project file that a path names or holds, if any. */
  public static @Nullable Path locate(Path path) {
    for (String name : NAMES) {
      if (Files.isRegularFile(path.resolve(name))) {
        return path.resolve(name);
      }
      if (String.valueOf(path.getFileName()).startsWith(name) && Files.isRegularFile(path)) {
        return path;
      }
    }
    return null;
  }

  public static Project read(Path file) throws IOException, ProjectException {
    return ProjectReader.read(file);
  }
}
