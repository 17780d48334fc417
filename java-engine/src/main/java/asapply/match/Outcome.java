package asapply.match;

import org.jspecify.annotations.Nullable;

/**
 * What a search established.
 *
 * @param count how many solutions the consumer kept
 * @param clash the first dead end, if there was one
 */
public record Outcome(int count, End end, @Nullable Clash clash) {
  /** Why it ended. */
  public enum End {
    /** There is no other solution. */
    EXHAUSTED,
    /** It tried all that it knows, but the problem lies outside the complete fragment. */
    INCOMPLETE,
    /** The consumer had enough. */
    STOPPED,
    OUT_OF_BUDGET
  }

  /** One of "no solution", "unique", "n solutions" and "cut off". */
  public String verdict() {
    if (end != End.EXHAUSTED) {
      return "cut off";
    }
    return count == 0 ? "no solution" : count == 1 ? "unique" : count + " solutions";
  }
}
