package asapply.match;

import asapply.calculus.Assignment;
import asapply.calculus.Expr;
import asapply.calculus.Rigid;
import asapply.calculus.Sort;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.calculus.Unknown;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Two terms, or two substitutions, that must become equal. Either side may hold unknowns.
 *
 * @param source the caller's number for it, handed down to its parts; {@link #HINT} if it only
 *     chooses among solutions
 */
public record Equation(Expr pattern, Expr target, int source, Lineage lineage) {
  public static final int HINT = -1;

  public Equation(Expr pattern, Expr target, int source) {
    this(pattern, target, source, Lineage.NONE);
  }

  /** A condition of a law, whose two sides must have the same head. */
  public static Equation literal(Expr pattern, Expr target) {
    return new Equation(pattern, target, HINT, Lineage.NONE.at(Lineage.Stage.LITERAL));
  }

  Equation part(Expr newPattern, Expr newTarget) {
    return new Equation(newPattern, newTarget, source, lineage.ofPart());
  }

  Equation with(Lineage other) {
    return new Equation(pattern, target, source, other);
  }

  boolean ground() {
    return pattern.ground() && target.ground();
  }

  /** The equations between the arguments and parts of two sides that have the same head. */
  List<Equation> parts() {
    List<Equation> parts = new ArrayList<>();

    if (pattern.headAtom() instanceof Rigid a && target.headAtom() instanceof Rigid b) {
      pair(a.args(), b.args(), parts);
    }
    pair(pattern.parts(), target.parts(), parts);
    return parts;
  }

  private void pair(
      List<? extends Expr> patterns, List<? extends Expr> targets, List<Equation> into) {
    for (int i = 0; i < patterns.size(); i++) {
      into.add(part(patterns.get(i), targets.get(i)));
    }
  }

  void addUnknownsTo(Set<Unknown> unknowns) {
    pattern.addUnknownsTo(unknowns);
    target.addUnknownsTo(unknowns);
  }

  /** Like {@link #resolve}, but it leaves alone two sides that can be decomposed as they are. */
  Equation resolveHeads(Assignment assignment) {
    boolean stable =
        (pattern instanceof Term.Con con && !con.constructor().isOperation())
            || (pattern instanceof Term.Closure closure
                && closure.headAtom().ground()
                && target.headAtom() instanceof Rigid rigid
                && rigid.ground()
                && rigid.sort() != Sort.INDEX
                && rigid.args().isEmpty())
            || pattern instanceof Subst.Cons;
    return stable && Shapes.sameHead(pattern, target) ? this : resolve(assignment);
  }

  /** The very same object if no value applies. */
  @SuppressWarnings("ReferenceEquality")
  Equation resolve(Assignment assignment) {
    Expr newPattern = assignment.resolve(pattern);
    Expr newTarget = assignment.resolve(target);
    return newPattern == pattern && newTarget == target
        ? this
        : new Equation(newPattern, newTarget, source, lineage);
  }

  @Override
  public String toString() {
    return pattern + " = " + target;
  }
}
