package asapply.match;

import asapply.calculus.Count;
import asapply.calculus.Expr;
import asapply.calculus.Lifted;
import asapply.calculus.Sigma;
import asapply.calculus.Sort;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.limits.Limits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Guesses the unknowns in the ρ of {@code ?X[ρ] = target} from the closures in the target, since
 * the user most likely means a substitution that the goal already shows.
 */
final class Guesses {

  private final List<List<Equation>> exact = new ArrayList<>();
  private final List<List<Equation>> partial = new ArrayList<>();
  private final List<List<Equation>> longer = new ArrayList<>();
  private final Set<List<Subst>> seen = new HashSet<>();
  private int left;

  private Guesses() {}

  /**
   * First a closure's vector that lists no more entries than ρ, then just its tails or just its
   * first entries, then a longer vector as a whole.
   */
  static List<List<Equation>> from(List<Equation> equations) {
    Guesses guesses = new Guesses();
    for (Equation equation : equations) {
      Flex flex = Flex.of(equation.pattern());
      if (flex != null && !flex.vec().ground() && equation.target() instanceof Term target) {
        guesses.left = Limits.GUESSED_CLOSURES;
        guesses.visit(target, new Lifted(flex.vec()));
      }
    }
    guesses.exact.addAll(guesses.partial);
    guesses.exact.addAll(guesses.longer);
    return guesses.exact;
  }

  /** The equations that make the lifted vector that of a closure. None for the identity. */
  static List<Equation> sameVector(Lifted lifted, List<? extends Expr> substs) {
    List<Equation> equations = new ArrayList<>();
    boolean identity = true;
    for (Expr subst : substs) {
      identity &= subst.equals(Sigma.identity(subst.sort()));
    }
    for (Expr subst : identity ? List.<Expr>of() : substs) {
      equations.add(new Equation(lifted.vec().get(subst.sort()), subst, Equation.HINT));
    }
    return equations;
  }

  private void visit(Expr expr, Lifted lifted) {
    if (left == 0 || !lifted.affects(expr.sort())) {
      return;
    }
    if (expr instanceof Term.Con con) {
      for (int i = 0; i < con.parts().size(); i++) {
        visit(con.parts().get(i), lifted.under(con, i));
      }
    } else if (expr instanceof Term.Closure closure && closure.headAtom().sort() != Sort.INDEX) {
      add(sameVector(lifted, closure.parts()));
    }
  }

  private void add(List<Equation> whole) {
    List<Subst> key = new ArrayList<>();
    List<Equation> entries = new ArrayList<>();
    List<Equation> tails = new ArrayList<>();
    boolean fits = true;
    boolean identity = true;
    for (Equation equation : whole) {
      Subst pattern = (Subst) equation.pattern();
      Subst target = (Subst) equation.target();
      key.addAll(List.of(pattern, target));
      int listed = 0;
      for (; pattern instanceof Subst.Cons a && target instanceof Subst.Cons b; listed++) {
        entries.add(equation.part(a.head(), b.head()));
        pattern = a.rest();
        target = b.rest();
      }
      for (; target instanceof Subst.Cons cons; target = cons.rest()) {
        fits = false;
      }
      if (!pattern.ground()) {
        tails.add(equation.part(pattern, target));
        identity &= target instanceof Subst.Shift shift && shift.start().within(Count.of(listed));
      }
    }
    if (whole.isEmpty() || !seen.add(key)) {
      return;
    }
    left--;
    if (tails.isEmpty()) {
      if (!Problem.unknownsOf(entries).isEmpty()) {
        partial.add(entries);
      }
    } else if (fits) {
      exact.add(whole);
    } else {
      longer.add(whole);
      if (!identity) {
        partial.add(tails);
      }
    }
  }
}
