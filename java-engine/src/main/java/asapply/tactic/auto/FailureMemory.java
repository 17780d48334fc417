package asapply.tactic.auto;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The goals that have no proof within some depth and allowance. */
final class FailureMemory {
  /** The allowance is the largest there is if no rule was passed over for its price. */
  private record Failure(GoalTable.KnownGoal goal, int depth, int allowance) {}

  private final Map<GoalTable.KnownGoal, List<Failure>> byGoal = new HashMap<>();
  private final List<Failure> log = new ArrayList<>();

  void add(GoalTable.KnownGoal goal, int depth, int allowance) {
    Failure failure = new Failure(goal, depth, allowance);
    byGoal.computeIfAbsent(goal, key -> new ArrayList<>()).add(failure);
    log.add(failure);
  }

  /** The largest allowance with which the goal is known to fail at this depth, or -1. */
  int allowance(GoalTable.KnownGoal goal, int depth) {
    int largest = -1;
    for (Failure failure : byGoal.getOrDefault(goal, List.of())) {
      largest = failure.depth() >= depth ? Math.max(largest, failure.allowance()) : largest;
    }
    return largest;
  }

  int mark() {
    return log.size();
  }

  void forget(int mark) {
    while (log.size() > mark) {
      List<Failure> failures =
          Objects.requireNonNull(byGoal.get(log.remove(log.size() - 1).goal()));
      failures.remove(failures.size() - 1);
    }
  }
}
