package asapply.calculus;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One substitution for each of some sorts of variables, and the identity for all others. The one
 * for {@link Sort#INDEX} may have entries of any sort: it is the function applied to the index.
 */
public final class Vec {
  private final List<Sort> sorts;
  private final List<Subst> substs;
  private final int hash;
  private final boolean ground;
  private final boolean identity;

  public Vec(List<Sort> sorts, List<Subst> substs) {
    this.sorts = sorts;
    this.substs = substs;
    this.hash = substs.hashCode();
    this.ground = Expr.allGround(substs);
    boolean all = true;
    for (int i = 0; i < sorts.size(); i++) {
      all &= isIdentityAt(i);
    }
    this.identity = all;
  }

  public static Vec of(Sort sort, Subst subst) {
    return new Vec(List.of(sort), List.of(subst));
  }

  public static Vec tabulate(List<Sort> sorts, Function<Sort, Subst> component) {
    List<Subst> substs = new ArrayList<>(sorts.size());
    for (Sort sort : sorts) {
      substs.add(component.apply(sort));
    }
    return new Vec(sorts, substs);
  }

  public List<Sort> sorts() {
    return sorts;
  }

  public List<Subst> substs() {
    return substs;
  }

  public boolean ground() {
    return ground;
  }

  public boolean isIdentity() {
    return identity;
  }

  public Subst get(Sort sort) {
    int i = sorts.indexOf(sort);
    return i < 0 ? Sigma.identity(sort) : substs.get(i);
  }

  /** Whether it can change an expression of this sort. */
  public boolean affects(Sort sort) {
    for (int i = 0; !identity && i < sorts.size(); i++) {
      if (!isIdentityAt(i) && sort.vector().contains(sorts.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** Just the components that act on this sort. */
  public Vec restrict(Sort sort) {
    return sorts.equals(sort.vector()) ? this : tabulate(sort.vector(), this::get);
  }

  /** Returns this very vector if no component changes. */
  public Vec map(UnaryOperator<Subst> change) {
    List<Subst> changed = Sigma.map(substs, change);
    return changed == substs ? this : new Vec(sorts, changed);
  }

  /** The vector under a binder of one variable. */
  public Vec lift(Sort bound) {
    return lift(
        bound, new Subst.Shift(bound, 1), rest -> Sigma.cons(Sigma.variable(bound, 0), rest));
  }

  /** The vector under a binder of {@code size} variables. */
  public Vec lift(Sort bound, Term size) {
    Subst variables = Sigma.identity(bound);
    return lift(
        bound,
        Blocks.rest(size, variables),
        rest -> Blocks.join(size, Blocks.front(size, variables), rest));
  }

  /** The vector under {@code count} binders of one variable. */
  public Vec lift(Sort bound, Count count) {
    return lift(
        bound,
        new Subst.Shift(bound, count),
        rest -> Splices.join(count, Sigma.identity(bound), rest));
  }

  private Vec lift(Sort bound, Subst shift, UnaryOperator<Subst> extend) {
    if (identity) {
      return this;
    }
    Vec weaken = of(bound, shift);
    return tabulate(
        sorts,
        sort -> {
          Subst shifted = Sigma.compose(get(sort), weaken);
          return sort == bound ? extend.apply(shifted) : shifted;
        });
  }

  Sort result(Atom atom) {
    return atom.sort() == Sort.INDEX ? get(Sort.INDEX).sort() : atom.sort();
  }

  private boolean isIdentityAt(int i) {
    return substs.get(i) instanceof Subst.Shift s && s.start().isZero() && s.sort() == sorts.get(i);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Vec v && hash == v.hash && substs.equals(v.substs);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
