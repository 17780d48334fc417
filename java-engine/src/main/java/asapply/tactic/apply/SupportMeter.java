package asapply.tactic.apply;

import asapply.limits.Limits;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import asapply.tactic.align.Aligner.Pair;
import asapply.tactic.apply.Merits.Support;
import asapply.tactic.solve.Hypotheses;
import asapply.tactic.solve.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Counts the goals that hypotheses prove, all under one choice of values for the open holes. */
final class SupportMeter {

  private final Kernel kernel;
  private final Hypotheses hypotheses;
  private final Solver quiet;
  private int trials;

  SupportMeter(Solver solver) {
    this.kernel = solver.translation().kernel();
    this.hypotheses = solver.hypotheses();
    this.quiet = solver.aside();
  }

  Support moduloLaws(List<Node> goals) {
    return measure(goals, quiet::isSolvable);
  }

  /** Only what {@code eassumption} would prove. */
  Support literally(List<Node> goals) {
    return measure(goals, this::unifiable);
  }

  /** The best that any instance of these goals can do. It takes no search. */
  Support ceiling(List<Node> goals) {
    int possible = 0;
    for (Node goal : goals) {
      possible += isFlexible(goal) || !hypotheses.about(goal).isEmpty() ? 1 : 0;
    }
    return new Support(possible, goals.size() - possible);
  }

  private boolean isFlexible(Node goal) {
    return kernel.reducer().core(goal).head() instanceof Meta;
  }

  private boolean unifiable(List<Pair> pairs) {
    try (var trial = kernel.metas().trial()) {
      return pairs.stream().allMatch(pair -> kernel.unify(pair.pattern(), pair.target()));
    }
  }

  private Support measure(List<Node> goals, Predicate<List<Pair>> solvable) {
    trials = 0;
    int supported = most(goals, new ArrayList<>(), 0, solvable);
    return new Support(supported, goals.size() - supported);
  }

  /** The size of the largest extension of the chosen pairs, or {@code best} if none is larger. */
  private int most(List<Node> goals, List<Pair> chosen, int best, Predicate<List<Pair>> solvable) {
    int most = Math.max(best, chosen.size());
    if (chosen.size() + goals.size() <= most) {
      return most;
    }
    Node goal = goals.get(0);
    List<Node> rest = goals.subList(1, goals.size());
    for (Local hypothesis : isFlexible(goal) ? List.<Local>of() : hypotheses.about(goal)) {
      if (chosen.size() + goals.size() <= most || trials++ >= Limits.SUPPORT_TRIALS) {
        break;
      }
      chosen.add(new Pair(goal, hypothesis.type(), null));
      if (solvable.test(chosen)) {
        most = most(rest, chosen, most, solvable);
      }
      chosen.remove(chosen.size() - 1);
    }
    return most(rest, chosen, most, solvable);
  }
}
