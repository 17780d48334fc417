package asapply.match;

import asapply.calculus.Expr;
import asapply.calculus.Unknown;
import java.util.List;

/**
 * The ways to go on with an equation that has an unknown at its head, best first. Each fixes the
 * outermost form of an unknown, and the equation is then looked at again.
 *
 * @param complete whether every solution is an instance of one of the moves
 */
record Choice(Equation equation, Certainty certainty, List<Move> moves, boolean complete) {
  /** Choices are made in this order. */
  enum Certainty {
    /** Never forced, since another equation may list more entries of the same substitution. */
    TAIL,
    FINITE,
    TAIL_WITH_UNKNOWN_ENTRIES,
    OPEN_SUBSTITUTION,
    OPEN_CLOSURE,
    OPEN_CONSTRUCTOR,
    OPEN_VARIABLE,
    TWO_UNKNOWNS
  }

  /** Adds the equations {@code unknown = value} and {@code extra}. */
  record Move(Unknown unknown, Expr value, List<Equation> extra) {
    Move(Unknown unknown, Expr value) {
      this(unknown, value, List.of());
    }
  }

  boolean forced() {
    return certainty == Certainty.FINITE && complete && moves.size() == 1;
  }

  boolean impossible() {
    return complete && moves.isEmpty();
  }
}
