package asapply.cli;

import asapply.bridge.WireLimits;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Runs a command on a thread whose stack can hold the deepest term. */
final class DeepStack {
  private DeepStack() {}

  static int call(Callable<Integer> command) throws Exception {
    FutureTask<Integer> task = new FutureTask<>(command);
    new Thread(null, task, "command", WireLimits.STACK_BYTES).start();
    try {
      return task.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof Exception cause ? cause : e;
    }
  }
}
