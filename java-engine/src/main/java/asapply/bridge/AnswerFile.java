package asapply.bridge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * The recorded answers that one compilation used. docs/publishing.md has the format of the file,
 * and the plugin's journal.mli that of the journal.
 *
 * @param missed the calls whose answers could not be recorded, in words
 */
public record AnswerFile(NavigableSet<String> lines, List<String> missed) {
  /** The environment variable that gives the plugin the path of its journal. */
  public static final String JOURNAL = "AS_APPLY_RECORD";

  public static final String EXTENSION = ".as-answers";

  private static final long LARGEST = 256 << 20;

  /** A compilation that made no call leaves no journal. */
  public static AnswerFile from(Path journal) throws IOException {
    Map<String, List<String>> kept = new HashMap<>();
    List<String> missed = new ArrayList<>();
    for (String entry :
        Files.exists(journal) ? Files.readAllLines(journal, ISO_8859_1) : List.<String>of()) {
      List<String> fields = List.of(entry.split("\t", -1));
      switch (fields.size() < 2 ? "" : fields.get(0)) {
        case "keep" -> kept.put(fields.get(1), fields.subList(2, fields.size()));
        case "drop" -> kept.remove(fields.get(1));
        case "missed" -> missed.add(Text.decode(fields.get(1)));
        default -> throw new IOException("the plugin is of another release than this command");
      }
    }
    NavigableSet<String> lines = new TreeSet<>();
    kept.values().forEach(lines::addAll);
    return new AnswerFile(lines, missed);
  }

  public static Path beside(Path source) {
    return source.resolveSibling(
        String.valueOf(source.getFileName()).replaceFirst("\\.v$", "") + EXTENSION);
  }

  public long answers() {
    return lines.stream().filter(line -> line.startsWith(" (answer ", line.indexOf(' '))).count();
  }

  public boolean isTooLarge() {
    return text().length() > LARGEST;
  }

  public String text() {
    return "as-apply answers 1\n" + String.join("\n", lines) + "\nend\n";
  }

  /** Git may have changed the ends of the lines. No lines are stored as no file. */
  public boolean isStoredAt(Path file) throws IOException {
    if (lines.isEmpty()) {
      return !Files.exists(file);
    }
    return Files.isRegularFile(file)
        && Files.size(file) <= 2 * LARGEST
        && Files.readString(file, ISO_8859_1).replace("\r\n", "\n").equals(text());
  }
}
