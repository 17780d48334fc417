package asapply.match;

import asapply.calculus.Blocks;
import asapply.calculus.Expr;
import asapply.calculus.Rigid;
import asapply.calculus.Sigma;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.calculus.Unknown;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An η-expansion of substitutions into a front and a rest. It loses no solution.
 *
 * @param size that of a variadic block, or null to cut after the first entry
 */
record Cut(@Nullable Term size) {
  static final Cut FIRST = new Cut(null);

  /** The first cut on the way to the indices that a chain of shifts and block parts selects. */
  static Cut along(Subst path) {
    Cut cut = FIRST;
    Subst rest = path;
    for (; rest.headAtom() instanceof Rigid part; rest = (Subst) rest.parts().get(0)) {
      cut = new Cut((Term) part.args().get(0));
    }
    return ((Subst.Tail) rest).offset() > 0 ? FIRST : cut;
  }

  Expr front(Subst subst) {
    return size == null ? Sigma.first(subst) : Blocks.front(size, subst);
  }

  Subst rest(Subst subst) {
    return size == null ? Sigma.drop(1, subst) : Blocks.rest(size, subst);
  }

  Subst join(Expr front, Expr rest) {
    return size == null
        ? Sigma.cons((Term) front, (Subst) rest)
        : Blocks.join(size, (Subst) front, (Subst) rest);
  }

  /** The most general value of an unknown substitution that is cut here. */
  Subst expand(Unknown unknown) {
    return size == null
        ? unknown.split()
        : join(unknown.front().subst(), unknown.part(unknown.sort(), true).subst());
  }

  /** The equations between the fronts and between the rests. */
  List<Equation> parts(Equation equation) {
    Subst pattern = (Subst) equation.pattern();
    Subst target = (Subst) equation.target();
    return List.of(
        equation.part(front(pattern), front(target)), equation.part(rest(pattern), rest(target)));
  }
}
