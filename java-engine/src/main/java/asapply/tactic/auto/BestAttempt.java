package asapply.tactic.auto;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.tactic.auto.ProofSearch.Viewed;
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
    return descend(new SearchGoal(root, depth, Integer.MAX_VALUE, List.of()), true);
  }

  /** At the root, a rule that fits any goal counts too, if nothing else gets anywhere. */
  private Progress descend(SearchGoal goal, boolean root) {
    Derivation derivation = goal.derivation();
    Derivation here = new Derivation(Metas.resolve(derivation.statement), derivation.scope);
    Progress best = new Progress(0, List.of(here));
    int mark = kernel.metas().mark();
    try {
      GoalTable.View view = metered(() -> search.view(List.of(goal)).get(0).view());
      if (kernel.reducer().core(here.statement) instanceof Bind product) {
        return descend(goal.introduce(product, view.metas(), 0), root);
      }
      boolean followed = false;
      for (GoalTable.Candidate candidate : metered(view.entry()::candidates)) {
        boolean direct = candidate.price < SearchRule.DETOUR;
        Move move =
            goal.depth() > 1 && (direct || (root && !followed))
                ? metered(() -> candidate.move(0))
                : null;
        List<SearchGoal> premises = move == null ? null : goal.apply(move, view, 0, kernel.metas());
        Progress progress = premises == null || premises.isEmpty() ? null : premises(premises);
        kernel.metas().undo(mark);
        if (progress != null && !progress.stuck().isEmpty()) {
          boolean telling = direct && !followed && tells(candidate.rule, here.statement);
          if (progress.share() > best.share() || telling) {
            best = progress;
            followed |= direct;
          }
        }
      }
    } catch (StepBudget.Exhausted exhausted) {
      kernel.metas().undo(mark);
    }
    return best;
  }

  /** Whether the premises say more about what is missing than the goal does, even if none holds. */
  private boolean tells(SearchRule rule, Node goal) {
    return !rule.general() && (!goal.hasMetas() || subjects.isLogical(goal));
  }

  private Progress premises(List<SearchGoal> premises) {
    List<SearchGoal> rest = new ArrayList<>(premises);
    List<Derivation> stuck = new ArrayList<>();
    double sum = 0;
    List<SearchGoal> unproved = new ArrayList<>();
    while (!rest.isEmpty()) {
      Viewed next = ProofSearch.mostInstantiated(metered(() -> search.view(rest)));
      rest.remove(next.goal());
      if (!next.view().entry().blind && proves(next.goal())) {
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
            new SearchGoal(goal.derivation(), goal.depth(), allowance, goal.fences());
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
