package asapply.match;

import asapply.calculus.Expr;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.calculus.Unknown;
import asapply.calculus.Vec;
import org.jspecify.annotations.Nullable;

/** {@code ?X[vec]} or {@code ?σ >> [vec]}. */
record Flex(Unknown unknown, Vec vec) {
  static @Nullable Flex of(Expr expr) {
    if (expr instanceof Term.Closure closure && closure.headAtom() instanceof Unknown unknown) {
      return new Flex(unknown, closure.vec());
    }
    if (expr instanceof Subst.Through through
        && through.start().isZero()
        && through.headAtom() instanceof Unknown unknown) {
      return new Flex(unknown, through.vec());
    }
    return null;
  }

  /** The tail, if the expression takes an entry or a proper rest of an unknown substitution. */
  static Subst.@Nullable Through indexed(Expr expr) {
    Expr tail = expr instanceof Term.First first ? first.tail() : expr;
    return tail instanceof Subst.Through through
            && through.headAtom() instanceof Unknown
            && (expr instanceof Term
                ? !through.start().symbolic()
                : !through.start().isZero() && through.start().ground())
        ? through
        : null;
  }

  /** Whether a value for an unknown can change the head of the expression. */
  static boolean flexible(Expr expr) {
    return of(expr) != null || indexed(expr) != null || BlockMoves.blocked(expr);
  }

  boolean bare() {
    return vec.isIdentity();
  }
}
