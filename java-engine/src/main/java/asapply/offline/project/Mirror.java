package asapply.offline.project;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * A copy of parts of the file system, each at its absolute path below one folder, so that relative
 * paths between them still hold. A link is copied as the file that it leads to.
 */
final class Mirror {
  private static final Set<String> FOREIGN = Set.of("_build", "_opam", "node_modules");

  private final Path work;
  private final Path base;

  /** The copy lies in {@code work}, which is never copied itself. */
  Mirror(Path work) {
    this.work = work;
    this.base = work.resolve("tree");
  }

  Path of(Path original) {
    return base.resolve(Objects.requireNonNull(original.getRoot()).relativize(original));
  }

  /** Names the originals in a message about the copy. */
  String restore(String message) {
    return message.replace(base.toString(), "");
  }

  /** Copies a file or a folder, unless it is missing or has been copied. */
  Path copy(Path original) throws IOException {
    for (Path path : walk(original)) {
      Path target = of(path);
      if (Files.isDirectory(path)) {
        Files.createDirectories(target);
      } else if (!Files.exists(target) && Files.isReadable(path) && !isDump(path)) {
        Files.createDirectories(Objects.requireNonNull(target.getParent()));
        Files.copy(path, target);
        target.toFile().setWritable(true);
      }
    }
    return of(original);
  }

  /**
   * Makes a library that is only read appear in the copy, unless a part of it has been copied.
   * Nothing may be copied afterwards.
   */
  boolean link(Path library) throws IOException {
    Path target = of(library);
    if (Files.isDirectory(library) && !Files.exists(target)) {
      Files.createDirectories(Objects.requireNonNull(target.getParent()));
      Files.createSymbolicLink(target, library);
    }
    return !Files.exists(library) || Files.isSameFile(library, target);
  }

  /** Whether a path lies in the copy, and does not lead out of it by a link. */
  boolean holds(Path path) throws IOException {
    return path.toFile().getCanonicalFile().toPath().startsWith(base);
  }

  private static boolean isDump(Path path) {
    return path.toString().endsWith(".dump");
  }

  /** The folders and regular files, in order, without hidden folders and those of other tools. */
  List<Path> walk(Path start) throws IOException {
    List<Path> found = new ArrayList<>();
    Files.walkFileTree(
        start,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            String name = String.valueOf(folder.getFileName());
            if (!folder.equals(start)
                && (name.startsWith(".") || FOREIGN.contains(name) || folder.equals(work))) {
              return FileVisitResult.SKIP_SUBTREE;
            }
            found.add(folder);
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile()) {
              found.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          /** If a missing or unreadable file matters, Rocq says so. */
          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) {
            return FileVisitResult.CONTINUE;
          }
        });
    found.sort(null);
    return found;
  }
}
