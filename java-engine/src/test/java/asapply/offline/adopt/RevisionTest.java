package asapply.offline.adopt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import asapply.offline.script.Edit;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class RevisionTest {
  private static final List<String> PIECES = List.of("a", "σ", " ", "\n", "\n", "\r\n", "- b\n");
  private static final List<String> NAMES = List.of("A%d.v", "my \"file\" %d.v");

  private final Random random = new Random(1);

  private String text(int longest) {
    return Stream.generate(() -> PIECES.get(random.nextInt(PIECES.size())))
        .limit(random.nextInt(longest))
        .collect(Collectors.joining());
  }

  @Test
  void patchMakesTheSameChangesAsTheEdits(@TempDir Path root) throws Exception {
    List<Revision> revisions = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      String before = "x" + text(120);
      List<Edit> edits = new ArrayList<>();
      for (int count = random.nextInt(6); count > 0; count--) {
        int start = 1 + random.nextInt(before.length());
        edits.add(new Edit(start, Math.min(before.length(), start + random.nextInt(6)), text(3)));
      }
      Path file = Files.writeString(root.resolve(NAMES.get(i % 2).formatted(i)), before);
      revisions.add(new Revision(root, file, before, Edit.disjoint(edits)));
    }
    String diff = revisions.stream().map(Revision::diff).collect(Collectors.joining());
    Process patch =
        new ProcessBuilder("patch", "-p1", "--fuzz=0", "--silent", "--batch")
            .directory(root.toFile())
            .redirectInput(Files.writeString(root.resolve("all.patch"), diff).toFile())
            .redirectErrorStream(true)
            .start();
    assertEquals("", new String(patch.getInputStream().readAllBytes(), UTF_8));
    assertEquals(0, patch.waitFor());
    for (Revision revision : revisions) {
      assertEquals(revision.after(), Files.readString(revision.file()), revision.diff());
    }
  }
}
