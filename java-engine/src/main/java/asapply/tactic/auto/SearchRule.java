package asapply.tactic.auto;

import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import asapply.tactic.apply.Clause;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One reading of something that the search may apply.
 *
 * @param term the hypothesis or the lemma, as a script names it
 * @param outline the constructors in the arguments of its conclusion
 * @param general whether it fits any goal with its head, as a conversion rule does
 */
record SearchRule(
    Source source, Node term, Clause clause, List<@Nullable Symbol> outline, boolean general) {

  /** The price of a step that may be repeated without end. */
  static final int DETOUR = 5;

  /** Where a rule comes from, in the order in which rules of one price are tried. */
  enum Source {
    HYPOTHESIS,
    LEMMA,
    /** What the tactic of an {@code Extern} hint did to one goal. */
    TACTIC,
    CONSTRUCTOR
  }

  /**
   * What applying it takes from the allowance of a branch. Closing a goal is free, and following
   * its subject is cheap. Guessing the subject, or ignoring it, is a detour.
   */
  int price(boolean blind) {
    if (clause.premises().isEmpty()) {
      return 0;
    }
    if (general) {
      return blind ? DETOUR + 2 : DETOUR;
    }
    return !blind ? 1 : source == Source.HYPOTHESIS ? 2 : DETOUR;
  }
}
