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

  private final Evaluation evaluation;

  public Assignment() {
    this(Evaluation.NONE);
  }

  public Assignment(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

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
  @SuppressWarnings("ReferenceEquality") // The same object signals that nothing changed.
  public Expr resolve(Expr expr) {
    if (expr.ground() || unaffected(expr)) {
      return expr;
    }
    Count count = expr.count().map(summand -> (Term) resolve(summand));
    if (expr instanceof Closure closure) {
      return resolve(expr, closure.headAtom(), count, closure.vec());
    }
    if (expr instanceof Through through) {
      return resolve(expr, through.headAtom(), count, through.vec());
    }
    List<Expr> parts = List.copyOf(expr.parts());
    List<Expr> resolved = Sigma.map(parts, this::resolve);
    if (resolved == parts && count == expr.count()) {
      return expr;
    }
    Expr rebuilt = Factors.rebuild(expr, count, resolved);
    return rebuilt instanceof Term.Con con && con.constructor().isOperation()
        ? evaluation.evaluate(rebuilt, this)
        : rebuilt;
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
  private Expr resolve(Expr expr, Atom atom, Count start, Vec vec) {
    Vec newVec = vec.map(subst -> (Subst) resolve(subst));
    Expr value = null;
    if (atom instanceof Rigid rigid) {
      List<Expr> args = Sigma.map(rigid.args(), this::resolve);
      if (args != rigid.args()) {
        Rigid changed = rigid.withArgs(args);
        value = evaluation.evaluate(expr instanceof Term ? changed.term() : changed.subst(), this);
      }
    } else {
      Expr known = values.get((Unknown) atom);
      value = known == null ? null : resolve(known);
    }
    if (value != null) {
      return Sigma.replaceHead(value, start, newVec);
    }
    if (newVec == vec && start == expr.count()) {
      return expr;
    }
    return expr instanceof Term ? Sigma.closure(atom, newVec) : Sigma.through(start, atom, newVec);
  }
}
