package asapply.match;

import asapply.calculus.Assignment;
import asapply.calculus.Expr;
import asapply.match.Outcome.End;
import asapply.match.Problem.Support;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * Enumerates solutions without duplicates, best first: those that make more premises match, then
 * the one spelled in the text, then the paper's, then those that abstract more.
 */
public final class Search {
  public static final int DEFAULT_BUDGET = 200_000;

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
  private final Assignment assignment = new Assignment();
  private final Budget budget;
  private final Simplifier simplifier;
  private final Explorer explorer;
  private final Set<List<Expr>> seen = new HashSet<>();
  private final List<Support> support = new ArrayList<>();
  private int count;
  private boolean infinite;

  private Search(Problem problem, int steps, Consumer consumer) {
    this.problem = problem;
    this.steps = steps;
    this.consumer = consumer;
    this.budget = new Budget(steps);
    this.simplifier = new Simplifier(assignment, budget);
    this.explorer = new Explorer(assignment, simplifier);
  }

  /** Ranking by premises and the enumeration itself get {@code steps} steps each. */
  public static Outcome run(Problem problem, int steps, Consumer consumer) {
    Search search = new Search(problem, steps, consumer);
    End end;
    try {
      end = search.run();
    } catch (Budget.Spent spent) {
      end = End.OUT_OF_BUDGET;
    }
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
    List<Choice> root = simplifier.simplify(problem.equations(), List.of());
    boolean guessed = simplifier.guessed();
    if (root == null) {
      return guessed ? End.INCOMPLETE : End.EXHAUSTED;
    }
    if (root.isEmpty()) {
      Solution only = Solution.of(problem, assignment, List.of());
      if (only.free().isEmpty()) {
        // Premises have nothing to choose, so they must not instantiate the goal's evars.
        List<Support> best = new ArrayList<>();
        rank(root, List.of(List.of()), () -> !best.addAll(support));
        offer(new Solution(only.values(), only.free(), best));
        return guessed ? End.INCOMPLETE : End.EXHAUSTED;
      }
    }
    List<List<Equation>> seeds = seeds();
    if (!rank(root, seeds, this::leaf)) {
      return End.STOPPED;
    }
    budget.refill(steps);
    for (List<Equation> seed : seeds.subList(0, seeds.size() - 1)) {
      if (!assume(seed, root, next -> explorer.explore(next, this::leaf))) {
        return End.STOPPED;
      }
    }
    simplifier.forget();
    explorer.watch();
    if (!explorer.explore(root, this::leaf)) {
      return End.STOPPED;
    }
    boolean unsure = guessed || infinite || simplifier.guessed() || explorer.incomplete();
    return unsure ? End.INCOMPLETE : End.EXHAUSTED;
  }

  /** Partial solutions to try first. The last is empty. */
  private List<List<Equation>> seeds() {
    List<List<Equation>> seeds = new ArrayList<>();
    if (!problem.spelled().isEmpty()) {
      seeds.add(problem.spelled());
    }
    PaperStrategy.Result paper = PaperStrategy.solve(problem);
    if (paper != null && !paper.guessedIdentity()) {
      List<Equation> seed = new ArrayList<>();
      paper
          .solution()
          .values()
          .forEach(
              (unknown, value) -> seed.add(new Equation(unknown.expr(), value, Equation.HINT)));
      seeds.add(seed);
    }
    seeds.add(List.of());
    return seeds;
  }

  /** Visits the solutions under which some premise matches, those with more matches first. */
  private boolean rank(List<Choice> root, List<List<Equation>> seeds, BooleanSupplier leaf) {
    int mark = assignment.mark();
    budget.refill(steps);
    try {
      List<List<Support>> premises = plausible(root);
      for (int skips = 0; skips < premises.size(); skips++) {
        for (List<Equation> seed : seeds) {
          int allowed = skips;
          if (!assume(seed, root, next -> choose(premises, allowed, next, leaf))) {
            return false;
          }
        }
      }
    } catch (Budget.Spent spent) {
      // The order is then less well informed, but no solution is lost.
      assignment.undo(mark);
      support.clear();
    }
    return true;
  }

  /** Drops the hypotheses that clash with the conclusion alone, and the premises left with none. */
  private List<List<Support>> plausible(List<Choice> root) {
    List<List<Support>> premises = new ArrayList<>();
    for (List<Support> candidates : problem.premises()) {
      List<Support> kept = new ArrayList<>(candidates);
      kept.removeIf(candidate -> assume(candidate.equations(), root, next -> false));
      if (!kept.isEmpty()) {
        premises.add(kept);
      }
    }
    return premises;
  }

  /** Matches all the premises but exactly {@code skips}. */
  private boolean choose(
      List<List<Support>> premises, int skips, List<Choice> choices, BooleanSupplier leaf) {
    if (premises.isEmpty()) {
      return explorer.explore(choices, leaf);
    }
    List<List<Support>> rest = premises.subList(1, premises.size());
    for (Support candidate : skips <= rest.size() ? premises.get(0) : List.<Support>of()) {
      support.add(candidate);
      boolean goOn =
          assume(candidate.equations(), choices, next -> choose(rest, skips, next, leaf));
      support.remove(support.size() - 1);
      if (!goOn) {
        return false;
      }
    }
    return skips == 0 || choose(rest, skips - 1, choices, leaf);
  }

  private interface Continuation {
    boolean goOn(List<Choice> choices);
  }

  /** Runs the continuation under more equations, unless they clash. Returns whether to go on. */
  private boolean assume(List<Equation> equations, List<Choice> choices, Continuation then) {
    int mark = assignment.mark();
    List<Choice> next = simplifier.simplify(equations, choices);
    boolean goOn = next == null || then.goOn(next);
    assignment.undo(mark);
    return goOn;
  }

  private boolean leaf() {
    budget.spend();
    Solution solution = Solution.of(problem, assignment, support);
    if (!solution.free().isEmpty()) {
      infinite = true;
      solution = consumer.complete(solution);
    }
    if (seen.add(new ArrayList<>(solution.values().values()))) {
      offer(solution);
    }
    return !consumer.satisfied();
  }

  private void offer(Solution solution) {
    if (consumer.accept(solution)) {
      count++;
    }
  }
}
