package asapply.tactic.auto;

import asapply.limits.Limits;

/** What a step takes from the allowance of its branch. Closing a goal is free. */
final class Price {
  /** A step that takes a constructor off its goal or off a hypothesis. */
  static final int STRUCTURAL = 1;

  /** Any other step that follows the subject of its goal. */
  static final int DIRECT = 4;

  /** A solution that the matcher does not rank first, or a goal that is unfolded. */
  static final int SECOND_CHOICE = 8;

  /** A rule that fits any goal, once a hypothesis is its premise, or an analysis of little use. */
  static final int SPECULATION = 12;

  /** A step that may be repeated without end. */
  static final int DETOUR = 20;

  static final int FIRST_ALLOWANCE = 16;
  static final int RAISE = 8;

  private Price() {}

  /** Proofs with many detours are rare, and most of the work of a search that fails. */
  static int weight(int allowance) {
    return 1
        << Math.max(
            0, Math.min(Limits.STEP_DOUBLINGS, (allowance - Limits.FULL_ALLOWANCE) / RAISE));
  }
}
