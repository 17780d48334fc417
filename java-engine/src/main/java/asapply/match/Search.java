package asapply.match;

import asapply.calculus.Assignment;
import asapply.calculus.Expr;
import asapply.calculus.Unknown;
import asapply.limits.Limits;
import asapply.match.Outcome.End;
import asapply.match.Problem.Support;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Enumerates solutions without duplicates, best first: those that make more premises match, then
 * the one spelled in the text, then the paper's, then those whose substitutions the goal shows,
 * then those that abstract more.
 */
public final class Search {
  public static final int DEFAULT_BUDGET = Limits.DEFAULT_BUDGET;

  /** Receives the solutions. */
  public interface Consumer {
    /** Returns whether the solution counts. It does not if the caller finds it ill-typed. */
    boolean accept(Solution solution);

    boolean satisfied();

    /** Chooses values for the free unknowns of a solution. */
    default Solution complete(Solution solution) {
      return solution.fill(solution::identityFor);
    }
  }

  private final Problem problem;
  private final int steps;
  private final Consumer consumer;
  private final Assignment assignment;
  private final Agenda agenda;
  private final Budget budget;
  private final Simplifier simplifier;
  private final Explorer explorer;
  private final Set<List<Expr>> seen = new HashSet<>();
  private final List<Support> support = new ArrayList<>();
  private final Map<Integer, List<Solution>> demoted = new HashMap<>();
  private int idle;
  private int count;
  private boolean infinite;

  private Search(Problem problem, int steps, Consumer consumer) {
    this.problem = problem;
    this.steps = steps;
    this.consumer = consumer;
    this.budget = new Budget(steps);
    this.assignment = new Assignment(problem.theory());
    this.agenda = new Agenda(assignment);
    this.simplifier = new Simplifier(agenda, budget, problem.theory());
    this.explorer = new Explorer(agenda, simplifier, budget);
  }

  /** Each stage of the search, such as ranking and the final enumeration, gets {@code steps}. */
  public static Outcome run(Problem problem, int steps, Consumer consumer) {
    Search search = new Search(problem, steps, consumer);
    End end = search.run();
    return new Outcome(search.count, end, search.simplifier.clash());
  }

  /** Adds the best solutions to the list, until it has {@code limit}. */
  public static Outcome collect(Problem problem, int steps, int limit, List<Solution> into) {
    return run(
        problem,
        steps,
        new Consumer() {
          @Override
          public boolean accept(Solution solution) {
            return into.add(solution);
          }

          @Override
          public boolean satisfied() {
            return into.size() >= limit;
          }
        });
  }

  private End run() {
    try {
      if (!simplifier.start(problem.equations())) {
        return simplifier.guessed() ? End.INCOMPLETE : End.EXHAUSTED;
      }
    } catch (Budget.Spent spent) {
      return End.OUT_OF_BUDGET;
    }
    CommonSolution common = new CommonSolution(problem, assignment, agenda::awaits);
    boolean single = agenda.solved() && common.undecided().isEmpty();
    PaperStrategy.Result paper = single ? null : PaperStrategy.solve(problem);
    List<List<Equation>> seeds = new ArrayList<>();
    if (!single && !problem.spelled().isEmpty()) {
      seeds.add(problem.spelled());
    }
    if (paper != null && !paper.guessedIdentity()) {
      seeds.add(hints(paper.solution()));
    }
    if (!rank(common, seeds)
        || !sow(common, seeds)
        || !offerDemoted(common, 0)
        || !sow(common, Guesses.from(agenda.equations()))) {
      return End.STOPPED;
    }
    End end = enumerate(common, single);
    if (end != End.STOPPED && end != End.EXHAUSTED && paper != null && paper.guessedIdentity()) {
      // The identity comes last, but it comes.
      sow(common, List.of(hints(paper.solution())));
    }
    return end;
  }

  static List<Equation> hints(Solution solution) {
    List<Equation> hints = new ArrayList<>();
    for (Map.Entry<Unknown, Expr> entry : solution.values().entrySet()) {
      hints.add(new Equation(entry.getKey().expr(), entry.getValue(), Equation.HINT));
    }
    return hints;
  }

  /** Visits the solutions that extend partial ones. Returns whether to go on. */
  private boolean sow(CommonSolution common, List<List<Equation>> seeds) {
    budget.allow(steps);
    for (List<Equation> seed : seeds) {
      if (!attempt(common, seed)) {
        return false;
      }
    }
    return true;
  }

  /** Visits every solution that the moves reach. Only this pass bears on the verdict. */
  private End enumerate(CommonSolution common, boolean single) {
    Agenda.Mark mark = agenda.mark();
    budget.allow(steps);
    simplifier.forget();
    try {
      if (!explorer.explore(() -> offer(common)) && !single) {
        return End.STOPPED;
      }
      return infinite || simplifier.guessed() ? End.INCOMPLETE : End.EXHAUSTED;
    } catch (Budget.Spent spent) {
      mark.restore();
      return End.OUT_OF_BUDGET;
    }
  }

  /** Visits the solutions under which some premise matches, those with more matches first. */
  private boolean rank(CommonSolution common, List<List<Equation>> seeds) {
    Agenda.Mark mark = agenda.mark();
    budget.allow(steps);

    try {
      RankedPremises premises =
          RankedPremises.of(problem.premises(), common.undecided(), explorer, assignment);
      premises.supportIdle(assignment, budget, problem.theory(), support);
      idle = support.size();
      List<List<Support>> deciding = premises.deciding();
      for (int skips = 0; skips < deciding.size(); skips++) {
        int allowed = skips;
        for (List<Equation> seed : seeds) {
          if (!explorer.assume(seed, () -> choose(common, deciding, allowed))) {
            return false;
          }
        }
        if (!offerDemoted(common, deciding.size() - skips) || !choose(common, deciding, skips)) {
          return false;
        }
      }
    } catch (Budget.Spent spent) {
      // The order is then less well informed, but no solution is lost.
      mark.restore();
      support.subList(idle, support.size()).clear();
    }
    return true;
  }

  /** Matches all the premises but exactly {@code skips}. Returns whether to go on. */
  private boolean choose(CommonSolution common, List<List<Support>> premises, int skips) {
    if (premises.isEmpty()) {
      return attempt(common, List.of());
    }
    List<Expr> settled = settled(common);
    List<List<Support>> rest = premises.subList(1, premises.size());
    for (Support candidate : skips <= rest.size() ? premises.get(0) : List.<Support>of()) {
      if (seen.contains(settled)) {
        return true;
      }
      support.add(candidate);
      boolean goOn = explorer.assume(candidate.equations(), () -> choose(common, rest, skips));
      support.remove(support.size() - 1);
      if (!goOn) {
        return false;
      }
    }
    return skips == 0 || seen.contains(settled) || choose(common, rest, skips - 1);
  }

  /** The key of the solution, if further premises can no longer change it. */
  private @Nullable List<Expr> settled(CommonSolution common) {
    if (!agenda.solved()) {
      return null;
    }
    for (Unknown unknown : common.undecided()) {
      if (!assignment.resolve(unknown.expr()).ground()) {
        return null;
      }
    }
    return common.key(common.solution(support));
  }

  /** Explores under a guess, which may use only a share of the budget. */
  private boolean attempt(CommonSolution common, List<Equation> guess) {
    Agenda.Mark mark = agenda.mark();
    long end = budget.used() + budget.left();
    budget.allow(budget.left() / 2);
    try {
      return explorer.assume(guess, () -> explorer.explore(() -> offer(common)));
    } catch (Budget.Spent spent) {
      mark.restore();
      return true;
    } finally {
      budget.allow(end - budget.used());
    }
  }

  private boolean offer(CommonSolution common) {
    budget.spend(common.undecided().size());
    Solution solution = common.solution(support);
    List<Support> deciding = support.subList(idle, support.size());
    List<Support> vacuous =
        deciding.isEmpty() ? deciding : VacuousSupport.among(deciding, problem, common, solution);
    if (vacuous.isEmpty()) {
      return offer(common, solution);
    }
    demoted
        .computeIfAbsent(deciding.size() - vacuous.size(), unused -> new ArrayList<>())
        .add(solution.withVacuous(vacuous));
    return true;
  }

  /** Offers the solutions that were met earlier, but have just so many hypotheses for them. */
  private boolean offerDemoted(CommonSolution common, int supports) {
    for (Solution solution : demoted.getOrDefault(supports, List.of())) {
      if (!offer(common, solution)) {
        return false;
      }
    }
    return true;
  }

  private boolean offer(CommonSolution common, Solution solution) {
    if (solution.free().isEmpty()) {
      return accept(common, solution);
    }
    infinite = true;
    return accept(common, consumer.complete(solution.extendTails()))
        && accept(common, consumer.complete(solution));
  }

  private boolean accept(CommonSolution common, Solution solution) {
    if (seen.add(common.key(solution)) && consumer.accept(solution)) {
      count++;
    }
    return !consumer.satisfied();
  }
}
