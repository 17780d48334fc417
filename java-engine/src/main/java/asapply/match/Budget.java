package asapply.match;

/** Counts the steps of a search. */
final class Budget {
  /** Unwinds a search that has used up its steps. */
  static final class Spent extends RuntimeException {
    Spent() {
      super(null, null, false, false);
    }
  }

  private long left;

  Budget(long steps) {
    left = steps;
  }

  void refill(long steps) {
    left = steps;
  }

  void spend() {
    if (--left < 0) {
      throw new Spent();
    }
  }
}
