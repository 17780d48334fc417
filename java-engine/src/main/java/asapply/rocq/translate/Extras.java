package asapply.rocq.translate;

import asapply.calculus.Expr;
import asapply.calculus.Factors;
import asapply.calculus.Rigid;
import asapply.calculus.Sigma;
import asapply.calculus.Sort;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.calculus.Vec;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import java.util.ArrayList;
import java.util.List;

/**
 * Two laws beyond the σ-calculus: {@code plus k} commutes with {@code ↑}, and {@code null} absorbs
 * what follows it. The matcher does not know them, so they are applied to its equations beforehand.
 */
public enum Extras {
  NONE,
  /** {@code plus k >> ↑}, which shows the shift to a lemma about {@code ↑}. */
  SHIFTS_LAST,
  /** {@code ↑ >> plus k}, which shows the addition to a lemma about {@code plus}. */
  SHIFTS_FIRST;

  /** Whether an atom with this head is subject to one of the laws. */
  static boolean concerns(Node head) {
    return isAddition(head) || isEmpty(head);
  }

  private static boolean isAddition(Object key) {
    return key instanceof Node head && head.isStandard("add");
  }

  static boolean isEmpty(Object key) {
    Symbol symbol = key instanceof Node head ? head.symbol() : null;
    return symbol != null && symbol.label().equals("null");
  }

  Expr apply(Expr start) {
    if (this == NONE) {
      return start;
    }
    List<Expr> parts = new ArrayList<>();
    start.parts().forEach(part -> parts.add(apply(part)));
    Expr expr = Factors.rebuild(start, parts);
    if (expr instanceof Term.First first
        && first.tail() instanceof Subst.Through tail
        && tail.headAtom() instanceof Rigid add
        && isAddition(add.key())) {
      return Sigma.lookup(
          Sigma.drop(tail.offset(), tail.vec().get(Sort.INDEX)), (Term) add.args().get(0));
    }
    if (!(expr instanceof Subst.Through tail && tail.headAtom() instanceof Rigid atom)) {
      return expr;
    }
    if (isEmpty(atom.key())) {
      Sort sort = tail.sort().hasVariables() ? Sort.INDEX : tail.sort();
      Subst empty = new Rigid(atom.key(), sort).subst();
      return sort == Sort.INDEX ? Sigma.reindex(empty, Sigma.identity(tail.sort())) : empty;
    }
    if (!isAddition(atom.key())) {
      return expr;
    }
    Subst next = Sigma.drop(tail.offset(), tail.vec().get(Sort.INDEX));
    return this == SHIFTS_FIRST && next instanceof Subst.Tail later
        ? Sigma.through(later.offset(), atom, Vec.of(Sort.INDEX, later.at(0)))
        : Sigma.through(0, atom, Vec.of(Sort.INDEX, next));
  }
}
