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
        && through.offset() == 0
        && through.headAtom() instanceof Unknown unknown) {
      return new Flex(unknown, through.vec());
    }
    return null;
  }

  /** The unknown substitution of which the expression takes an entry or a proper rest. */
  static @Nullable Unknown indexed(Expr expr) {
    Expr tail = expr instanceof Term.First first ? first.tail() : expr;
    return tail instanceof Subst.Through through
            && through.headAtom() instanceof Unknown unknown
            && (expr instanceof Term || through.offset() > 0)
        ? unknown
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
