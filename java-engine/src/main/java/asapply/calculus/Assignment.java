package asapply.calculus;

import asapply.calculus.Subst.Through;
import asapply.calculus.Term.Closure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Values for unknowns, which can be taken back. A value may mention other unknowns, but no cycle.
 */
public final class Assignment {
  private final Map<Unknown, Expr> values = new HashMap<>();
  private final List<Unknown> trail = new ArrayList<>();

  public static Assignment of(Map<Unknown, Expr> values) {
    Assignment assignment = new Assignment();
    values.forEach(
        (unknown, value) -> {
          if (!value.equals(unknown.expr())) {
            assignment.put(unknown, value);
          }
        });
    return assignment;
  }

  public void put(Unknown unknown, Expr value) {
    values.put(unknown, value);
    trail.add(unknown);
  }

  /** A point to come back to. It grows with every value. */
  public int mark() {
    return trail.size();
  }

  public void undo(int mark) {
    while (trail.size() > mark) {
      values.remove(trail.remove(trail.size() - 1));
    }
  }

  /** The normal form with all values filled in: the very same object if none applies. */
  public Expr resolve(Expr expr) {
    if (expr.ground() || unaffected(expr)) {
      return expr;
    }
    if (expr instanceof Closure closure) {
      return resolve(expr, closure.headAtom(), 0, closure.vec());
    }
    if (expr instanceof Through through) {
      return resolve(expr, through.headAtom(), through.offset(), through.vec());
    }
    List<Expr> parts = List.copyOf(expr.parts());
    List<Expr> resolved = Sigma.map(parts, this::resolve);
    return resolved == parts ? expr : Factors.rebuild(expr, resolved);
  }

  private boolean unaffected(Expr expr) {
    List<Unknown> few = expr.fewUnknowns();
    for (int i = 0; few != null && i < few.size(); i++) {
      if (values.containsKey(few.get(i))) {
        return false;
      }
    }
    return few != null;
  }

  @SuppressWarnings("ReferenceEquality") // The same object signals that nothing changed.
  private Expr resolve(Expr expr, Atom atom, int offset, Vec vec) {
    Vec newVec = vec.map(subst -> (Subst) resolve(subst));
    Atom newAtom = atom;
    if (atom instanceof Rigid rigid) {
      List<Expr> args = Sigma.map(rigid.args(), this::resolve);
      newAtom = args == rigid.args() ? atom : rigid.withArgs(args);
    } else {
      Expr value = values.get((Unknown) atom);
      if (value != null) {
        Expr full = resolve(value);
        return Sigma.act(full instanceof Subst subst ? Sigma.drop(offset, subst) : full, newVec);
      }
    }
    if (newAtom == atom && newVec == vec) {
      return expr;
    }
    return expr instanceof Term
        ? new Closure(newAtom, newVec)
        : Sigma.through(offset, newAtom, newVec);
  }
}
