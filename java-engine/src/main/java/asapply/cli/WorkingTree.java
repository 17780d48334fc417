package asapply.cli;

import asapply.offline.adopt.Revision;
import asapply.offline.project.Build;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The user's own sources, of which a patch changes all that it names, or none. */
final class WorkingTree {
  private final Path root;
  private final Map<Path, byte[]> seen = new LinkedHashMap<>();
  private boolean exiting;

  /** Notes the sources as they are now. */
  WorkingTree(Path root, Build build) throws IOException {
    this.root = root;
    for (String source : build.sources()) {
      Path file = root.resolve(source).normalize();
      if (Files.isRegularFile(file)) {
        seen.put(file, Files.readAllBytes(file));
      }
    }
    Runtime.getRuntime().addShutdownHook(new Thread(this::exit));
  }

  /** Ctrl-C waits here until the writing has ended. */
  private synchronized void exit() {
    exiting = true;
  }

  synchronized void write(List<Revision> revisions) throws IOException, Failure {
    if (exiting) {
      throw new Failure("interrupted; the project is as it was");
    }
    revisions.forEach(r -> seen.put(r.file(), r.before().getBytes(StandardCharsets.UTF_8)));
    for (Map.Entry<Path, byte[]> entry : seen.entrySet()) {
      Path file = entry.getKey();
      if (!Files.isRegularFile(file)
          || !Arrays.equals(Files.readAllBytes(file), entry.getValue())) {
        throw new Failure(
            root.relativize(file)
                + " has changed meanwhile, so nothing was written; run adopt again");
      }
    }
    for (int i = 0; i < revisions.size(); i++) {
      try {
        OutputFile.write(revisions.get(i).file(), revisions.get(i).after(), true);
      } catch (Failure failure) {
        for (Revision written : revisions.subList(0, i)) {
          OutputFile.write(written.file(), written.before(), true);
        }
        throw failure;
      }
    }
  }
}
