package asapply.tactic.apply;

import asapply.tactic.apply.Merits.Support;
import asapply.tactic.apply.Merits.Trait;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Says whether a candidate overtakes one that was enumerated before it. The first rule that has a
 * verdict decides, and the earlier candidate stays if none has. docs/solutions.md has the same
 * table.
 */
enum Order {
  SETTLED,
  NO_CAST,
  REAL_OCCURRENCE,
  FOLDED,
  SAME_RESULT,
  ASSUMED,
  NO_CATCH_ALL,
  OUTRIGHT,
  NO_INVENTION,
  SUPPORT,
  SPELLING;

  private enum Verdict {
    STAYS,
    OVERTAKEN,
    NONE;

    Verdict when(boolean condition) {
      return condition ? this : NONE;
    }
  }

  static final List<Order> RULES = List.of(values());

  static boolean overtakes(Merits later, Merits earlier, List<Order> rules) {
    for (Order rule : rules) {
      Verdict verdict = rule.judge(later, earlier);
      if (verdict != Verdict.NONE) {
        return verdict == Verdict.OVERTAKEN;
      }
    }
    return false;
  }

  private Verdict judge(Merits later, Merits earlier) {
    boolean namesake = earlier.is(Trait.NAMESAKE);
    return switch (this) {
      case SETTLED -> Verdict.STAYS.when(earlier.is(Trait.SETTLED));
      case NO_CAST -> Verdict.STAYS.when(namesake && later.is(Trait.CAST));
      case REAL_OCCURRENCE ->
          Verdict.OVERTAKEN.when(earlier.is(Trait.GUESSES_EVAR) && !later.is(Trait.GUESSES_EVAR));
      case FOLDED ->
          Verdict.OVERTAKEN.when(namesake && later.is(Trait.TWIN) && later.is(Trait.FOLDED));
      case SAME_RESULT -> Verdict.STAYS.when(namesake && later.is(Trait.TWIN));
      case ASSUMED -> Verdict.STAYS.when(namesake && earlier.literal().get().open() == 0);
      case NO_CATCH_ALL ->
          Verdict.OVERTAKEN.when(!later.is(Trait.PADDED) && earlier.is(Trait.CATCH_ALL));
      case OUTRIGHT ->
          Verdict.OVERTAKEN.when(
              (namesake
                      ? earlier.is(Trait.MAKES_EVARS) && !later.is(Trait.SHELVES)
                      : earlier.support().get().open() > 0)
                  && later.support().get().goals() == 0);
      case NO_INVENTION ->
          Verdict.STAYS.when(
              namesake
                  && (later.is(Trait.PADDED) || later.is(Trait.INVENTED))
                  && later.support().get().open() > 0);
      case SUPPORT ->
          outdoes(later, earlier, Merits::support)
              ? Verdict.OVERTAKEN
              : Verdict.STAYS.when(earlier.support().get().beats(later.support().get()));
      case SPELLING -> Verdict.OVERTAKEN.when(namesake && outdoes(later, earlier, Merits::literal));
    };
  }

  /** Rocq may count as a goal what the engine shelves, so that fewer goals need not be better. */
  private static boolean outdoes(
      Merits later, Merits earlier, Function<Merits, Supplier<Support>> measure) {
    Support challenge = measure.apply(later).get();
    Support held = measure.apply(earlier).get();
    return challenge.beats(held)
        && (challenge.proved() > held.proved()
            || !(earlier.is(Trait.NAMESAKE) && later.is(Trait.SHELVES)));
  }
}
