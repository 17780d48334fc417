package asapply.tactic.show;

import asapply.calculus.Sigma;
import asapply.calculus.Sort;
import asapply.calculus.Subst;
import asapply.calculus.Vec;
import java.util.ArrayList;
import java.util.List;

/** The variables that have names at some place in a term, outermost first. */
record NamedScope(List<Name> names) {
  static final NamedScope EMPTY = new NamedScope(List.of());

  /**
   * What one binder binds: a variable, or some number of them.
   *
   * @param from the variables of its sort from these outwards
   * @param beyond those outside the binder
   */
  record Name(String text, boolean single, Subst from, Subst beyond) {
    private Name under(Vec weakening) {
      return new Name(
          text, single, Sigma.compose(from, weakening), Sigma.compose(beyond, weakening));
    }
  }

  /** The scope under one more binder, which moves the other variables of its sort by the shift. */
  NamedScope bind(String text, boolean single, Subst shift) {
    Vec weakening = Vec.of(shift.sort(), shift);
    List<Name> inner = new ArrayList<>();
    names.forEach(name -> inner.add(name.under(weakening)));
    inner.add(new Name(text, single, Sigma.identity(shift.sort()), shift));
    return new NamedScope(inner);
  }

  List<Name> of(Sort sort) {
    return names.stream().filter(name -> name.from().sort() == sort).toList();
  }

  /** The variables of the sort that have no name. */
  Subst unnamed(Sort sort) {
    List<Name> own = of(sort);
    return own.isEmpty() ? Sigma.identity(sort) : own.get(0).beyond();
  }
}
