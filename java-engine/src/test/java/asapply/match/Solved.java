package asapply.match;

import static org.junit.jupiter.api.Assertions.assertEquals;

import asapply.calculus.Assignment;
import asapply.limits.Limits;
import java.util.ArrayList;
import java.util.List;

/** The best solutions of a problem, each checked against its equations. */
record Solved(List<Solution> solutions, Outcome outcome) {
  static Solved of(Problem problem, int limit) {
    return of(problem, limit, Limits.DEFAULT_BUDGET);
  }

  static Solved of(Problem problem, int limit, int budget) {
    List<Solution> solutions = new ArrayList<>();
    Outcome outcome = Search.collect(problem, budget, limit, solutions);
    solutions.forEach(solution -> check(problem, solution));
    return new Solved(solutions, outcome);
  }

  static void check(Problem problem, Solution solution) {
    Assignment values = Assignment.of(solution.values());
    for (Equation equation : problem.equations()) {
      assertEquals(
          values.resolve(equation.target()),
          values.resolve(equation.pattern()),
          () -> solution.values() + " does not solve " + equation);
    }
  }

  Solution first() {
    return solutions.get(0);
  }
}
