package asapply.tactic.auto;

import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.tactic.auto.GoalTable.View;
import asapply.tactic.auto.Option.Role;
import asapply.tactic.auto.Option.Source;
import asapply.tactic.cases.Opening;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Says where a search that failed got stuck. It follows the subject of each goal that cannot be
 * proved, and takes the rule with which the largest share of the proof goes through.
 */
final class BestAttempt {
  /** Enough for a branch with one detour. */
  private static final int ALLOWANCE = 12 * Price.DIRECT;

  /** How many steps deep it follows a goal. */
  private static final int ATTEMPT_DEPTH = 60;

  /** The share of a goal that is proved, from 0 to 1, and the goals that are left. */
  record Progress(double share, List<Derivation> stuck) {}

  private final Kernel kernel;
  private final Subjects subjects;
  private final ProofSearch search;
  private final StepBudget budget;
  private final Set<GoalTable.KnownGoal> branch = new HashSet<>();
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
    Node statement = Metas.resolve(derivation.statement);
    Progress best =
        new Progress(0, List.of(new Derivation(statement, derivation.scope, Opening.NONE)));
    Optional<View> view = metered(() -> search.view(goal));
    if (view.isEmpty() || branch.size() > ATTEMPT_DEPTH || !branch.add(view.get().goal())) {
      return best;
    }
    boolean followed = false;
    for (GoalTable.Moves moves :
        metered(() -> search.options(view.get().goal())).orElse(List.of())) {
      Option option = moves.option;
      boolean sure =
          option.role == Role.SURE || (option.source == Source.INTRODUCTION && option.price == 0);
      boolean direct = option.price < Price.DETOUR && option.equations.size() < 2;
      if (!sure
          && (goal.depth() <= 1
              || option.role == Role.AT_ENTRY
              || !(direct || (root && !followed)))) {
        continue;
      }
      try (var trial = kernel.metas().trial()) {
        List<SearchGoal> premises = premisesOf(goal, view.get(), moves);
        Progress progress =
            sure && premises.size() == 1 ? descend(premises.get(0), root) : premises(premises);
        boolean telling = sure || (direct && !followed && tells(option, statement));
        if (!progress.stuck().isEmpty() && (progress.share() > best.share() || telling)) {
          best = progress;
          followed |= direct;
          if (sure) {
            break;
          }
        }
      }
    }
    branch.remove(view.get().goal());
    return best;
  }

  private List<SearchGoal> premisesOf(SearchGoal goal, View view, GoalTable.Moves moves) {
    List<SearchGoal> premises =
        metered(() -> moves.at(0))
            .flatMap(move -> move)
            .flatMap(move -> goal.apply(move, view, 0, kernel.metas()))
            .orElse(List.of());
    if (moves.option.source != Source.INSTANCE || premises.isEmpty()) {
      return premises;
    }
    int last = premises.size() - 1;
    return proves(premises.subList(0, last)) ? premises.subList(last, last + 1) : List.of();
  }

  /** Whether the premises say more about what is missing than the goal does, even if none holds. */
  private boolean tells(Option option, Node goal) {
    return switch (option.source) {
      case INFERENCE, INSTANCE, INTRODUCTION -> option.telling;
      default -> !goal.hasMetas() || subjects.isLogical(goal);
    };
  }

  private Progress premises(List<SearchGoal> premises) {
    List<SearchGoal> rest = new ArrayList<>(premises);
    List<SearchGoal> unproved = new ArrayList<>();
    while (!rest.isEmpty()) {
      List<View> views = metered(() -> rest.stream().map(search::view).toList()).orElse(List.of());
      int best = 0;
      for (int i = 1; i < views.size(); i++) {
        best = views.get(i).precedes(views.get(best)) ? i : best;
      }
      SearchGoal next = rest.remove(best);
      if (views.isEmpty() || views.get(best).goal().blind || !proves(List.of(next))) {
        unproved.add(next);
      }
    }
    double sum = premises.size() - unproved.size();
    List<Derivation> stuck = new ArrayList<>();
    for (SearchGoal goal : unproved) {
      try (var trial = kernel.metas().trial()) {
        if (goal.derivation().statement.hasMetas()
            && unproved.size() > 1
            && proves(List.of(goal))) {
          continue;
        }
      }
      Progress progress = descend(goal, false);
      sum += progress.share();
      stuck.addAll(progress.stuck());
    }
    return new Progress(sum / Math.max(premises.size(), 1), stuck);
  }

  private boolean proves(List<SearchGoal> goals) {
    for (int allowance = 0; allowance <= ALLOWANCE; allowance += ALLOWANCE / 3) {
      List<SearchGoal> bounded = new ArrayList<>();
      for (SearchGoal goal : goals) {
        bounded.add(
            new SearchGoal(
                goal.derivation(), goal.depth(), allowance, goal.entered(), goal.fences()));
      }
      Optional<Boolean> proved = metered(() -> search.attempt(bounded));
      if (proved.orElse(true)) {
        return proved.isPresent();
      }
    }
    return false;
  }

  /** No one piece of work may use up what is left for the others. Empty if it runs out of steps. */
  private <T> Optional<T> metered(Supplier<T> work) {
    long before = budget.used();
    budget.allow(Math.min(slice, left));
    try {
      return Optional.of(work.get());
    } catch (StepBudget.Exhausted exhausted) {
      return Optional.empty();
    } finally {
      left -= budget.used() - before;
    }
  }
}
