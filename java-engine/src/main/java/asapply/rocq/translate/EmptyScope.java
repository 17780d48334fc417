package asapply.rocq.translate;

import asapply.calculus.Atom;
import asapply.calculus.Expr;
import asapply.calculus.Factors;
import asapply.calculus.Rigid;
import asapply.calculus.Sigma;
import asapply.calculus.Sort;
import asapply.calculus.Subst;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import org.jspecify.annotations.Nullable;

/** Scoped syntax has {@code null} for the function on no indices. It absorbs what follows it. */
public final class EmptyScope {
  private EmptyScope() {}

  public static boolean isNull(@Nullable Atom atom) {
    Symbol symbol =
        atom instanceof Rigid rigid && rigid.key() instanceof Node head ? head.symbol() : null;
    return symbol != null && symbol.label().equals("null");
  }

  /** The expression with nothing after any {@code null}, and without its scopes. */
  public static Expr absorb(Expr start) {
    Expr expr = Factors.map(start, EmptyScope::absorb);
    if (!(expr instanceof Subst && expr.headAtom() instanceof Rigid atom && isNull(atom))) {
      return expr;
    }
    Sort sort = expr.sort().hasVariables() ? Sort.INDEX : expr.sort();
    Subst empty = new Rigid(atom.key(), sort).subst();
    return sort == Sort.INDEX ? Sigma.reindex(empty, Sigma.identity(expr.sort())) : empty;
  }
}
