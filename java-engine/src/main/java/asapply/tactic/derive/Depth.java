package asapply.tactic.derive;

import asapply.calculus.Atom;
import asapply.calculus.Constructor;
import asapply.calculus.Count;
import asapply.calculus.Expr;
import asapply.calculus.Sort;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.calculus.Vec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The binders that a term stands under. Lifts commute, so their order is not kept. */
record Depth(List<Sort> singles, List<Many> groups) {
  static final Depth ZERO = new Depth(List.of(), List.of());

  /** A number of variables that is no numeral. */
  record Many(Sort sort, Term size, boolean block) {}

  static Depth one(Sort sort) {
    return new Depth(List.of(sort), List.of());
  }

  int size() {
    return singles.size() + groups.size();
  }

  Depth times(Term count) {
    return new Depth(
        List.of(), singles.stream().map(sort -> new Many(sort, count, false)).toList());
  }

  Vec lift(Vec vec) {
    Vec lifted = vec;
    for (Many many : groups) {
      lifted =
          many.block
              ? lifted.lift(many.sort, many.size)
              : lifted.lift(many.sort, Count.of(many.size));
    }
    for (Sort sort : singles) {
      lifted = lifted.lift(sort);
    }
    return lifted;
  }

  /** Notes the depth of each atom of an expression at this depth, unless it is known. */
  void locate(Expr expr, Map<Atom, Depth> depths) {
    if (expr instanceof Term.Con con) {
      for (int i = 0; i < con.parts().size(); i++) {
        under(con, i).locate(con.parts().get(i), depths);
      }
    } else if (expr instanceof Term.Closure closure && closure.headAtom().sort() != Sort.INDEX) {
      before(closure.vec(), depths).ifPresent(depth -> depth.locate(closure.headAtom(), depths));
    }
  }

  private void locate(Atom atom, Map<Atom, Depth> depths) {
    depths.putIfAbsent(atom, this);
  }

  private Depth under(Term.Con con, int field) {
    List<Sort> more = new ArrayList<>(singles);
    List<Many> moreGroups = new ArrayList<>(groups);
    for (Constructor.Binder binder : con.constructor().fields().get(field).binders()) {
      if (binder.sizeField() == Constructor.Binder.ONE) {
        more.add(binder.sort());
      } else if (con.parts().get(binder.sizeField()) instanceof Term size) {
        moreGroups.add(new Many(binder.sort(), size, binder.block()));
      }
    }
    return new Depth(more, moreGroups);
  }

  /** Each entry of a vector takes a binder away, and each shift adds one. */
  private Optional<Depth> before(Vec vec, Map<Atom, Depth> depths) {
    List<Sort> more = new ArrayList<>(singles);
    for (Sort sort : vec.sorts()) {
      Subst rest = vec.get(sort);
      for (; rest instanceof Subst.Cons cons; rest = cons.rest()) {
        more.add(sort);
        locate(cons.head(), depths);
      }
      if (!(rest instanceof Subst.Shift shift) || shift.start().symbolic()) {
        return Optional.empty();
      }
      for (int i = 0; i < shift.offset(); i++) {
        if (!more.remove(sort)) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(new Depth(more, groups));
  }
}
