package asapply.match;

import asapply.calculus.Assignment;
import asapply.calculus.Expr;
import asapply.calculus.Unknown;
import asapply.match.Outcome.End;
import asapply.match.Problem.Support;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Enumerates solutions without duplicates, best first: those that make more premises match, and
 * among those the ones that follow an earlier <em>lead</em>. The leads are the values spelled in
 * the text, the paper's solution, and the substitutions that the goal shows. The rest come in the
 * order of how much they abstract.
 */
public final class Search {
  /** Receives the solutions. */
  public interface Consumer {
    /** Returns whether the solution counts. It does not if the caller finds it ill-typed. */
    boolean accept(Solution solution);

    boolean satisfied();

    /** Chooses values for the free unknowns of a solution. */
    default Solution complete(Solution solution) {
      return solution.fill(solution::identityFor);
    }

    /** For each premise, the quantified hypotheses that may match it. Empty if none is to count. */
    default List<List<Support>> quantified() {
      return List.of();
    }

    /** Whether they bring a solution to the front. If not, each solution only names its own. */
    default boolean weighsQuantified() {
      return false;
    }
  }

  private static final List<List<Equation>> NO_LEAD = List.of(List.of());

  private final Problem problem;
  private final int steps;
  private final Consumer consumer;
  private final Assignment assignment;
  private final Agenda agenda;
  private final Budget budget;
  private final Propagator propagator;
  private final Explorer explorer;
  private final Set<List<Expr>> seen = new HashSet<>();
  private final List<Support> support = new ArrayList<>();
  private final Map<Integer, List<Solution>> demoted = new HashMap<>();
  private final List<List<Equation>> leads = new ArrayList<>();
  private boolean weighing;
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
    this.propagator = new Propagator(agenda, budget, problem.theory());
    this.explorer = new Explorer(agenda, propagator, budget);
  }

  /** Each stage of the search, such as ranking and the final enumeration, gets {@code steps}. */
  public static Outcome run(Problem problem, int steps, Consumer consumer) {
    Search search = new Search(problem, steps, consumer);
    End end = search.run();
    return new Outcome(search.count, end, search.propagator.clash());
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
      if (!propagator.start(problem.equations())) {
        return propagator.guessed() ? End.INCOMPLETE : End.EXHAUSTED;
      }
    } catch (Budget.Spent spent) {
      return End.OUT_OF_BUDGET;
    }
    CommonSolution common = new CommonSolution(problem, assignment, agenda::awaits);
    boolean single = agenda.solved() && common.undecided().isEmpty();
    PaperStrategy.Result paper = single ? null : PaperStrategy.solve(problem);
    if (!single && !problem.spelled().isEmpty()) {
      leads.add(problem.spelled());
    }
    if (paper != null && !paper.guessedIdentity()) {
      leads.add(hints(paper.solution()));
    }
    List<List<Equation>> shown = Guesses.from(agenda.equations());
    List<List<Equation>> unsupported =
        Stream.of(leads, shown, NO_LEAD).flatMap(List::stream).toList();
    if (!within(steps, () -> supported(common))
        || !within(steps, () -> weighQuantified(common, unsupported) && follow(common, leads))
        || !offerDemoted(common, 0)
        || !within(steps, () -> follow(common, shown))) {
      return End.STOPPED;
    }
    End end = enumerate(common, single);
    if (end != End.STOPPED && end != End.EXHAUSTED && paper != null && paper.guessedIdentity()) {
      // The identity comes last, but it comes.
      within(steps, () -> attempt(common, hints(paper.solution())));
    }
    return end;
  }

  private static List<Equation> hints(Solution solution) {
    List<Equation> hints = new ArrayList<>();
    solution
        .values()
        .forEach((unknown, value) -> hints.add(new Equation(unknown.expr(), value, Equation.HINT)));
    return hints;
  }

  /**
   * Runs a pass that only orders the solutions, so that none is lost if it runs out of steps. Like
   * each pass, it returns whether to go on.
   */
  private boolean within(long allowed, BooleanSupplier pass) {
    Agenda.Mark mark = agenda.mark();
    int supports = support.size();
    long end = budget.used() + budget.left();
    budget.allow(allowed);
    try {
      return pass.getAsBoolean();
    } catch (Budget.Spent spent) {
      mark.restore();
      support.subList(Math.max(supports, idle), support.size()).clear();
      return true;
    } finally {
      budget.allow(end - budget.used());
    }
  }

  private boolean follow(CommonSolution common, List<List<Equation>> guesses) {
    return guesses.stream().allMatch(guess -> attempt(common, guess));
  }

  private boolean attempt(CommonSolution common, List<Equation> guess) {
    return explore(guess, () -> offer(common));
  }

  /** Explores under a guess, which may use only a share of the budget. */
  private boolean explore(List<Equation> guess, BooleanSupplier leaf) {
    return within(budget.left() / 2, () -> explorer.assume(guess, () -> explorer.explore(leaf)));
  }

  /** Visits every solution that the moves reach. Only this pass bears on the verdict. */
  private End enumerate(CommonSolution common, boolean single) {
    Agenda.Mark mark = agenda.mark();
    budget.allow(steps);
    propagator.forget();
    try {
      if (!explorer.explore(() -> offer(common)) && !single) {
        return End.STOPPED;
      }
      return infinite || propagator.guessed() ? End.INCOMPLETE : End.EXHAUSTED;
    } catch (Budget.Spent spent) {
      mark.restore();
      return End.OUT_OF_BUDGET;
    }
  }

  /** Visits the solutions under which some premise matches, those with more matches first. */
  private boolean supported(CommonSolution common) {
    RankedPremises premises =
        RankedPremises.of(problem.premises(), common.undecided(), explorer, assignment);
    support.addAll(RankedPremises.matching(premises.idle(), assignment, budget, problem.theory()));
    idle = support.size();
    List<List<Support>> deciding = premises.deciding();
    for (int skips = 0; skips < deciding.size(); skips++) {
      if (!choose(common, deciding, skips, leads)
          || !offerDemoted(common, deciding.size() - skips)
          || !choose(common, deciding, skips, NO_LEAD)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Lets quantified hypotheses match the premises that are left, before any solution is accepted.
   * The solution that comes next under one of these leads stays first if it does as well as any.
   */
  private boolean weighQuantified(CommonSolution common, List<List<Equation>> upcoming) {
    if (count > 0 || weighing || !consumer.weighsQuantified()) {
      return true;
    }
    List<Equation> kept = new ArrayList<>();
    support.subList(0, idle).forEach(each -> kept.addAll(each.equations()));
    BooleanSupplier pass =
        () -> {
          List<List<Support>> left =
              RankedPremises.of(quantifiedLeft(), common.undecided(), explorer, assignment)
                  .deciding();
          List<List<Equation>> order = new ArrayList<>(NO_LEAD);
          BooleanSupplier leadWithFirst =
              () -> {
                order.add(0, hints(common.solution(support)));
                return false;
              };
          return left.isEmpty()
              || upcoming.stream().allMatch(lead -> explore(lead, leadWithFirst))
              || IntStream.range(0, left.size()).allMatch(n -> choose(common, left, n, order));
        };
    weighing = true;
    within(budget.left() / 2, () -> explorer.assume(kept, pass));
    weighing = false;
    return count == 0 || !consumer.satisfied();
  }

  /** The quantified hypotheses for the premises that have no support. */
  private List<List<Support>> quantifiedLeft() {
    List<List<Support>> left = new ArrayList<>();
    for (int i = 0; i < problem.premises().size(); i++) {
      if (Collections.disjoint(problem.premises().get(i), support)
          && !consumer.quantified().isEmpty()) {
        left.add(consumer.quantified().get(i));
      }
    }
    return left;
  }

  private boolean choose(
      CommonSolution common, List<List<Support>> premises, int skips, List<List<Equation>> order) {
    return order.stream().allMatch(lead -> chooseUnder(lead, common, premises, skips));
  }

  /** Matches all the premises but exactly {@code skips}. */
  private boolean chooseUnder(
      List<Equation> lead, CommonSolution common, List<List<Support>> premises, int skips) {
    if (isBarren(common, lead)) {
      return true;
    }
    if (premises.isEmpty()) {
      return weighQuantified(common, List.of(lead)) && attempt(common, lead);
    }
    List<List<Support>> rest = premises.subList(1, premises.size());
    for (Support candidate : skips <= rest.size() ? premises.get(0) : List.<Support>of()) {
      support.add(candidate);
      boolean goOn =
          explorer.assume(candidate.equations(), () -> chooseUnder(lead, common, rest, skips));
      support.remove(support.size() - 1);
      if (!goOn) {
        return false;
      }
    }
    return skips == 0 || chooseUnder(lead, common, rest, skips - 1);
  }

  /** Whether the lead clashes, or leaves only a solution that has been seen. */
  private boolean isBarren(CommonSolution common, List<Equation> lead) {
    return explorer.assume(lead, () -> seen.contains(settled(common)));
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

  private boolean offer(CommonSolution common) {
    budget.spend(common.undecided().size());
    Solution solution = common.solution(support);
    List<Support> deciding = support.subList(idle, support.size());
    List<Support> vacuous = VacuousSupport.among(deciding, problem, common, solution);
    if (!consumer.weighsQuantified()) {
      List<Support> further =
          RankedPremises.matching(quantifiedLeft(), assignment, budget, problem.theory());
      further.removeAll(VacuousSupport.among(further, problem, common, solution));
      solution = solution.supportedBy(further);
    }
    if (weighing) {
      return !vacuous.isEmpty() || (offer(common, solution) && count == 0);
    }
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
