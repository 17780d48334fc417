package asapply.tactic.auto;

import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Meta;
import asapply.tactic.auto.GoalTable.KnownGoal;
import asapply.tactic.auto.GoalTable.Moves;
import asapply.tactic.auto.GoalTable.View;
import asapply.tactic.call.Call;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Depth-first search under a rising allowance. Goals that share no meta are proved apart, and once.
 * Among goals that do, the most instantiated goes first.
 */
final class ProofSearch {
  /** How a search ends, unless it runs out of steps. */
  enum Outcome {
    PROVED,
    /** A taller derivation may exist. */
    TOO_DEEP,
    EXHAUSTED
  }

  /** What trying an option shows about a goal. */
  private enum Verdict {
    PROVED,
    FAILED,
    OPEN
  }

  /** A goal that is being expanded. At first it is assumed to fail where it comes up again. */
  private static final class Ancestor {
    final KnownGoal goal;
    final @Nullable Ancestor parent;
    boolean assumedToFail = true;
    boolean cameUp;

    Ancestor(KnownGoal goal, @Nullable Ancestor parent) {
      this.goal = goal;
      this.parent = parent;
    }
  }

  /** A goal that waits for its turn. Later goals have a larger age. */
  private record Pending(SearchGoal goal, View view, long age, @Nullable Ancestor parent) {}

  private final Kernel kernel;
  private final GoalTable table;
  private final StepBudget budget;

  /** Whether it has the further options of {@code as_solve}. */
  private final boolean further;

  private final FailureMemory failures = new FailureMemory();
  private long clock;

  /** The age of the oldest goal that has failed during the present expansion. */
  private long oldestFailed;

  ProofSearch(Kernel kernel, GoalTable table, StepBudget budget, boolean further) {
    this.kernel = kernel;
    this.table = table;
    this.budget = budget;
    this.further = further;
  }

  /** Fills the derivation in, and leaves the metas with its values. */
  Outcome prove(Derivation root, int depth) {
    for (int allowance = Price.FIRST_ALLOWANCE; ; allowance += Price.RAISE) {
      // Who asks for a greater depth expects a long proof.
      boolean asked = depth > Call.Reach.DEFAULT.depth() && depth != SearchGoal.UNBOUNDED;
      budget.weigh(asked ? 1 : Price.weight(allowance));
      FailureMemory.Mark start = failures.mark();
      if (attempt(List.of(new SearchGoal(root, depth, allowance, true, List.of())))) {
        return Outcome.PROVED;
      }
      if (!failures.metAllowance(start)) {
        return failures.metDepth(start) ? Outcome.TOO_DEEP : Outcome.EXHAUSTED;
      }
    }
  }

  /** Leaves the metas as they were if it fails or runs out of steps. */
  boolean attempt(List<SearchGoal> goals) {
    FailureMemory.Mark start = failures.mark();
    try (var trial = kernel.metas().trial()) {
      return trial.keepIf(all(pending(goals, null)));
    } catch (StepBudget.Exhausted exhausted) {
      failures.withdraw(start);
      throw exhausted;
    }
  }

  List<Moves> options(KnownGoal goal) {
    return goal.options(further);
  }

  View view(SearchGoal goal) {
    return table.view(goal.derivation().statement, goal.derivation().scope);
  }

  private List<Pending> pending(List<SearchGoal> goals, @Nullable Ancestor parent) {
    List<Pending> pending = new ArrayList<>();
    for (SearchGoal goal : goals) {
      pending.add(new Pending(goal, view(goal), ++clock, parent));
    }
    return pending;
  }

  /** The goals must have been viewed with the present values of the metas. */
  private boolean all(List<Pending> goals) {
    for (Pending goal : goals) {
      if (isKnownToFail(goal)) {
        oldestFailed = Math.min(oldestFailed, goal.age());
        return false;
      }
    }
    while (!goals.isEmpty()) {
      int best = 0;
      for (int i = 1; i < goals.size(); i++) {
        best = goals.get(i).view().precedes(goals.get(best).view()) ? i : best;
      }
      Pending first = goals.remove(best);
      if (!solve(first, takeLinked(first, goals))) {
        return false;
      }
    }
    return true;
  }

  /** Takes out the goals that share a meta with the first, directly or through others. */
  private static List<Pending> takeLinked(Pending first, List<Pending> rest) {
    Set<Meta> shared = new HashSet<>(first.view().metas());
    for (int size = 0; size != shared.size(); ) {
      size = shared.size();
      for (Pending goal : rest) {
        if (!Collections.disjoint(shared, goal.view().metas())) {
          shared.addAll(goal.view().metas());
        }
      }
    }
    List<Pending> linked = new ArrayList<>();
    rest.removeIf(goal -> !Collections.disjoint(shared, goal.view().metas()) && linked.add(goal));
    return linked;
  }

  private boolean isKnownToFail(Pending pending) {
    KnownGoal known = pending.view().goal();
    if (known.proof(pending.goal().depth()).isPresent()) {
      return false;
    }
    for (Ancestor above = pending.parent(); above != null; above = above.parent) {
      if (above.goal.equals(known) && above.assumedToFail) {
        above.cameUp = true;
        return true;
      }
    }
    return failures.rulesOut(known, pending.goal());
  }

  /**
   * Proves a goal and those that are linked to it. A failure in which none of those had a part is
   * the goal's own, and is remembered. Otherwise its other instances may need it as a premise.
   */
  private boolean solve(Pending pending, List<Pending> linked) {
    SearchGoal goal = pending.goal();
    KnownGoal known = pending.view().goal();
    Optional<Derivation> earlier = known.proof(goal.depth());
    if (earlier.isPresent()) {
      goal.derivation().set(earlier.get().move(), earlier.get().premises());
      return true;
    }
    FailureMemory.Mark start = failures.mark();
    Ancestor self = new Ancestor(known, pending.parent());
    long before = oldestFailed;
    long born = clock;
    oldestFailed = Long.MAX_VALUE;
    boolean proved = expand(pending, self, linked);
    boolean own =
        !proved && oldestFailed > born && (known.metas.isEmpty() || goal.fences().isEmpty());
    if (own) {
      failures.add(known, goal, start, self.cameUp);
    } else if (self.cameUp) {
      failures.withdraw(start);
      self.assumedToFail = false;
      proved = proved || (!linked.isEmpty() && expand(pending, self, linked));
    }
    if (proved && known.metas.isEmpty()) {
      known.remember(goal.derivation());
    }
    oldestFailed = proved ? before : Math.min(Math.min(before, oldestFailed), pending.age());
    return proved;
  }

  /** Tries each move on one goal, and goes on with its premises and the linked goals. */
  private boolean expand(Pending pending, Ancestor self, List<Pending> linked) {
    for (int position = 0; position <= 1; position++) {
      for (Moves moves : options(pending.view().goal())) {
        Verdict verdict =
            moves.option.role == Option.Role.AT_ENTRY && !pending.goal().entered()
                ? Verdict.OPEN
                : tries(pending, self, moves, position, linked);
        if (verdict != Verdict.OPEN) {
          return verdict == Verdict.PROVED;
        }
      }
    }
    return false;
  }

  /** Tries the best solution of a rule if the position is 0, and otherwise the others. */
  private Verdict tries(
      Pending pending, Ancestor self, Moves moves, int from, List<Pending> linked) {
    int price = moves.option.price + (from == 0 ? 0 : Price.SECOND_CHOICE);
    for (int i = from; moves.mayHave(i) && (i == 0 || from > 0); i++) {
      Optional<Move> move =
          failures.affords(pending.goal(), price) ? moves.at(i) : Optional.empty();
      if (move.isEmpty()) {
        break;
      }
      budget.spend(2);
      if (table.isBanned(move.get())) {
        continue;
      }
      try (var trial = kernel.metas().trial()) {
        Optional<List<SearchGoal>> premises =
            pending.goal().apply(move.get(), pending.view(), price, kernel.metas());
        if (moves.option.source == Option.Source.INSTANCE) {
          premises = premises.flatMap(goals -> afterInstance(goals, self));
        }
        if (premises.isEmpty()) {
          continue;
        }
        if (trial.keepIf(all(joined(pending(premises.get(), self), linked)))) {
          return Verdict.PROVED;
        }
        if (moves.option.role == Option.Role.SURE) {
          return Verdict.FAILED;
        }
      }
    }
    return Verdict.OPEN;
  }

  /** The last goal, if the others can be proved and that determines what it assumes. */
  private Optional<List<SearchGoal>> afterInstance(List<SearchGoal> premises, Ancestor parent) {
    SearchGoal last = premises.get(premises.size() - 1);
    return all(pending(premises.subList(0, premises.size() - 1), parent))
            && MetaRenaming.openIn(List.of(last.derivation().statement)).isEmpty()
        ? Optional.of(List.of(last))
        : Optional.empty();
  }

  /** A linked goal is viewed again if one of its metas has got a value. */
  private List<Pending> joined(List<Pending> premises, List<Pending> linked) {
    for (Pending each : linked) {
      boolean same = true;
      for (Meta meta : each.view().metas()) {
        same &= meta.isOpen();
      }
      premises.add(
          same ? each : new Pending(each.goal(), view(each.goal()), each.age(), each.parent()));
    }
    return premises;
  }
}
