package asapply.match;

import asapply.calculus.Assignment;
import asapply.calculus.Expr;
import asapply.calculus.Unknown;
import asapply.match.Problem.Support;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tells the hypotheses that speak for a solution from those that only fix what it discards. */
final class VacuousSupport {
  private final Problem problem;
  private final Solution solution;
  private final Map<Unknown, Boolean> used = new HashMap<>();

  private VacuousSupport(Problem problem, Solution solution) {
    this.problem = problem;
    this.solution = solution;
  }

  /**
   * Those of the supports that bear on the choice among solutions only through discarded values.
   */
  static List<Support> among(
      List<Support> supports, Problem problem, CommonSolution common, Solution solution) {
    VacuousSupport test = new VacuousSupport(problem, solution);
    List<Support> vacuous = new ArrayList<>();
    boolean anyDirect = false;
    for (Support support : supports) {
      List<Unknown> open = Problem.unknownsOf(support.equations());
      open.removeIf(unknown -> !common.leavesOpen(unknown));
      boolean direct = false;
      for (Unknown unknown : open) {
        direct = direct || test.uses(unknown);
      }
      anyDirect |= direct;
      if (!direct && !open.isEmpty()) {
        vacuous.add(support);
      }
    }
    return anyDirect || vacuous.isEmpty() ? vacuous : supports;
  }

  /** Whether some equation would fail with another value for the unknown. */
  private boolean uses(Unknown unknown) {
    Boolean known = used.get(unknown);
    if (known == null) {
      Map<Unknown, Expr> others = new HashMap<>(solution.values());
      others.remove(unknown);
      Assignment rest = Assignment.of(others);
      known = false;
      for (Equation equation : problem.equations()) {
        if (equation.pattern().mentions(unknown) || equation.target().mentions(unknown)) {
          known =
              known
                  || rest.resolve(equation.pattern()).mentions(unknown)
                  || rest.resolve(equation.target()).mentions(unknown);
        }
      }
      used.put(unknown, known);
    }
    return known;
  }
}
