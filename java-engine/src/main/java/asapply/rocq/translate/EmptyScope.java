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
import asapply.rocq.syntax.Role;
import asapply.rocq.syntax.TypeKinds;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Scoped syntax has {@code null} for the function on no indices. It absorbs what follows it. */
public final class EmptyScope {
  private EmptyScope() {}

  public static boolean isNull(@Nullable Atom atom) {
    Symbol symbol =
        atom instanceof Rigid rigid && rigid.key() instanceof Node head ? head.symbol() : null;
    return symbol != null && symbol.label().equals("null");
  }

  public static boolean isNull(TypeKinds kinds, @Nullable Atom atom) {
    return atom instanceof Rigid rigid
        && rigid.key() instanceof Node head
        && kinds.roles().of(head) == Role.EMPTY;
  }

  /** The expression with nothing after any {@code null}, and without its scopes. */
  public static Expr absorb(TypeKinds kinds, Expr start) {
    return absorb(start, atom -> isNull(kinds, atom));
  }

  public static Expr absorb(Expr start) {
    return absorb(start, atom -> isNull(atom));
  }

  private static Expr absorb(Expr start, Predicate<Atom> isNull) {
    Expr expr = Factors.map(start, part -> absorb(part, isNull));
    if (!(expr instanceof Subst && expr.headAtom() instanceof Rigid atom && isNull.test(atom))) {
      return expr;
    }
    Sort sort = expr.sort().hasVariables() ? Sort.INDEX : expr.sort();
    Subst empty = new Rigid(atom.key(), sort).subst();
    return sort == Sort.INDEX ? Sigma.reindex(empty, Sigma.identity(expr.sort())) : empty;
  }
}
