package asapply.tactic.call;

import java.util.List;

/** How a call ends. */
public sealed interface Result {
  /**
   * Solutions, best first.
   *
   * @param more whether a call with a larger skip may find others
   * @param guessed whether the first rests on a guess at an unknown function
   */
  record Solutions(List<List<Step>> solutions, boolean more, boolean guessed) implements Result {}

  record Failure(Doc reason) implements Result {}

  record Message(Doc text) implements Result {}
}
