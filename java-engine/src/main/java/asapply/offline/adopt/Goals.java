package asapply.offline.adopt;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A state of a proof, as {@code Show} prints it.
 *
 * @param text without the numbers of goals and the names of evars
 * @param isClosed whether no goal is focused, in which case all the others are counted
 */
record Goals(String text, int count, boolean isClosed) {
  static final Goals NONE = new Goals("", 0, true);

  private static final Pattern COUNT = Pattern.compile("(?m)^(\\d+) (focused )?(sub)?goals?\\b");

  static Goals in(String shown) {
    Matcher count = COUNT.matcher(shown);
    if (!count.find()) {
      return NONE;
    }
    String text = shown.substring(count.start());
    return new Goals(
        text.replaceAll("\\(ID \\d+\\)|(?<=\\?)[\\p{L}\\w']+", "").replaceAll("\\s+", " ").strip(),
        Integer.parseInt(count.group(1)),
        !text.contains("=========="));
  }

  /** How many goals fewer it has than another state at the same sentence. Negative if more. */
  int missing(Goals other) {
    return isClosed == other.isClosed ? other.count - count : isClosed ? 1 : -1;
  }
}
