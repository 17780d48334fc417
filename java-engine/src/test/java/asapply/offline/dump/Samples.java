package asapply.offline.dump;

import static java.nio.charset.StandardCharsets.US_ASCII;

import asapply.bridge.Example;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;

/** Dumps for tests. */
public final class Samples {
  /** The first release wrote it for tests/replay/project. It must never be regenerated. */
  public static final Path VERSION_1 =
      Path.of("src/test/resources/asapply/offline/dump/version-1.dump.gz");

  /** The same for three files of its case studies, whose syntax is scoped and holds lists. */
  public static final Path VERSION_1_STUDIES =
      VERSION_1.resolveSibling("version-1-studies.dump.gz");

  private Samples() {}

  public static List<String> version1() throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(VERSION_1))) {
      return new String(in.readAllBytes(), US_ASCII).lines().toList();
    }
  }

  /** The record that this engine writes for the protocol's example, with more fields. */
  public static String record(Path folder, String fields, String... afterwards) throws IOException {
    Path dumps = Files.createTempDirectory(folder, "sample");
    List<String> script =
        new ArrayList<>(List.of(Example.HELLO, Example.callWith(fields + Example.dumpTo(dumps))));
    script.addAll(List.of(afterwards));
    Example.talk(script.toArray(String[]::new));
    try (var files = Files.list(dumps)) {
      return Files.readString(files.findFirst().orElseThrow());
    }
  }
}
