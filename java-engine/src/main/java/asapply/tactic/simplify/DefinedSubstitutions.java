package asapply.tactic.simplify;

import asapply.calculus.Atom;
import asapply.calculus.Expr;
import asapply.calculus.Factors;
import asapply.calculus.Rigid;
import asapply.calculus.Sigma;
import asapply.calculus.Sort;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Node;
import asapply.rocq.translate.AtomKeys;
import asapply.rocq.translate.NormalStyle;

/** Evaluates the renamings and substitutions that the user has defined from the primitives. */
final class DefinedSubstitutions {
  private final NormalStyle style;
  private final Kernel kernel;

  DefinedSubstitutions(NormalStyle style) {
    this.style = style;
    this.kernel = style.reader().kinds().kernel();
  }

  /**
   * Unfolds a renaming where an index selects one of its entries, or one of its entries selects.
   */
  Expr whereUseful(Expr start) {
    Expr expr = Factors.map(start, this::whereUseful);
    Expr link = expr instanceof Term.First first ? first.tail() : expr;
    if (!(link instanceof Subst.Through through && through.headAtom().sort() == Sort.INDEX)) {
      return expr;
    }
    boolean selects = expr instanceof Term || through.vec().get(Sort.INDEX) instanceof Subst.Cons;
    Expr value = selects || through.offset() > 0 ? value(through.headAtom()) : link;
    return value instanceof Subst.Cons || (selects && value instanceof Subst.Shift)
        ? whereUseful(replace(expr, through, value))
        : expr;
  }

  Expr everywhere(Expr start) {
    Expr expr = Factors.map(start, this::everywhere);
    if (!(expr instanceof Subst.Through through)) {
      return expr;
    }
    Expr value = value(through.headAtom());
    return value.equals(through.headAtom().subst())
        ? expr
        : everywhere(replace(expr, through, value));
  }

  private static Expr replace(Expr expr, Subst.Through through, Expr value) {
    Expr result = Sigma.replaceHead(value, through.start(), through.vec());
    return expr instanceof Term ? Sigma.first((Subst) result) : result;
  }

  /** What the function is defined as, or itself if that is not built from the primitives. */
  private Expr value(Atom function) {
    Node origin =
        function instanceof Rigid rigid && rigid.key() instanceof Node
            ? AtomKeys.origin(rigid)
            : null;
    Node body = origin == null ? null : kernel.reducer().unfold(origin);
    if (body == null
        || !(style.read(body) instanceof Subst value)
        || value.sort() != function.sort()) {
      return function.subst();
    }
    return value.contains(
            part ->
                part.headAtom() instanceof Rigid atom
                    && (AtomKeys.isRedex(atom) || atom.equals(function)))
        ? function.subst()
        : value;
  }
}
