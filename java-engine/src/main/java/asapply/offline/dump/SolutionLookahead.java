package asapply.offline.dump;

import asapply.rocq.kernel.Environment;
import asapply.tactic.Tactics;
import asapply.tactic.call.Call;
import asapply.tactic.call.Call.Flag;
import asapply.tactic.call.Call.Tactic;
import asapply.tactic.call.Observer;
import asapply.tactic.call.Result;
import java.util.EnumSet;
import java.util.Set;

/**
 * Looks past the first solution while Rocq can still answer, so that a record has what it takes to
 * count the others. It learns syntax on its own, and so has no effect on any result.
 */
public final class SolutionLookahead {
  /** As many as the tactics offer by default. */
  public static final int SOLUTIONS = 16;

  private Tactics tactics = new Tactics();

  SolutionLookahead() {}

  /** The call that asks for the first so many solutions. */
  public static Call widened(Call call, int limit) {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    flags.addAll(call.flags());
    flags.remove(Flag.TRACE);
    return new Call(
        call.tactic() == Tactic.INSTANCES ? Tactic.APPLY : call.tactic(),
        call.source(),
        call.goal(),
        call.lemmas(),
        call.targets(),
        flags,
        0,
        limit,
        call.budget(),
        call.reach());
  }

  void explore(Call call, Result result, Environment environment) {
    if (result instanceof Result.Solutions found && found.more() && !call.tactic().searches()) {
      try {
        tactics.run(widened(call, SOLUTIONS), environment, new Observer() {});
      } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
        // The record is whole without it, but a syntax may be half learnt.
        tactics = new Tactics();
      }
    }
  }
}
