package asapply.calculus;

import asapply.calculus.Subst.Shift;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A vector under binders. It counts them and lists the lifted entries only on demand, so that a
 * traversal of n nested binders takes linear time.
 */
public final class Lifted {
  private static final Vec NO_SHIFT = new Vec(List.of(), List.of());

  private final Vec base;
  private final Vec shift;
  private @Nullable Vec listed;

  public Lifted(Vec base) {
    this(base, NO_SHIFT);
    this.listed = base;
  }

  private Lifted(Vec base, Vec shift) {
    this.base = base;
    this.shift = shift;
  }

  /** What acts on a field of the term. The very same object if the field binds nothing. */
  public Lifted under(Term.Con con, int field) {
    Lifted inner = this;
    for (Constructor.Binder binder : con.constructor().fields().get(field).binders()) {
      inner =
          binder.sizeField() == Constructor.Binder.ONE
              ? inner.underOne(binder.sort())
              : new Lifted(binder.lift(inner.vec(), con.parts()));
    }
    return inner;
  }

  private Lifted underOne(Sort sort) {
    List<Sort> sorts = new ArrayList<>(shift.sorts());
    List<Subst> shifts = new ArrayList<>(shift.substs());
    int i = sorts.indexOf(sort);
    if (i < 0) {
      sorts.add(sort);
      shifts.add(new Shift(sort, 1));
    } else {
      shifts.set(i, new Shift(sort, bound(sort) + 1));
    }
    return new Lifted(base, new Vec(sorts, shifts));
  }

  public boolean affects(Sort sort) {
    return base.affects(sort);
  }

  /** How many variables of the sort it is known to leave in place. */
  public int bound(Sort sort) {
    int i = shift.sorts().indexOf(sort);
    return i < 0 ? 0 : ((Shift) shift.substs().get(i)).offset();
  }

  /** The substitution for the sort, without its first {@code start} entries. */
  public Subst from(Sort sort, int start) {
    int bound = bound(sort);
    Subst rest = Sigma.compose(Sigma.drop(Math.max(start - bound, 0), base.get(sort)), shift);
    for (int i = bound - 1; i >= start; i--) {
      rest = Sigma.cons(Sigma.variable(sort, i), rest);
    }
    return rest;
  }

  /** The image of a variable. */
  Term entry(Sort sort, int index) {
    int bound = bound(sort);
    return index < bound
        ? Sigma.variable(sort, index)
        : Sigma.apply(Sigma.first(Sigma.drop(index - bound, base.get(sort))), shift);
  }

  public Vec vec() {
    if (listed == null) {
      List<Subst> substs = new ArrayList<>();
      for (Sort sort : base.sorts()) {
        substs.add(from(sort, 0));
      }
      listed = new Vec(base.sorts(), substs);
    }
    return listed;
  }
}
