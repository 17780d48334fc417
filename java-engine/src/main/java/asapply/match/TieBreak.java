package asapply.match;

import asapply.match.Problem.Support;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets weaker supports choose where the problem's own leave a choice. It searches again, starting
 * from the first solution, so that one gives way only to a solution that keeps all its supports and
 * has strictly more of the weaker ones. The other solutions follow in their order.
 */
public final class TieBreak implements Search.Consumer {
  /** How many solutions the consumer may refuse before the weaker supports are given up. */
  private static final int MAX_ROUNDS = 4;

  private final Problem problem;
  private final Supplier<List<List<Support>>> weaker;
  private final int steps;
  private final Search.Consumer consumer;
  private final boolean reorders;
  private int rounds;
  private @Nullable Solution winner;
  private boolean promoted;

  /**
   * The weaker supports are listed for each premise, and are asked for once there is a solution.
   * Unless it {@code reorders}, the winner keeps its place, and only shows its supports.
   */
  public TieBreak(
      Problem problem,
      Supplier<List<List<Support>>> weaker,
      int steps,
      boolean reorders,
      Search.Consumer consumer) {
    this.reorders = reorders;
    this.problem = problem;
    this.weaker = weaker;
    this.steps = steps;
    this.consumer = consumer;
  }

  @Override
  public boolean accept(Solution solution) {
    if (rounds++ < MAX_ROUNDS) {
      winner = improve(solution);
      promoted = reorders && winner != null && consumer.accept(winner);
      rounds = promoted ? MAX_ROUNDS : rounds;
    }
    Solution same = winner != null && winner.values().equals(solution.values()) ? winner : null;
    if (promoted && (same != null || consumer.satisfied())) {
      return true;
    }
    boolean accepted = consumer.accept(same != null && !reorders ? same : solution);
    rounds = accepted ? MAX_ROUNDS : rounds;
    return accepted;
  }

  @Override
  public boolean satisfied() {
    return consumer.satisfied();
  }

  @Override
  public Solution complete(Solution solution) {
    return consumer.complete(solution);
  }

  /** Null unless some weaker support counts. */
  private @Nullable Solution improve(Solution first) {
    List<Support> kept = counting(first);
    if (kept.size() >= problem.premises().size()) {
      return null;
    }
    List<List<Support>> premises = new ArrayList<>(weaker.get());
    boolean any = false;
    for (int i = 0; i < premises.size(); i++) {
      List<Support> own = new ArrayList<>(problem.premises().get(i));
      own.retainAll(kept);
      any |= own.isEmpty() && !premises.get(i).isEmpty();
      premises.set(i, own.isEmpty() ? premises.get(i) : own);
    }
    Solution best = any ? best(first, premises) : null;
    return best != null && counting(best).containsAll(kept) && counting(best).size() > kept.size()
        ? best
        : null;
  }

  private @Nullable Solution best(Solution first, List<List<Support>> premises) {
    List<Solution> found = new ArrayList<>();
    Search.run(
        new Problem(
            problem.equations(),
            problem.unknowns(),
            Search.hints(first),
            premises,
            problem.theory()),
        steps,
        new Search.Consumer() {
          @Override
          public boolean accept(Solution solution) {
            return found.add(solution);
          }

          @Override
          public boolean satisfied() {
            return !found.isEmpty();
          }

          @Override
          public Solution complete(Solution solution) {
            return consumer.complete(solution);
          }
        });
    return found.isEmpty() ? null : found.get(0);
  }

  private static List<Support> counting(Solution solution) {
    List<Support> supports = new ArrayList<>(solution.support());
    supports.removeAll(solution.vacuous());
    return supports;
  }
}
