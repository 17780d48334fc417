package asapply.match;

import asapply.calculus.Assignment;
import asapply.calculus.Atom;
import asapply.calculus.Blocks;
import asapply.calculus.Expr;
import asapply.calculus.Factors;
import asapply.calculus.Lifted;
import asapply.calculus.Sigma;
import asapply.calculus.Sort;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.calculus.Unknown;
import asapply.calculus.Vec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The algorithm of George and Stark: equations from left to right, each by the σ_min function or
 * else by one of four heuristics, and no return to an earlier equation. Normal forms stand in for
 * its preprocessing by {@code asimpl}, {@code substify} and {@code renamify}.
 */
public final class PaperStrategy {
  /** The steps of the algorithm, weakest first. */
  public enum Method {
    SYNTACTIC("syntactic"),
    SIGMA_MIN("σ_min"),
    /** {@code s[t .: σ] = ?s[t .: id]} gives {@code s[⇑σ]}. */
    LIFT("heuristic 1"),
    /** {@code s = ?s[?σ]} gives s and the identity. */
    IDENTITY_CLOSURE("heuristic 2"),
    /** {@code s = ?s[id]} gives s. */
    KNOWN_IDENTITY("heuristic 3"),
    /** {@code s = s[?σ]} gives the identity. */
    IDENTITY_SUBSTITUTION("heuristic 4");

    private final String label;

    Method(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /**
   * The one solution that the algorithm finds.
   *
   * @param method the first heuristic that it used, or else the strongest step
   */
  public record Result(Solution solution, Method method, boolean guessedIdentity) {}

  private final Assignment assignment;
  private boolean folded;

  private PaperStrategy(Theory theory) {
    assignment = new Assignment(theory);
  }

  public static @Nullable Result solve(Problem problem) {
    PaperStrategy strategy = new PaperStrategy(problem.theory());
    Method strongest = Method.SYNTACTIC;
    boolean guessed = false;
    for (Equation equation : problem.equations()) {
      Method method = strategy.solve(equation);
      if (method == null) {
        return null;
      }
      guessed |= method == Method.IDENTITY_CLOSURE;
      if (strongest.compareTo(Method.SIGMA_MIN) <= 0 && method.compareTo(strongest) > 0) {
        strongest = method;
      }
    }
    CommonSolution frame = new CommonSolution(problem, strategy.assignment, unknown -> false);
    return new Result(frame.solution(List.of()), strongest, guessed);
  }

  private @Nullable Method solve(Equation written) {
    Equation equation = written.resolve(assignment);
    Flex before = Flex.of(written.pattern());
    Flex flex = Flex.of(equation.pattern());
    folded = false;
    if (attempt(equation.pattern(), equation.target())) {
      if (before != null && !before.bare() && flex != null && flex.bare()) {
        return Method.KNOWN_IDENTITY;
      }
      return folded ? Method.SIGMA_MIN : Method.SYNTACTIC;
    }
    if (flex != null && equation.target() instanceof Term.Closure closure && lift(flex, closure)) {
      return Method.LIFT;
    }
    int mark = assignment.mark();
    for (Unknown unknown : Problem.unknownsOf(List.of(equation))) {
      if (unknown.function() && unknown.sort().hasVariables()) {
        assignment.put(unknown, Sigma.identity(unknown.sort()));
      }
    }
    if (assignment.mark() > mark && attempt(equation.pattern(), equation.target())) {
      return flex != null ? Method.IDENTITY_CLOSURE : Method.IDENTITY_SUBSTITUTION;
    }
    return null;
  }

  /** Lifts the rest of the target's vector over as many entries as the pattern lists. */
  private boolean lift(Flex flex, Term.Closure target) {
    if (!target.vec().sorts().equals(flex.vec().sorts())) {
      return false;
    }
    Vec vec = Vec.tabulate(target.vec().sorts(), s -> rest(flex.vec().get(s), target.vec().get(s)));
    for (Sort sort : vec.sorts()) {
      vec = lift(vec, sort, flex.vec().get(sort));
    }
    return assign(flex, Sigma.closure(target.headAtom(), vec), target);
  }

  private static Subst rest(Subst pattern, Subst target) {
    if (pattern instanceof Subst.Block block) {
      return rest(block.rest(), Blocks.rest(block.size(), target));
    }
    return pattern instanceof Subst.Cons cons && target instanceof Subst.Cons
        ? rest(cons.rest(), Sigma.drop(1, target))
        : target;
  }

  private static Vec lift(Vec vec, Sort sort, Subst pattern) {
    if (pattern instanceof Subst.Block block) {
      return lift(vec, sort, block.rest()).lift(sort, block.size());
    }
    return pattern instanceof Subst.Cons cons ? lift(vec, sort, cons.rest()).lift(sort) : vec;
  }

  private boolean attempt(Expr pattern, Expr target) {
    int mark = assignment.mark();
    Equation equation = new Equation(pattern, target, Equation.HINT);
    // Only normal forms show whether a closure is a bare atom.
    Equation now =
        pattern instanceof Term.Closure
            ? equation.resolve(assignment)
            : equation.resolveHeads(assignment);
    return sigmaMin(now.pattern(), now.target()) || undo(mark);
  }

  /** The function of the paper's Figure 2. */
  private boolean sigmaMin(Expr pattern, Expr target) {
    if (pattern.equals(target)) {
      return true;
    }
    Flex flex = Flex.of(pattern);
    Flex evar = Flex.of(target);
    if (flex != null && flex.bare()) {
      return assign(flex, target, target);
    }
    if (evar != null && evar.bare()) {
      return assign(evar, pattern, pattern);
    }
    if (flex != null) {
      return closure(flex, target);
    }
    if (!Shapes.sameHead(pattern, target)) {
      return false;
    }
    // A bare atom is not written as a closure, so only the fourth heuristic matches it with one.
    if (target instanceof Term.Closure atom
        && atom.vec().isIdentity()
        && !((Term.Closure) pattern).vec().isIdentity()) {
      return false;
    }
    return all(new Equation(pattern, target, Equation.HINT).parts());
  }

  private boolean closure(Flex flex, Expr target) {
    if (flex.unknown().sort() == Sort.INDEX && flex.vec().get(Sort.INDEX) instanceof Subst.Shift) {
      Expr index = Factors.indices(target);
      Subst.Shift shift = (Subst.Shift) flex.vec().get(Sort.INDEX);
      Vec by = Vec.of(Sort.INDEX, new Subst.Shift(Sort.INDEX, shift.start()));
      return index != null && assign(flex, Factors.fold(index, by), target);
    }
    if (target instanceof Term.Closure closure
        && closure.headAtom().sort() == flex.unknown().sort()
        && !closure.vec().isIdentity()
        && assign(flex, closure.headAtom().term(), target)) {
      return true;
    }
    folded = true;
    return flex.unknown().sort() == target.sort()
        && fold(flex, new Lifted(flex.vec()), target, target);
  }

  /** Takes the vector from the leftmost closure in {@code part}, or from a factor of that. */
  private boolean fold(Flex flex, Lifted lifted, Expr part, Expr target) {
    if (flex.vec().ground()) {
      return assign(flex, Factors.fold(target, flex.vec()), target);
    }
    if (part instanceof Term.Con con) {
      for (int i = 0; i < con.parts().size(); i++) {
        Expr field = con.parts().get(i);
        if (lifted.affects(field.sort()) && !isVariable(field)) {
          return fold(flex, lifted.under(con, i), field, target);
        }
      }
      return false;
    }
    Atom atom = part.headAtom();
    // An entry σ i is an atom to the paper, so its vector is the one that follows σ.
    boolean entry = part instanceof Term && atom != null && atom.sort() == Sort.INDEX;
    if (atom != null
        && !entry
        && lifted.affects(part.sort())
        && takeVector(flex, lifted, part, target)) {
      return true;
    }
    List<? extends Expr> parts = part.parts();
    return !parts.isEmpty() && fold(flex, lifted, parts.get(parts.size() - 1), target);
  }

  private static boolean isVariable(Expr expr) {
    return Shapes.tailOf(expr) instanceof Subst.Shift;
  }

  /** Matches the pattern's vector with that of a closure or composition, and folds by it. */
  private boolean takeVector(Flex flex, Lifted lifted, Expr part, Expr target) {
    List<Equation> equations = Guesses.sameVector(lifted, part.parts());
    int mark = assignment.mark();
    if (equations.isEmpty() || !all(equations)) {
      return undo(mark);
    }
    Vec known = flex.vec().map(subst -> (Subst) assignment.resolve(subst));
    return assign(flex, Factors.fold(target, known), target) || undo(mark);
  }

  /** Gives the unknown this value, if the pattern then matches the target. */
  private boolean assign(Flex flex, @Nullable Expr value, Expr target) {
    Unknown unknown = flex.unknown();
    if (value == null
        || value.mentions(unknown)
        || !assignment.resolve(unknown.expr()).equals(unknown.expr())) {
      return false;
    }
    int mark = assignment.mark();
    assignment.put(unknown, value);
    return attempt(Sigma.act(value, flex.vec()), target) || undo(mark);
  }

  private boolean all(List<Equation> equations) {
    for (Equation equation : equations) {
      if (!attempt(equation.pattern(), equation.target())) {
        return false;
      }
    }
    return true;
  }

  private boolean undo(int mark) {
    assignment.undo(mark);
    return false;
  }
}
