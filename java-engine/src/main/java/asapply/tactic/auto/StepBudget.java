package asapply.tactic.auto;

/** Counts the work of one search, so that its outcome depends on no clock. */
final class StepBudget {
  /** Unwinds a search that has used up its steps. */
  static final class Exhausted extends RuntimeException {
    Exhausted() {
      super(null, null, false, false);
    }
  }

  private long used;
  private long limit;
  private int weight = 1;

  long used() {
    return used;
  }

  /** Allows so many steps from now on. */
  void allow(long steps) {
    limit = used + steps;
    weight = 1;
  }

  /** Counts each step so many times, until more are allowed. */
  void weigh(int times) {
    weight = times;
  }

  void spend(long steps) {
    used += steps * weight;
    if (used > limit) {
      throw new Exhausted();
    }
  }
}
