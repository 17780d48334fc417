package asapply.match;

import java.util.concurrent.CancellationException;

/** Counts the steps of a search. */
final class Budget {
  /** Unwinds a search that has used up its steps. */
  static final class Spent extends RuntimeException {
    Spent() {
      super(null, null, false, false);
    }
  }

  private long used;
  private long limit;

  Budget(long steps) {
    limit = steps;
  }

  long used() {
    return used;
  }

  long left() {
    return limit - used;
  }

  /** Allows so many steps from now on. */
  void allow(long steps) {
    limit = used + steps;
  }

  void spend(int steps) {
    used += steps;
    if (used > limit) {
      throw new Spent();
    }
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }
}
