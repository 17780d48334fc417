package asapply.match;

import asapply.calculus.Evaluation;
import asapply.calculus.Expr;
import asapply.calculus.Rigid;
import asapply.calculus.Term;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the caller knows of the functions that the calculus cannot see into: their definitions, and
 * laws that are no part of the normal forms. The search only gains moves from it.
 */
public interface Theory extends Evaluation {
  /** Every function is opaque. */
  Theory NONE = (stuck, values) -> stuck;

  /**
   * Under the conditions, a side equals the result.
   *
   * @param result null if the side itself evaluates once the conditions hold
   */
  record Alternative(List<Equation> conditions, @Nullable Expr result) {}

  /** Whether the expression may equal one with another head. */
  default boolean interprets(Expr expr) {
    return expr instanceof Term.Con con && con.constructor().isOperation();
  }

  /** Whether it equals an expression with the same head only if their parts are equal. */
  default boolean isInjective(Expr expr) {
    return false;
  }

  /** Whether a law may rewrite the expression at its head, even if it holds no unknown. */
  default boolean rewrites(Expr expr) {
    return false;
  }

  /** Whether that is so for it or for a subexpression. */
  default boolean rewritesWithin(Expr expr) {
    return false;
  }

  /** Whether the atom is the substitution that some data stands for, as a weakening does. */
  default boolean denotes(Rigid function) {
    return false;
  }

  /** The values that the goal and the hypotheses show for the unknowns at the head of a side. */
  default List<Alternative> shown(Expr side) {
    return List.of();
  }

  /** The forms of an unknown piece of data that a concatenation at the head of a side waits for. */
  default List<Alternative> cuts(Expr side) {
    return List.of();
  }

  /** The ways in which a law or a definition applies at the head of a side, simplest first. */
  default List<Alternative> alternatives(Expr side) {
    return List.of();
  }

  /** The values of two substitutions at a new index, if that may show more than they do. */
  default Optional<Equation> pointwise(Equation substitutions) {
    return Optional.empty();
  }
}
