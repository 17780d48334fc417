package asapply.tactic.call;

import java.util.List;

/** How a call ends. */
public sealed interface Result {
  /**
   * Solutions, best first.
   *
   * @param more whether a call with a larger skip may find others
   * @param nativeFirst whether Rocq's own tactic should be tried before them
   */
  record Solutions(List<List<Step>> solutions, boolean more, boolean nativeFirst)
      implements Result {}

  record Failure(Doc reason) implements Result {}

  record Message(Doc text) implements Result {}
}
