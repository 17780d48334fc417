package asapply.tactic.auto;

import asapply.tactic.auto.GoalTable.KnownGoal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The goals that have no proof within some depth and allowance, and which bounds were met. */
final class FailureMemory {
  /** How often a search had left something untried for each bound, at some time. */
  record Mark(long price, long depth, int failures) {}

  private static final class Failure {
    final int depth;
    final int allowance;
    boolean metDepth;
    boolean metAllowance;

    /** It rested on an assumption that no longer holds. */
    boolean withdrawn;

    Failure(SearchGoal goal) {
      depth = goal.depth();
      allowance = goal.allowance();
    }

    boolean covers(SearchGoal goal) {
      return !withdrawn
          && (!metDepth || depth >= goal.depth())
          && (!metAllowance || allowance >= goal.allowance());
    }
  }

  private final Map<KnownGoal, List<Failure>> byGoal = new HashMap<>();
  private final List<Failure> log = new ArrayList<>();
  private long tooDear;
  private long tooDeep;

  Mark mark() {
    return new Mark(tooDear, tooDeep, log.size());
  }

  boolean metAllowance(Mark since) {
    return tooDear > since.price();
  }

  boolean metDepth(Mark since) {
    return tooDeep > since.depth();
  }

  boolean affords(SearchGoal goal, int price) {
    tooDear += price > goal.allowance() ? 1 : 0;
    return price <= goal.allowance();
  }

  /** Whether the goal is known to fail. The bounds that made it fail count as met again. */
  boolean rulesOut(KnownGoal known, SearchGoal goal) {
    if (goal.depth() <= 0) {
      tooDeep++;
      return true;
    }
    List<Failure> failures = byGoal.getOrDefault(known, List.of());
    for (int i = failures.size() - 1; i >= 0; i--) {
      if (failures.get(i).covers(goal)) {
        tooDear += failures.get(i).metAllowance ? 1 : 0;
        tooDeep += failures.get(i).metDepth ? 1 : 0;
        return true;
      }
    }
    return false;
  }

  /**
   * Notes a failure. If those since the mark assumed that this goal fails, they are bounded as it
   * is.
   */
  void add(KnownGoal known, SearchGoal goal, Mark since, boolean assumed) {
    Failure failure = new Failure(goal);
    byGoal.computeIfAbsent(known, key -> new ArrayList<>()).add(failure);
    log.add(failure);
    for (Failure each : log.subList(assumed ? since.failures() : log.size() - 1, log.size())) {
      each.metAllowance |= metAllowance(since);
      each.metDepth |= metDepth(since);
    }
  }

  void withdraw(Mark since) {
    List<Failure> later = log.subList(since.failures(), log.size());
    later.forEach(failure -> failure.withdrawn = true);
    later.clear();
  }
}
