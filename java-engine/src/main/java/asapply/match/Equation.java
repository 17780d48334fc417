package asapply.match;

import asapply.calculus.Assignment;
import asapply.calculus.Expr;

/**
 * Two terms, or two substitutions, that must become equal. Either side may hold unknowns.
 *
 * @param source the caller's number for it, handed down to its parts; {@link #HINT} if it only
 *     chooses among solutions
 */
public record Equation(Expr pattern, Expr target, int source) {
  public static final int HINT = -1;

  Equation part(Expr newPattern, Expr newTarget) {
    return new Equation(newPattern, newTarget, source);
  }

  /** The very same object if no value applies. */
  @SuppressWarnings("ReferenceEquality")
  Equation resolve(Assignment assignment) {
    Expr newPattern = assignment.resolve(pattern);
    Expr newTarget = assignment.resolve(target);
    return newPattern == pattern && newTarget == target ? this : part(newPattern, newTarget);
  }

  @Override
  public String toString() {
    return pattern + " = " + target;
  }
}
