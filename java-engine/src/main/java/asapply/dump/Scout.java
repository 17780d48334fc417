package asapply.dump;

import asapply.kernel.Environment;
import asapply.tactic.Call;
import asapply.tactic.Call.Flag;
import asapply.tactic.Call.Tactic;
import asapply.tactic.Observer;
import asapply.tactic.Result;
import asapply.tactic.Tactics;
import java.util.EnumSet;
import java.util.Set;

/**
 * Looks past the first solution while Rocq can still answer, so that a record has what it takes to
 * count the others. It learns syntax on its own, and so has no effect on any result.
 */
public final class Scout {
  /** As many as the tactics offer by default. */
  public static final int SOLUTIONS = 16;

  private Tactics tactics = new Tactics();

  Scout() {}

  /** The call that asks for the first so many solutions. */
  public static Call widened(Call call, int limit, boolean traced) {
    Set<Flag> flags = EnumSet.of(Flag.TRACE);
    flags.addAll(call.flags());
    if (!traced) {
      flags.remove(Flag.TRACE);
    }
    return new Call(
        call.tactic() == Tactic.INSTANCES ? Tactic.APPLY : call.tactic(),
        call.source(),
        call.goal(),
        call.lemmas(),
        call.targets(),
        flags,
        0,
        limit,
        call.budget());
  }

  void explore(Call call, Result result, Environment environment) {
    if (result instanceof Result.Solutions found && found.more() && call.tactic() != Tactic.STEP) {
      try {
        tactics.run(widened(call, SOLUTIONS, false), environment, new Observer() {});
      } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
        // The record is whole without it, but a syntax may be half learnt.
        tactics = new Tactics();
      }
    }
  }
}
