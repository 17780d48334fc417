package asapply.match;

import asapply.calculus.Blocks;
import asapply.calculus.Count;
import asapply.calculus.Expr;
import asapply.calculus.Rigid;
import asapply.calculus.Sigma;
import asapply.calculus.Splices;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.calculus.Unknown;
import java.util.List;

/** An η-expansion of substitutions into a front and a rest. It loses no solution. */
sealed interface Cut {

  Expr front(Subst subst);

  Subst rest(Subst subst);

  Subst join(Expr front, Expr rest);

  /** The most general value of an unknown substitution that is cut here. */
  default Subst expand(Unknown unknown) {
    return join(unknown.front().subst(), unknown.part(unknown.sort(), true).subst());
  }

  /** The equations between the fronts and between the rests. */
  default List<Equation> parts(Equation equation) {
    Subst pattern = (Subst) equation.pattern();
    Subst target = (Subst) equation.target();
    return List.of(
        equation.part(front(pattern), front(target)), equation.part(rest(pattern), rest(target)));
  }

  /** The cut after what a substitution lists first. */
  static Cut after(Subst listed) {
    if (listed instanceof Subst.Splice splice) {
      return new AfterCount(splice.size());
    }
    return listed instanceof Subst.Block block ? new AfterBlock(block.size()) : AfterFirst.ENTRY;
  }

  /** The first cut on the way to a tail that starts here. */
  static Cut before(Count start) {
    return start.numeral() == 0 && start.symbolic() ? new AfterCount(start) : AfterFirst.ENTRY;
  }

  /** The first cut on the way to the indices that a chain of shifts and block parts selects. */
  static Cut along(Subst path) {
    Cut cut = AfterFirst.ENTRY;
    Subst rest = path;
    for (; rest.headAtom() instanceof Rigid part; rest = (Subst) rest.parts().get(0)) {
      cut = new AfterBlock((Term) part.args().get(0));
    }
    return rest.count().isZero() ? cut : before(rest.count());
  }

  /** The cut that takes apart two substitutions, of which one at least lists entries. */
  static Cut between(Subst a, Subst b) {
    Splices.Prefix left = Splices.prefix(a);
    Splices.Prefix right = Splices.prefix(b);
    Count shared = left == null || right == null ? Count.ZERO : left.size().common(right.size());
    if (!shared.isZero()) {
      return before(shared);
    }
    return after(
        a instanceof Subst.Tail || (a instanceof Subst.Splice && b instanceof Subst.Cons) ? b : a);
  }

  /** After the first entry. */
  enum AfterFirst implements Cut {
    ENTRY;

    @Override
    public Expr front(Subst subst) {
      return Sigma.first(subst);
    }

    @Override
    public Subst rest(Subst subst) {
      return Sigma.drop(1, subst);
    }

    @Override
    public Subst join(Expr front, Expr rest) {
      return Sigma.cons((Term) front, (Subst) rest);
    }

    @Override
    public Subst expand(Unknown unknown) {
      return unknown.split();
    }
  }

  /** After a variadic block. */
  record AfterBlock(Term size) implements Cut {
    @Override
    public Expr front(Subst subst) {
      return Blocks.front(size, subst);
    }

    @Override
    public Subst rest(Subst subst) {
      return Blocks.rest(size, subst);
    }

    @Override
    public Subst join(Expr front, Expr rest) {
      return Blocks.join(size, (Subst) front, (Subst) rest);
    }
  }

  /** After a symbolic number of entries. Two fronts are compared whole, which asks for more. */
  record AfterCount(Count size) implements Cut {
    @Override
    public Expr front(Subst subst) {
      return Splices.take(size, subst);
    }

    @Override
    public Subst rest(Subst subst) {
      return Sigma.drop(size, subst);
    }

    @Override
    public Subst join(Expr front, Expr rest) {
      return Splices.join(size, (Subst) front, (Subst) rest);
    }
  }
}
