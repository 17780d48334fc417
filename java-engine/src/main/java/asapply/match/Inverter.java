package asapply.match;

import asapply.calculus.Atom;
import asapply.calculus.Blocks;
import asapply.calculus.Expr;
import asapply.calculus.Lifted;
import asapply.calculus.Sigma;
import asapply.calculus.Sort;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.calculus.Unknown;
import asapply.calculus.Vec;
import asapply.match.Choice.Move;
import asapply.match.Clash.Reason;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds a value for {@code ?X} in {@code ?X[ρ] = target} by walking the target. Where it stops it
 * leaves a hole: a new unknown with an equation of its own.
 */
final class Inverter {
  /** ρ under some binders, with its ranges. */
  private final class Scope {
    final Lifted vec;
    private final List<Range> ranges = new ArrayList<>(2);

    Scope(Lifted vec) {
      this.vec = vec;
    }

    Range range(Sort sort) {
      for (Range range : ranges) {
        if (range.sort() == sort) {
          return range;
        }
      }
      ranges.add(new Range(sort, vec, theory));
      return ranges.get(ranges.size() - 1);
    }
  }

  private final Equation equation;
  private final Unknown unknown;
  private final Expr target;
  private final Scope root;
  private final List<Equation> holes = new ArrayList<>();
  private boolean deep;
  private boolean guessed;
  private int steps;
  private Reason reason = Reason.OUT_OF_RANGE;
  private Expr blamed;
  private Scope blamedScope;
  private Sort blamedSort;

  private final Theory theory;

  Inverter(Equation equation, Flex flex, Expr target, Theory theory) {
    this.theory = theory;
    this.equation = equation;
    this.unknown = flex.unknown();
    this.target = target;
    this.root = new Scope(new Lifted(flex.vec()));
    this.blamed = target;
    this.blamedScope = root;
    this.blamedSort = unknown.sort();
  }

  Range range() {
    return root.range(unknown.sort());
  }

  /**
   * For a known ρ: all that the solutions have in common, with a hole wherever they differ. Null if
   * there is no solution.
   */
  @Nullable Move commonPart() {
    deep = true;
    return move(invert(target, unknown.sort(), root));
  }

  /** The head of the target with holes for its parts, if ?X can have that head. */
  @Nullable Move imitation() {
    deep = false;
    return move(imitate(target, unknown.sort(), root));
  }

  /** Whether it met a splice or a block of unknown size, for which it may miss preimages. */
  boolean guessed() {
    return guessed;
  }

  int steps() {
    return steps;
  }

  /** The smallest part of the target that {@link #commonPart} found no preimage for. */
  Clash clash() {
    Unknown hole = unknown.part(blamedSort, blamed instanceof Subst);
    return new Clash(reason, equation(hole, blamedScope, blamed));
  }

  private @Nullable Move move(@Nullable Expr value) {
    Move move = value == null ? null : new Move(unknown, value, List.copyOf(holes));
    holes.clear();
    return move;
  }

  private @Nullable Expr invert(Expr expr, Sort sort, Scope scope) {
    steps++;
    if (!scope.vec.affects(sort)) {
      return expr;
    }
    if (!deep || (!expr.ground() && Flex.flexible(expr)) || theory.rewrites(expr)) {
      return hole(expr, sort, scope);
    }
    Range range = scope.range(sort);
    guessed |= range.spliced() || !expr.count().ground();
    Cut cut = expr instanceof Subst subst ? range.cut(subst) : null;
    if (cut != null) {
      return pieces((Subst) expr, cut, sort, scope);
    }
    List<Expr> projections = range.projections(expr);
    if (projections.size() > 1
        || (!projections.isEmpty() && !range.isExact(projections.get(0), expr))) {
      return hole(expr, sort, scope);
    }
    int before = holes.size();
    Expr imitation = imitate(expr, sort, scope);
    // A tail keeps its holes together: each of its entries may fill them in another way.
    if (projections.isEmpty() && (expr instanceof Term || holes.size() == before)) {
      return imitation;
    }
    holes.subList(before, holes.size()).clear();
    if (imitation == null || projections.contains(imitation)) {
      return projections.isEmpty() ? null : projections.get(0);
    }
    return hole(expr, sort, scope);
  }

  private @Nullable Expr pieces(Subst subst, Cut cut, Sort sort, Scope scope) {
    Expr front = null;
    if (cut instanceof Cut.AfterCount after) {
      guessed = true;
      front = scope.range(sort).frontOf(after.size(), (Subst) cut.front(subst));
      if (front == null && subst instanceof Subst.Tail) {
        return imitate(subst, sort, scope);
      }
    }
    front = front != null ? front : invert(cut.front(subst), sort, scope);
    Expr rest = front == null ? null : invert(cut.rest(subst), sort, scope);
    if (front == null || rest == null) {
      return subst instanceof Subst.Tail ? blame(subst, sort, scope) : null;
    }
    return cut.join(front, rest);
  }

  private @Nullable Expr imitate(Expr expr, Sort sort, Scope scope) {
    if (expr instanceof Term.Con con && con.sort() == sort) {
      return fields(con, scope);
    }
    Expr head = expr instanceof Term.First first ? first.tail() : expr;
    Atom atom = head.headAtom();
    if (atom == null || (atom.sort() != Sort.INDEX && atom.sort() != sort)) {
      // A numeral under a variadic binder may be the image of a lookup that cannot reduce.
      guessed |= expr instanceof Term.First && scope.range(sort).missesNumeral(expr);
      reason = scope.range(sort).whyNot(unknown, expr);
      return blame(expr, sort, scope);
    }
    List<Subst> substs = new ArrayList<>();
    for (Sort own : atom.sort().vector()) {
      Subst part = (Subst) head.parts().get(substs.size());
      Expr preimage =
          head instanceof Subst subst && Blocks.partOf(subst) != null
              ? beyondPart(part, sort, scope)
              : invert(part, own == Sort.INDEX ? sort : own, scope);
      if (preimage == null) {
        return blamed instanceof Subst ? blame(expr, sort, scope) : null;
      }
      substs.add((Subst) preimage);
    }
    Vec vec = new Vec(atom.sort().vector(), substs);
    if (!(head instanceof Subst.Tail tail)) {
      return Sigma.closure(atom, vec);
    }
    Subst value = Sigma.through(tail.start(), atom, vec);
    return expr instanceof Term ? Sigma.first(value) : value;
  }

  /** The σ of {@code zero_p >> σ}. To cut it into blocks would lead back to the same problem. */
  private @Nullable Expr beyondPart(Subst subst, Sort sort, Scope scope) {
    Cut cut = scope.range(sort).cut(subst);
    if (cut instanceof Cut.AfterBlock && subst instanceof Subst.Tail) {
      return imitate(subst, sort, scope);
    }
    guessed |= cut != null;
    return invert(subst, sort, scope);
  }

  private @Nullable Expr fields(Term.Con con, Scope scope) {
    List<Expr> args = new ArrayList<>();
    for (Expr arg : con.parts()) {
      Lifted inner = scope.vec.under(con, args.size());
      Expr preimage = invert(arg, arg.sort(), inner == scope.vec ? scope : new Scope(inner));
      if (preimage == null) {
        return null;
      }
      args.add(preimage);
    }
    return new Term.Con(con.constructor(), args);
  }

  private Expr hole(Expr expr, Sort sort, Scope scope) {
    Unknown hole = unknown.part(sort, expr instanceof Subst);
    holes.add(equation(hole, scope, expr));
    return hole.expr();
  }

  private Equation equation(Unknown hole, Scope scope, Expr expr) {
    Vec vec = scope.vec.vec().restrict(hole.sort());
    return equation.part(
        hole.function() ? Sigma.through(hole, vec) : Sigma.closure(hole, vec), expr);
  }

  private @Nullable Expr blame(Expr expr, Sort sort, Scope scope) {
    blamed = expr;
    blamedSort = sort;
    blamedScope = scope;
    return null;
  }
}
