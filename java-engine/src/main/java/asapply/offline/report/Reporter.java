package asapply.offline.report;

import asapply.calculus.Assignment;
import asapply.calculus.Expr;
import asapply.calculus.Unknown;
import asapply.match.Clash;
import asapply.match.Outcome;
import asapply.match.PaperStrategy;
import asapply.match.Problem;
import asapply.match.Search;
import asapply.match.Solution;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Solves problems and makes their reports. Deep terms need a thread with a large stack.
 *
 * @param limit how many solutions a report lists at most
 * @param budget the steps of the search
 */
public record Reporter(Strategy strategy, int limit, int budget) {
  /** The method of a problem that the paper's strategy does not solve. */
  public static final String FULL_SEARCH = "full search";

  /** Solves the problem. {@code written} holds its equations as the user gave them. */
  public Report report(List<String> written, Problem problem) {
    List<Solution> solutions = new ArrayList<>();
    if (strategy == Strategy.PAPER) {
      PaperStrategy.Result paper = PaperStrategy.solve(problem);
      if (paper != null) {
        solutions.add(paper.solution().fill(paper.solution()::identityFor));
      }
      String why = paper == null ? "finds none, which proves nothing" : "stops at one solution";
      return new Report(
          written,
          normalForms(problem),
          answers(solutions),
          "cut off",
          "the paper's strategy " + why,
          paper == null ? null : paper.method().label(),
          null);
    }
    // One more tells whether the limit cut anything off.
    int wanted = limit == Integer.MAX_VALUE ? limit : limit + 1;
    Outcome outcome = Search.collect(problem, budget, wanted, solutions);
    return describe(
        written, problem, solutions.subList(0, Math.min(limit, solutions.size())), outcome);
  }

  /** The report of a search that the caller has run. */
  public static Report describe(
      List<String> written, Problem problem, List<Solution> solutions, Outcome outcome) {
    PaperStrategy.Result paper = solutions.isEmpty() ? null : PaperStrategy.solve(problem);
    return new Report(
        written,
        normalForms(problem),
        answers(solutions),
        outcome.verdict(),
        cutOff(outcome.end()),
        paper != null ? paper.method().label() : solutions.isEmpty() ? null : FULL_SEARCH,
        solutions.isEmpty() ? failure(problem, outcome.clash()) : null);
  }

  private static @Nullable String cutOff(Outcome.End end) {
    return switch (end) {
      case EXHAUSTED -> null;
      case INCOMPLETE -> "the problem is outside the complete fragment";
      case STOPPED -> "the limit on solutions was reached";
      case OUT_OF_BUDGET -> "the budget of steps ran out";
    };
  }

  private static List<String> normalForms(Problem problem) {
    return problem.equations().stream().map(Object::toString).toList();
  }

  private static Report.@Nullable Failure failure(Problem problem, @Nullable Clash clash) {
    if (clash == null) {
      return null;
    }
    List<Integer> sources = problem.equations().stream().map(e -> e.source()).toList();
    return new Report.Failure(
        sources.indexOf(clash.equation().source()) + 1,
        clash.equation().pattern().toString(),
        clash.equation().target().toString(),
        clash.reason().text());
  }

  private static List<Report.Answer> answers(List<Solution> solutions) {
    return solutions.stream().map(Reporter::answer).toList();
  }

  private static Report.Answer answer(Solution solution) {
    Assignment names = numberAuxiliaries(solution);
    Map<String, String> values = new LinkedHashMap<>();
    for (Map.Entry<Unknown, Expr> entry : solution.values().entrySet()) {
      if (!entry.getValue().equals(entry.getKey().expr())) {
        String name = entry.getKey().name();
        while (values.containsKey(name)) {
          name += "'";
        }
        values.put(name, names.resolve(entry.getValue()).toString());
      }
    }
    return new Report.Answer(
        values, solution.support().stream().map(s -> s.hypothesis().toString()).toList());
  }

  /** The parts of an unknown share its name, so those left open are shown as ?_1, ?_2, .... */
  private static Assignment numberAuxiliaries(Solution solution) {
    Set<Unknown> open = new LinkedHashSet<>();
    solution.values().values().forEach(value -> value.addUnknownsTo(open));
    Assignment names = new Assignment();
    for (Unknown unknown : open) {
      if (unknown.role() == Unknown.Role.AUXILIARY) {
        String name = "_" + (names.mark() + 1);
        names.put(
            unknown, new Unknown(name, unknown.sort(), unknown.function(), unknown.role()).expr());
      }
    }
    return names;
  }
}
