package asapply.match;

import asapply.calculus.Atom;
import asapply.calculus.Blocks;
import asapply.calculus.Expr;
import asapply.calculus.Rigid;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import org.jspecify.annotations.Nullable;

/** Compares the outermost forms of expressions. */
final class Shapes {
  private Shapes() {}

  /** The expression if it is a tail, or the tail of which it is the first entry. */
  static Subst.@Nullable Tail tailOf(Expr expr) {
    if (expr instanceof Term.First first) {
      return first.tail();
    }
    return expr instanceof Subst.Tail tail ? tail : null;
  }

  /** The σ of {@code zero_p >> σ} or of {@code shift_p >> σ}. */
  static @Nullable Subst selected(Subst subst) {
    Blocks.Part part = Blocks.partOf(subst);
    return part == null || part == Blocks.Part.WHOLE ? null : (Subst) subst.parts().get(0);
  }

  /** Whether the two have the same rigid head, so that they are equal if their parts are. */
  static boolean sameHead(Expr a, Expr b) {
    if (a instanceof Term.Con x && b instanceof Term.Con y) {
      return x.constructor() == y.constructor();
    }
    if (a instanceof Subst.Tail x && b instanceof Subst.Tail y) {
      return x.start().equals(y.start()) && sameSymbol(x.headAtom(), y.headAtom());
    }
    return a.getClass() == b.getClass()
        && !(a instanceof Subst.Splice)
        && (a.headAtom() == null || sameSymbol(a.headAtom(), b.headAtom()));
  }

  /** Whether two tails are made of the same function, wherever they start. */
  static boolean sameFunction(Subst.Tail a, Subst.Tail b) {
    return a instanceof Subst.Shift
        ? b instanceof Subst.Shift
        : sameSymbol(a.headAtom(), b.headAtom());
  }

  /** False only if no assignment makes the two terms equal. */
  static boolean mayEqual(Expr a, Expr b) {
    if (a.ground() && b.ground()) {
      return a.equals(b);
    }
    return Flex.flexible(a)
        || Flex.flexible(b)
        || sameHead(a, b)
        || CountMoves.blocker(a) != null
        || CountMoves.blocker(b) != null;
  }

  /** False only if no assignment makes the two rigid tails equal up to their offsets. */
  static boolean mayOverlap(Subst.Tail a, Subst.Tail b) {
    if (a instanceof Subst.Shift || b instanceof Subst.Shift) {
      return a.getClass() == b.getClass();
    }
    if (a.ground() && b.ground()) {
      return a.at(b.start()).equals(b);
    }
    if (!sameSymbol(a.headAtom(), b.headAtom())) {
      return false;
    }
    return !(selected(a) instanceof Subst.Tail x && selected(b) instanceof Subst.Tail y)
        || Flex.flexible(x)
        || Flex.flexible(y)
        || (x.start().equals(y.start()) && mayOverlap(x, y));
  }

  private static boolean sameSymbol(@Nullable Atom a, @Nullable Atom b) {
    return a instanceof Rigid x && b instanceof Rigid y && x.sameSymbol(y);
  }
}
