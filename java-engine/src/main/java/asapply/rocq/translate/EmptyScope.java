package asapply.rocq.translate;

import asapply.calculus.Atom;
import asapply.calculus.Expr;
import asapply.calculus.Factors;
import asapply.calculus.Rigid;
import asapply.calculus.Sigma;
import asapply.calculus.Sort;
import asapply.calculus.Subst;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.Role;
import asapply.rocq.syntax.TypeKinds;
import org.jspecify.annotations.Nullable;

/** Scoped syntax has {@code null} for the function on no indices. It absorbs what follows it. */
public final class EmptyScope {
  private EmptyScope() {}

  public static boolean isNull(TypeKinds kinds, @Nullable Atom atom) {
    return atom instanceof Rigid rigid
        && rigid.key() instanceof Node head
        && kinds.roles().of(head) == Role.EMPTY;
  }

  /** The expression with nothing after any {@code null}, and without its scopes. */
  public static Expr absorb(TypeKinds kinds, Expr start) {

    Expr expr = Factors.map(start, part -> absorb(kinds, part));
    if (!(expr instanceof Subst && expr.headAtom() instanceof Rigid atom && isNull(kinds, atom))) {
      return expr;
    }
    Sort sort = expr.sort().hasVariables() ? Sort.INDEX : expr.sort();
    Subst empty = new Rigid(atom.key(), sort).subst();
    return sort == Sort.INDEX ? Sigma.reindex(empty, Sigma.identity(expr.sort())) : empty;
  }
}
