package asapply.tactic.call;

import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something for Rocq to check and do. bridge-protocol.md describes each. */
public sealed interface Step {
  record Assign(Meta evar, Node value) implements Step {}

  record Refine(Node proof, List<Node> goals, List<Node> shelved) implements Step {}

  record Replace(Local hypothesis, Node type, Node proof, List<Node> goals, List<Node> shelved)
      implements Step {}

  record Change(Node type) implements Step {}

  record ChangeIn(Local hypothesis, Node type) implements Step {}

  /** Rocq's own tactic, which leaves these statements as goals. */
  record Native(List<Node> goals) implements Step {}

  /** One of Rocq's own tactics on a term: {@code destruct}, {@code injection} or the like. */
  record Eliminate(String tactic, Node term) implements Step {}

  /**
   * After the first step, Rocq's own {@code rewrite} with this proof, in the hypothesis or the
   * goal.
   */
  record Rewrite(Step first, Node proof, boolean backward, @Nullable Local hypothesis)
      implements Step {}

  record Declare(Declaration declaration) implements Step {}

  record Try(Step step) implements Step {}
}
