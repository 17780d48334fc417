package asapply.tactic.apply;

import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * All that {@link Order} knows of a candidate. Each part is measured when a rule first asks for it.
 *
 * @param support what hypotheses prove of its goals modulo σ
 * @param literal what {@code eassumption} would prove of them
 */
record Merits(Predicate<Trait> traits, Supplier<Support> support, Supplier<Support> literal) {
  enum Trait {
    /** It is the result of Rocq's own tactic. */
    NAMESAKE,
    /** It belongs to a plain form, or leaves no goal, or its statements mention no syntax. */
    SETTLED,
    /** A rewrite gives an evar of the statement a value. */
    GUESSES_EVAR,
    /** It is a constructor that fits every goal, such as subsumption. */
    CATCH_ALL,
    /** It makes evars, so that plain {@code apply} would refuse it. */
    MAKES_EVARS,
    /** It leaves a variable of the lemma open. */
    SHELVES,
    /** A dependent argument is transported, which puts a cast into the statement. */
    CAST,
    /** A constructor's substitution has no effect, so that it would fit any term there. */
    PADDED,
    /** A variable is a term that neither the statement nor a supporting hypothesis shows. */
    INVENTED,
    /** It leaves what the namesake leaves. */
    TWIN,
    /** It keeps folded a definition that the namesake has unfolded. */
    FOLDED
  }

  /** How many of the goals hypotheses prove, and how many they leave. */
  record Support(int proved, int open) {
    /** Hypotheses prove no fewer goals, and at least one, and fewer are left. */
    boolean beats(Support other) {
      return proved > 0 && proved >= other.proved && open < other.open;
    }

    int goals() {
      return proved + open;
    }
  }

  boolean is(Trait trait) {
    return traits.test(trait);
  }
}
