package asapply.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all. */
final class OutputFile {
  private OutputFile() {}

  static void write(Path file, String text, boolean overwrite) throws Failure {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A device or a pipe must not be replaced. A directory fails here.
        Files.writeString(file, text, StandardOpenOption.WRITE);
      } else if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        replace(file.toAbsolutePath(), text, false);
      } else if (overwrite) {
        replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), text, true);
      } else {
        throw new Failure(file + " exists already; pass -f to overwrite it");
      }
    } catch (IOException e) {
      throw new Failure("cannot write " + file, e);
    }
  }

  private static void replace(Path file, String text, boolean exists) throws IOException {
    Path folder = Objects.requireNonNull(file.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path draft =
        folder.resolve(".as-apply-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    try {
      Files.writeString(draft, text, StandardOpenOption.CREATE_NEW);
      if (!exists) {
        Files.move(draft, file);
        return;
      }
      var attributes = Files.getFileAttributeView(file, PosixFileAttributeView.class);
      if (attributes != null && Files.exists(file)) {
        Files.setPosixFilePermissions(draft, attributes.readAttributes().permissions());
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
