package asapply.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import asapply.offline.adopt.Revision;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;

/** The user's own sources, of which a patch changes all that it names, or none. */
final class WorkingTree {
  private final Path root;
  private final FileTime start = FileTime.fromMillis(System.currentTimeMillis());
  private boolean exiting;

  /** Made before the sources are copied. */
  WorkingTree(Path root) {
    this.root = root;
    Runtime.getRuntime().addShutdownHook(new Thread(this::exit));
  }

  /** Ctrl-C waits here until the writing has ended. */
  private synchronized void exit() {
    exiting = true;
  }

  /** Each file is written in place, so that it keeps its owner and its other names. */
  synchronized void write(List<Revision> revisions, List<String> sources)
      throws IOException, Failure {
    if (exiting) {
      throw new Failure("interrupted; the project is as it was");
    }
    FileTime now = FileTime.fromMillis(System.currentTimeMillis());
    for (String source : sources) {
      Path file = root.resolve(source).normalize();
      FileTime changed = Files.exists(file) ? Files.getLastModifiedTime(file) : start;
      if (changed.compareTo(start) > 0 && changed.compareTo(now) <= 0) {
        throw changedMeanwhile(file);
      }
    }
    for (Revision revision : revisions) {
      if (!holds(revision.file(), revision.before())) {
        throw changedMeanwhile(revision.file());
      }
    }
    for (Revision revision : revisions) {
      try {
        Files.writeString(revision.file(), revision.after());
      } catch (IOException e) {
        for (Revision written : revisions) {
          if (!holds(written.file(), written.before())) {
            Files.writeString(written.file(), written.before());
          }
        }
        throw new Failure("cannot write " + revision.file(), e);
      }
    }
  }

  private static boolean holds(Path file, String text) throws IOException {
    return Files.isRegularFile(file)
        && Arrays.equals(Files.readAllBytes(file), text.getBytes(UTF_8));
  }

  private Failure changedMeanwhile(Path file) {
    return new Failure(
        root.relativize(file) + " has changed meanwhile, so nothing was written; run adopt again");
  }
}
