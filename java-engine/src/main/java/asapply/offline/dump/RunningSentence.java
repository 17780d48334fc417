package asapply.offline.dump;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import asapply.bridge.Sexp;
import asapply.bridge.Text;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sentence that Rocq's compiler is running. The plugin knows only where a tactic is
 * written, which may be inside an Ltac or a hint. With {@code -time} the compiler reports each
 * sentence as it ends, so the running one is the next.
 */
public final class RunningSentence {
  /** The environment variable that names the file being compiled. */
  public static final String SOURCE = "AS_APPLY_SOURCE";

  /** The environment variable that names the file into which the compiler prints. */
  public static final String OUTPUT = "AS_APPLY_OUTPUT";

  /** A line of the compiler's report. */
  public static final Pattern TIMED =
      Pattern.compile(
          "(?m)^Chars (\\d+) - (\\d+) \\[.*\\] (\\d+\\.\\d*) secs.*\\n?", Pattern.UNIX_LINES);

  private static final Pattern MARK = Pattern.compile("\\(\\*|\\*\\)|\"[^\"]*+\"|\\S");

  private final String source;
  private final String output;

  /** One character for each byte, since Rocq counts bytes. */
  private @Nullable String text;

  private long read;
  private int ended;

  private RunningSentence(String source, String output) {
    this.source = source;
    this.output = output;
  }

  /** Null unless {@code as-apply replay} has started the compiler. */
  static @Nullable RunningSentence ofThisProcess() {
    String source = System.getenv(SOURCE);
    String output = System.getenv(OUTPUT);
    return source == null || output == null ? null : new RunningSentence(source, output);
  }

  /** The place as it is if it lies in the running sentence, and otherwise that sentence's. */
  Sexp locate(Sexp place) throws IOException {
    if (text == null) {
      text =
          Files.readString(Path.of(source), ISO_8859_1).replaceFirst("\\A\u00EF\u00BB\u00BF", "");
    }
    catchUp();
    int start = afterComments(text, Math.min(ended, text.length()));
    int line = 1 + (int) text.chars().limit(start).filter(c -> c == '\n').count();
    int column = start - text.lastIndexOf('\n', start - 1);
    boolean here = Path.of(place.get(1).text()).normalize().equals(Path.of(source).normalize());
    int given = place.get(2).integer();
    if (here && (given > line || (given == line && place.get(3).integer() >= column))) {
      return place;
    }
    return Sexp.parse("(place " + Text.encode(source) + " " + line + " " + column + ")");
  }

  private void catchUp() throws IOException {
    try (RandomAccessFile in = new RandomAccessFile(output, "r")) {
      byte[] news = new byte[Math.toIntExact(in.length() - read)];
      in.seek(read);
      in.readFully(news);
      read += news.length;
      for (Matcher timed = TIMED.matcher(new String(news, ISO_8859_1)); timed.find(); ) {
        ended = Math.max(ended, Integer.parseInt(timed.group(2)));
      }
    }
  }

  private static int afterComments(String text, int from) {
    Matcher mark = MARK.matcher(text).region(from, text.length());
    for (int depth = 0; mark.find(); ) {
      if (depth == 0 && !mark.group().equals("(*")) {
        return mark.start();
      }
      depth += mark.group().equals("(*") ? 1 : mark.group().equals("*)") ? -1 : 0;
    }
    return from;
  }
}
