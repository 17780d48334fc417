package asapply.tactic.call;

import asapply.match.Outcome;
import asapply.match.Problem;
import asapply.rocq.kernel.Node;

/** Follows a call, for traces, benchmarks and analysis. */
public interface Observer {
  /** The stages whose time is told apart. */
  enum Stage {
    READ,
    MATCH,
    WRITE,
    PROVE
  }

  /** The engine spends its time on this stage from now on. */
  default void enter(Stage stage) {}

  /** A line of the trace. It is called only if the call asks for one. */
  default void trace(Doc line) {}

  /** Two statements are about to be aligned, for the problem that follows. */
  default void aligned(Node pattern, Node target) {}

  /** A problem was given to the matcher. The count includes only the solutions that Rocq got. */
  default void solved(Problem problem, Outcome outcome) {}
}
