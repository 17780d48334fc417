package asapply.tactic.auto;

import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.tactic.auto.ProofSearch.Viewed;
import asapply.tactic.cases.Opening;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Says where a search that failed got stuck. It follows the subject of each goal that cannot be
 * proved, and takes the rule with which the largest share of the proof goes through.
 */
final class BestAttempt {
  /** Enough for a branch with one detour. */
  private static final int ALLOWANCE = 12;

  /** The share of a goal that is proved, from 0 to 1, and the goals that are left. */
  record Progress(double share, List<Derivation> stuck) {}

  private final Kernel kernel;
  private final Subjects subjects;
  private final ProofSearch search;
  private final StepBudget budget;
  private final long slice;
  private long left;

  BestAttempt(Kernel kernel, Subjects subjects, ProofSearch search, StepBudget budget, int steps) {
    this.kernel = kernel;
    this.subjects = subjects;
    this.search = search;
    this.budget = budget;
    this.slice = steps / 10;
    this.left = steps;
  }

  Progress of(Derivation root, int depth) {
    return descend(new SearchGoal(root, depth, Integer.MAX_VALUE, true, List.of()), true);
  }

  /** At the root, a rule that fits any goal counts too, if nothing else gets anywhere. */
  private Progress descend(SearchGoal goal, boolean root) {
    Derivation derivation = goal.derivation();
    Derivation here =
        new Derivation(Metas.resolve(derivation.statement), derivation.scope, Opening.NONE);
    Progress best = new Progress(0, List.of(here));
    try {
      GoalTable.View view = metered(() -> search.view(List.of(goal)).get(0).view());
      boolean followed = false;
      for (GoalTable.Moves moves : metered(() -> search.options(view.goal()))) {
        Option option = moves.option;
        boolean introduces = option.source == Option.Source.INTRODUCTION;
        boolean direct = option.price < Option.DETOUR;
        if (introduces ? option.price > 0 : goal.depth() <= 1 || !(direct || (root && !followed))) {
          continue;
        }
        try (var trial = kernel.metas().trial()) {
          List<SearchGoal> premises =
              metered(() -> moves.at(0))
                  .flatMap(move -> goal.apply(move, view, 0, kernel.metas()))
                  .orElse(List.of());
          if (introduces) {
            return descend(premises.get(0), root);
          }
          Progress progress = premises(premises);
          boolean telling = direct && !followed && tells(here.statement);
          if (!progress.stuck().isEmpty() && (progress.share() > best.share() || telling)) {
            best = progress;
            followed |= direct;
          }
        }
      }
    } catch (StepBudget.Exhausted exhausted) {
      return best;
    }
    return best;
  }

  /** Whether the premises say more about what is missing than the goal does, even if none holds. */
  private boolean tells(Node goal) {
    return !goal.hasMetas() || subjects.isLogical(goal);
  }

  private Progress premises(List<SearchGoal> premises) {
    List<SearchGoal> rest = new ArrayList<>(premises);
    List<Derivation> stuck = new ArrayList<>();
    double sum = 0;
    List<SearchGoal> unproved = new ArrayList<>();
    while (!rest.isEmpty()) {
      Viewed next = ProofSearch.mostInstantiated(metered(() -> search.view(rest)));
      rest.remove(next.goal());
      if (!next.view().goal().blind && proves(next.goal())) {
        sum++;
      } else {
        unproved.add(next.goal());
      }
    }
    for (SearchGoal goal : unproved) {
      Progress progress = descend(goal, false);
      sum += progress.share();
      stuck.addAll(progress.stuck());
    }
    return new Progress(sum / premises.size(), stuck);
  }

  private boolean proves(SearchGoal goal) {
    try {
      for (int allowance = 0; allowance <= ALLOWANCE; allowance += ALLOWANCE / 3) {
        SearchGoal bounded =
            new SearchGoal(
                goal.derivation(), goal.depth(), allowance, goal.entered(), goal.fences());
        if (metered(() -> search.attempt(bounded))) {
          return true;
        }
      }
      return false;
    } catch (StepBudget.Exhausted exhausted) {
      return false;
    }
  }

  /** No one piece of work may use up what is left for the others. */
  private <T extends @Nullable Object> T metered(Supplier<T> work) {
    long before = budget.used();
    budget.allow(Math.min(slice, left));
    try {
      return work.get();
    } finally {
      left -= budget.used() - before;
    }
  }
}
