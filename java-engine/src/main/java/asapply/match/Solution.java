package asapply.match;

import asapply.calculus.Assignment;
import asapply.calculus.Count;
import asapply.calculus.Expr;
import asapply.calculus.Sigma;
import asapply.calculus.Subst;
import asapply.calculus.Sums;
import asapply.calculus.Term;
import asapply.calculus.Unknown;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Values for the unknowns of a problem. One that stays open has itself as its value.
 *
 * @param free the unknowns in the values that the equations do not constrain at all
 * @param support the hypotheses that match premises under these values
 * @param vacuous those among them that only fix values which the solution discards
 */
public record Solution(
    Map<Unknown, Expr> values,
    Set<Unknown> free,
    List<Problem.Support> support,
    List<Problem.Support> vacuous) {
  Solution supportedBy(List<Problem.Support> further) {
    return new Solution(
        values, free, Stream.concat(support.stream(), further.stream()).toList(), vacuous);
  }

  Solution withVacuous(List<Problem.Support> supports) {
    return new Solution(values, free, support, List.copyOf(supports));
  }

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
    return new Solution(filled, left, support, vacuous);
  }

  /**
   * The identity for a free part of a substitution, where there are no scopes to respect. A rest
   * that follows the variable k goes on with k + 1. Other terms have none.
   */
  public @Nullable Expr identityFor(Unknown unknown) {
    if (!unknown.sort().hasVariables()) {
      return null;
    }
    for (Expr value : values.values()) {
      for (Expr rest = value; rest instanceof Subst.Cons cons; rest = cons.rest()) {
        if (cons.rest().headAtom() == unknown && Sums.isNumbered(cons.head())) {
          return new Subst.Shift(unknown.sort(), ((Term.First) cons.head()).tail().offset() + 1);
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

  /**
   * Fills the free entries before a tail with that tail's own earlier entries, so that {@code _ .:
   * ↑ >> σ} becomes σ, and {@code _ .: ↑^2} becomes ↑.
   */
  public Solution extendTails() {
    Map<Unknown, Expr> fillers = new HashMap<>();
    for (Expr value : values.values()) {
      for (Expr rest = value;
          rest instanceof Subst.Cons || rest instanceof Subst.Splice;
          rest = rest.parts().get(1)) {
        Map<Unknown, Expr> found = new HashMap<>();
        if (extended(rest, found) != null) {
          found.forEach(fillers::putIfAbsent);
          break;
        }
        if (isFree(rest.parts().get(0)) && end(rest) instanceof Subst.Shift) {
          break;
        }
      }
    }
    return fill(fillers::get);
  }

  private static Expr end(Expr subst) {
    return subst instanceof Subst.Cons || subst instanceof Subst.Splice
        ? end(subst.parts().get(1))
        : subst;
  }

  private boolean isFree(Expr expr) {
    Flex flex = Flex.of(expr);
    return flex != null && flex.bare() && free.contains(flex.unknown());
  }

  /** The tail that the substitution becomes, if all that it lists is free. */
  private Subst.@Nullable Tail extended(Expr subst, Map<Unknown, Expr> fillers) {
    if (!(subst instanceof Subst.Cons || subst instanceof Subst.Splice)) {
      return subst instanceof Subst.Tail tail && tail.ground() ? tail : null;
    }
    Expr listed = subst.parts().get(0);
    Count size = subst instanceof Subst.Cons ? Count.ONE : subst.count();
    Subst.Tail later = isFree(listed) ? extended(subst.parts().get(1), fillers) : null;
    if (later == null || !size.within(later.start())) {
      return null;
    }
    Subst.Tail tail = later.at(later.start().minus(size));
    fillers.put((Unknown) listed.headAtom(), listed instanceof Term ? Sigma.first(tail) : tail);
    return tail;
  }
}
