package asapply.tactic.auto;

import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Meta;
import asapply.tactic.auto.GoalTable.KnownGoal;
import asapply.tactic.auto.GoalTable.Moves;
import asapply.tactic.auto.GoalTable.View;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Depth-first search under a rising allowance. Goals that share no meta are proved apart, and once.
 * Among goals that do, the most instantiated goes first.
 */
final class ProofSearch {
  private static final int FIRST_ALLOWANCE = 4;
  private static final int RAISE = 2;

  /** A goal with what is known of it, as of the present values of the metas. */
  record Viewed(SearchGoal goal, View view) {}

  /** What trying an option shows about a goal. */
  private enum Verdict {
    PROVED,
    FAILED,
    OPEN
  }

  private final Kernel kernel;
  private final GoalTable table;
  private final StepBudget budget;

  /** Whether it has the further options of {@code as_solve}. */
  private final boolean further;

  private final FailureMemory failures = new FailureMemory();
  private final Map<Option, Set<Integer>> banned = new HashMap<>();

  /** The goals without metas on the present branch, and whether each has come up again below. */
  private final Map<KnownGoal, Boolean> branch = new HashMap<>();

  /** How often something was left untried for its price. */
  private long passedOver;

  ProofSearch(Kernel kernel, GoalTable table, StepBudget budget, boolean further) {
    this.further = further;
    this.kernel = kernel;
    this.table = table;
    this.budget = budget;
  }

  /** Fills the derivation in, and leaves the metas with its values. */
  boolean prove(Derivation root, int depth) {
    for (int allowance = FIRST_ALLOWANCE; ; allowance += RAISE) {
      long before = passedOver;
      if (attempt(new SearchGoal(root, depth, allowance, true, List.of()))) {
        return true;
      }
      if (passedOver == before) {
        return false;
      }
    }
  }

  /** Leaves the metas as they were if it fails or runs out of steps. */
  boolean attempt(SearchGoal goal) {
    try (var trial = kernel.metas().trial()) {
      return trial.keepIf(all(List.of(goal)));
    } finally {
      branch.clear();
    }
  }

  /** Excludes a move for which there is no proof term. */
  void ban(Move move) {
    banned.computeIfAbsent(move.option(), key -> new HashSet<>()).add(move.position());
    table.forgetProofs();
  }

  List<Moves> options(KnownGoal goal) {
    return goal.options(further);
  }

  List<Viewed> view(List<SearchGoal> goals) {
    List<Viewed> viewed = new ArrayList<>();
    for (SearchGoal goal : goals) {
      viewed.add(
          new Viewed(goal, table.view(goal.derivation().statement, goal.derivation().scope)));
    }
    return viewed;
  }

  /** The first of the goals that have a subject, if any has, and among those the fewest metas. */
  static Viewed mostInstantiated(List<Viewed> goals) {
    return Collections.min(
        goals,
        Comparator.comparing((Viewed goal) -> goal.view().goal().blind)
            .thenComparingInt(goal -> goal.view().metas().size()));
  }

  private boolean all(List<SearchGoal> goals) {
    List<Viewed> rest = view(goals);
    for (Viewed goal : rest) {
      if (isKnownToFail(goal)) {
        return false;
      }
    }
    while (!rest.isEmpty()) {
      Viewed first = mostInstantiated(rest);
      rest.removeIf(goal -> goal.goal().derivation() == first.goal().derivation());
      List<SearchGoal> linked = takeLinked(first, rest);
      if (!(linked.isEmpty() ? alone(first) : expand(first, linked))) {
        return false;
      }
    }
    return true;
  }

  /** Takes out the goals that share a meta with the first, directly or through others. */
  private static List<SearchGoal> takeLinked(Viewed first, List<Viewed> rest) {
    Set<Meta> shared = new HashSet<>(first.view().metas());
    for (int size = 0; size != shared.size(); ) {
      size = shared.size();
      for (Viewed goal : rest) {
        if (!Collections.disjoint(shared, goal.view().metas())) {
          shared.addAll(goal.view().metas());
        }
      }
    }
    List<SearchGoal> linked = new ArrayList<>();
    rest.removeIf(
        goal -> !Collections.disjoint(shared, goal.view().metas()) && linked.add(goal.goal()));
    return linked;
  }

  private boolean isKnownToFail(Viewed viewed) {
    SearchGoal goal = viewed.goal();
    KnownGoal known = viewed.view().goal();
    if (known.proved != null && known.proved.height() <= goal.depth()) {
      return false;
    }
    if (goal.depth() <= 0 || branch.replace(known, true) != null) {
      return true;
    }
    int failed = failures.allowance(known, goal.depth());
    passedOver += failed >= goal.allowance() && failed != Integer.MAX_VALUE ? 1 : 0;
    return failed >= goal.allowance();
  }

  /** Proves a goal on which no other depends, and remembers the outcome. */
  private boolean alone(Viewed viewed) {
    SearchGoal goal = viewed.goal();
    KnownGoal known = viewed.view().goal();
    boolean ground = known.metas.isEmpty();
    if (known.proved != null && known.proved.height() <= goal.depth()) {
      goal.derivation().set(known.proved.move(), known.proved.premises());
      return true;
    }
    int mark = failures.mark();
    long before = passedOver;
    if (ground) {
      branch.put(known, false);
    }
    boolean proved = expand(viewed, List.of());
    if (Boolean.TRUE.equals(branch.remove(known)) && proved) {
      // Goals below failed on the assumption that this one does.
      failures.forget(mark);
    }
    if (proved && ground) {
      known.proved = goal.derivation().freeze();
    } else if (!proved && (ground || goal.fences().isEmpty())) {
      failures.add(
          known, goal.depth(), passedOver == before ? Integer.MAX_VALUE : goal.allowance());
    }
    return proved;
  }

  /** Tries each move on one goal, and goes on with its premises and the linked goals. */
  private boolean expand(Viewed viewed, List<SearchGoal> linked) {
    for (int position = 0; position <= 1; position++) {
      for (Moves moves : options(viewed.view().goal())) {
        Verdict verdict =
            moves.option.role == Option.Role.AT_ENTRY && !viewed.goal().entered()
                ? Verdict.OPEN
                : tries(viewed, moves, position, linked);
        if (verdict != Verdict.OPEN) {
          return verdict == Verdict.PROVED;
        }
      }
    }
    return false;
  }

  /** Tries the best solution of a rule if the position is 0, and otherwise the others. */
  private Verdict tries(Viewed viewed, Moves moves, int from, List<SearchGoal> linked) {
    int price = moves.option.price + (from == 0 ? 0 : Option.SECOND_CHOICE);
    for (int i = from; moves.mayHave(i) && (i == 0 || from > 0); i++) {
      Optional<Move> move = affords(viewed.goal(), price) ? moves.at(i) : Optional.empty();
      if (move.isEmpty()) {
        break;
      }
      budget.spend(2);
      if (banned.getOrDefault(moves.option, Set.of()).contains(i)) {
        continue;
      }
      try (var trial = kernel.metas().trial()) {
        Optional<List<SearchGoal>> premises =
            viewed.goal().apply(move.get(), viewed.view(), price, kernel.metas());
        if (moves.option.source == Option.Source.INSTANCE) {
          premises = premises.flatMap(this::afterInstance);
        }
        if (trial.keepIf(premises.isPresent() && all(joined(premises.get(), linked)))) {
          return Verdict.PROVED;
        }
        if (premises.isPresent() && moves.option.role == Option.Role.SURE) {
          return Verdict.FAILED;
        }
      }
    }
    return Verdict.OPEN;
  }

  /** The last goal, if the others can be proved and that determines what it assumes. */
  Optional<List<SearchGoal>> afterInstance(List<SearchGoal> premises) {
    SearchGoal last = premises.get(premises.size() - 1);
    return all(premises.subList(0, premises.size() - 1))
            && MetaRenaming.openIn(List.of(last.derivation().statement)).isEmpty()
        ? Optional.of(List.of(last))
        : Optional.empty();
  }

  private boolean affords(SearchGoal goal, int price) {
    passedOver += price > goal.allowance() ? 1 : 0;
    return price <= goal.allowance();
  }

  private static List<SearchGoal> joined(List<SearchGoal> first, List<SearchGoal> second) {
    List<SearchGoal> goals = new ArrayList<>(first);
    goals.addAll(second);
    return goals;
  }
}
