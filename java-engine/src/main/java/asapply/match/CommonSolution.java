package asapply.match;

import asapply.calculus.Assignment;
import asapply.calculus.Expr;
import asapply.calculus.Unknown;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What all solutions have in common, and the unknowns that are left to decide. An unknown that only
 * stands for a part of the goal's evars is not among those, so no hypothesis fixes it.
 */
final class CommonSolution {
  private final Map<Unknown, Expr> common = new LinkedHashMap<>();
  private final List<Expr> targets = new ArrayList<>();
  private final Set<Unknown> undecided = new LinkedHashSet<>();
  private final Set<Unknown> chosen = new HashSet<>();
  private final Assignment assignment;
  private final List<Unknown> placeholders = new ArrayList<>();

  /** Takes the values that the assignment has now. Later ones are read from it on demand. */
  CommonSolution(Problem problem, Assignment assignment, Predicate<Unknown> awaited) {
    this.assignment = assignment;
    for (Unknown unknown : problem.unknowns()) {
      Expr value = assignment.resolve(unknown.expr());
      common.put(unknown, value);
      value.forEachUnknown(
          part -> {
            if (awaited.test(part)) {
              chosen.add(unknown);
            }
          });
      value.addUnknownsTo(undecided);
    }
    if (!undecided.isEmpty()) {
      Set<Unknown> inGoal = new HashSet<>();
      for (Equation equation : problem.equations()) {
        Expr target = assignment.resolve(equation.target());
        targets.add(target);
        target.addUnknownsTo(inGoal);
      }
      for (Unknown unknown : inGoal) {
        if (!awaited.test(unknown)) {
          undecided.remove(unknown);
        }
      }
    }
  }

  Set<Unknown> undecided() {
    return undecided;
  }

  /** Whether it is an unknown of the problem whose value depends on a choice. */
  boolean leavesOpen(Unknown unknown) {
    return chosen.contains(unknown);
  }

  /** The solution under the assignment as it is now. */
  Solution solution(List<Problem.Support> support) {
    Assignment decisions = new Assignment();
    for (Unknown unknown : undecided) {
      Expr value = assignment.resolve(unknown.expr());
      if (value.headAtom() != unknown) {
        decisions.put(unknown, value);
      }
    }
    Map<Unknown, Expr> values = new LinkedHashMap<>();
    Set<Unknown> free = new LinkedHashSet<>();
    for (Map.Entry<Unknown, Expr> entry : common.entrySet()) {
      Expr value = decisions.resolve(entry.getValue());
      values.put(entry.getKey(), value);
      value.addUnknownsTo(free);
    }
    if (!free.isEmpty()) {
      for (Expr target : targets) {
        decisions.resolve(target).forEachUnknown(free::remove);
      }
      free.removeIf(unknown -> unknown.role() == Unknown.Role.GOAL);
    }
    return new Solution(values, free, List.copyOf(support), List.of());
  }

  /** Equal for two solutions that differ only in the names of auxiliary unknowns. */
  List<Expr> key(Solution solution) {
    Set<Unknown> open = new LinkedHashSet<>();
    for (Expr value : solution.values().values()) {
      value.addUnknownsTo(open);
    }
    Assignment renaming = new Assignment();
    List<Unknown> unused = new ArrayList<>(placeholders);
    for (Unknown unknown : open) {
      if (unknown.role() == Unknown.Role.AUXILIARY) {
        renaming.put(unknown, placeholder(unknown, unused).expr());
      }
    }
    List<Expr> key = new ArrayList<>();
    for (Expr value : solution.values().values()) {
      key.add(renaming.resolve(value));
    }
    return key;
  }

  private Unknown placeholder(Unknown like, List<Unknown> unused) {
    for (int i = 0; i < unused.size(); i++) {
      if (unused.get(i).sort() == like.sort() && unused.get(i).function() == like.function()) {
        return unused.remove(i);
      }
    }
    placeholders.add(like.part(like.sort(), like.function()));
    return placeholders.get(placeholders.size() - 1);
  }
}
