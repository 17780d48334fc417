package asapply.match;

import asapply.calculus.Atom;
import asapply.calculus.Expr;
import asapply.calculus.Rigid;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.calculus.Unknown;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the variables of an unknown can be projected onto: the entries of the substitution for its
 * own sort, and the block or tail that follows them.
 *
 * @param end null if the sort has no variables
 */
record Range(List<Term> entries, @Nullable Subst end) {
  static Range of(Flex flex) {
    if (!flex.unknown().sort().hasVariables()) {
      return new Range(List.of(), null);
    }
    List<Term> entries = new ArrayList<>();
    Subst rest = flex.vec().get(flex.unknown().sort());
    for (; rest instanceof Subst.Cons cons; rest = cons.rest()) {
      entries.add(cons.head());
    }
    return new Range(entries, rest);
  }

  /** The unknown substitution that it ends in. With one, solutions may be infinitely many. */
  @Nullable Unknown open() {
    return end != null && end.headAtom() instanceof Unknown unknown ? unknown : null;
  }

  /** The index from which the end of the range could equal this tail, or -1. */
  int indexOf(Subst.Tail tail) {
    return end instanceof Subst.Tail own
            && sameFamily(own, tail)
            && own.offset() <= tail.offset()
            && mayEqual(own.at(tail.offset()), tail)
        ? entries.size() + tail.offset() - own.offset()
        : -1;
  }

  /** Whether the first entry of the tail may have other sources than its later entries. */
  boolean singlesOutFirst(Subst.Tail tail) {
    for (Term entry : entries) {
      if (entry instanceof Term.First first
          && sameFamily(first.tail(), tail)
          && first.tail().offset() >= tail.offset()) {
        return true;
      }
    }
    return end instanceof Subst.Tail own && sameFamily(own, tail) && own.offset() > tail.offset();
  }

  boolean hasFlexibleEntry() {
    for (Term entry : entries) {
      if (flexible(entry)) {
        return true;
      }
    }
    return false;
  }

  static boolean flexible(Expr expr) {
    return Flex.of(expr) != null || Flex.indexed(expr) != null;
  }

  /** False only if no assignment makes the two equal. */
  static boolean mayEqual(Expr a, Expr b) {
    if (a.ground() && b.ground()) {
      return a.equals(b);
    }
    if (a instanceof Subst || flexible(a) || flexible(b)) {
      return true;
    }
    if (a instanceof Term.Con x && b instanceof Term.Con y) {
      return x.constructor() == y.constructor();
    }
    return a instanceof Term.Closure
        ? b instanceof Term.Closure && sameSymbol(a.headAtom(), b.headAtom())
        : !(a instanceof Term.Con) && b instanceof Term.First;
  }

  static boolean sameFamily(Subst.Tail a, Subst.Tail b) {
    return a instanceof Subst.Shift
        ? b instanceof Subst.Shift
        : sameSymbol(a.headAtom(), b.headAtom());
  }

  static boolean sameSymbol(@Nullable Atom a, @Nullable Atom b) {
    return a instanceof Rigid x && b instanceof Rigid y && x.sameSymbol(y);
  }
}
