package asapply.match;

import asapply.calculus.Expr;
import asapply.calculus.Unknown;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The ways to go on with an equation that cannot be decomposed, best first.
 *
 * @param complete whether every solution is an instance of one of the moves
 */
record Choice(Equation equation, Certainty certainty, List<Move> moves, boolean complete) {
  /**
   * Choices are made in this order. In the open ones the substitution ρ of {@code ?X[ρ]} ends in an
   * unknown, and the targets that say most about it come first.
   */
  enum Certainty {
    /** ρ is known. */
    FINITE,
    /** ρ is known, and another equation may yet list entries of the unknown substitution. */
    TAIL,
    UNKNOWN_ENTRIES,
    TAIL_WITH_UNKNOWN_ENTRIES,
    /** A function of the theory may be decomposed, or given values that the goal shows. */
    APPLICATION,
    BLOCK,
    COUNT,
    OPEN_TAIL,
    OPEN_CLOSURE,
    OPEN_CONSTRUCTOR,
    OPEN_ENTRIES,
    /** The target suggests only the identity. */
    OPEN_IDENTITY,
    OPEN_VARIABLE,
    /** A law of the theory is needed, and the other equations have said all that they can. */
    LAW,
    /** Another law on the result of one, which waits until the conditions of that one hold. */
    FURTHER_LAW,
    TWO_UNKNOWNS,
    /** Nothing says which substitution some data must stand for. */
    UNCONSTRAINED
  }

  /** Gives the unknown, if any, its value, and replaces the equation by {@code equations}. */
  record Move(@Nullable Unknown unknown, Expr value, List<Equation> equations) {
    /** Replaces the equation by others. */
    static Move to(Equation equation, List<Equation> equations) {
      return new Move(null, equation.pattern(), equations);
    }

    /** Equates the parts of two sides with the same head. */
    static Move decompose(Equation equation) {
      return new Move(null, equation.pattern(), equation.parts());
    }
  }

  boolean required() {
    return equation.source() != Equation.HINT;
  }
}
