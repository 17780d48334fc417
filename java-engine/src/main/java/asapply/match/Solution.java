package asapply.match;

import asapply.calculus.Assignment;
import asapply.calculus.Expr;
import asapply.calculus.Sigma;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.calculus.Unknown;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Values for the unknowns of a problem. One that stays open has itself as its value.
 *
 * @param free the unknowns in the values that the equations do not constrain at all
 * @param support the hypotheses that match premises under these values
 */
public record Solution(
    Map<Unknown, Expr> values, Set<Unknown> free, List<Problem.Support> support) {

  /** Gives each free unknown the value that the function returns for it, if any. */
  public Solution fill(Function<Unknown, @Nullable Expr> filler) {
    Assignment fillers = new Assignment();
    Set<Unknown> left = new LinkedHashSet<>();
    for (Unknown unknown : free) {
      Expr value = filler.apply(unknown);
      if (value == null) {
        left.add(unknown);
      } else {
        fillers.put(unknown, value);
      }
    }
    Map<Unknown, Expr> filled = new LinkedHashMap<>(values);
    filled.replaceAll((unknown, value) -> fillers.resolve(value));
    return new Solution(filled, left, support);
  }

  /**
   * The identity for a free part of a substitution, where there are no scopes to respect. A rest
   * that follows the variable k goes on with k + 1, and the entry before {@code ↑ >> σ} is {@code σ
   * 0}. Other terms have none.
   */
  public @Nullable Expr identityFor(Unknown unknown) {
    if (!unknown.sort().hasVariables()) {
      return null;
    }
    for (Expr value : values.values()) {
      for (Expr rest = value; rest instanceof Subst.Cons cons; rest = cons.rest()) {
        if (cons.rest().headAtom() == unknown
            && cons.head() instanceof Term.First first
            && first.tail() instanceof Subst.Shift variable) {
          return new Subst.Shift(unknown.sort(), variable.offset() + 1);
        }
        if (cons.head().headAtom() == unknown
            && cons.rest() instanceof Subst.Through tail
            && tail.offset() > 0
            && tail.ground()
            && tail.sort() == unknown.sort()) {
          return Sigma.first(tail.at(tail.offset() - 1));
        }
      }
    }
    if (unknown.function()) {
      return Sigma.identity(unknown.sort());
    }
    return unknown.position() == Unknown.WHOLE
        ? null
        : Sigma.variable(unknown.sort(), unknown.position());
  }
}
