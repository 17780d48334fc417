package asapply.tactic.auto;

import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One solution of one rule for one goal.
 *
 * @param proof of the conclusion, which is σ-equal to the goal, from the premises
 * @param variables the values of the rule's variables
 * @param premises a hole for each new goal
 * @param values those of the goal's metas
 * @param origin the move that this one is a copy of, or null if it is the first
 */
record Move(
    SearchRule rule,
    Node proof,
    Node conclusion,
    List<Node> variables,
    List<Node> premises,
    List<Node> values,
    @Nullable Move origin) {

  Move renamed(MetaRenaming renaming) {
    return new Move(
        rule,
        renaming.of(proof),
        renaming.of(conclusion),
        renaming.all(variables),
        renaming.all(premises),
        renaming.all(values),
        origin);
  }

  /** A copy for a goal whose metas are the second list, where the first goal's were the first. */
  Move copy(List<Meta> from, List<Meta> to) {
    return new Move(rule, proof, conclusion, variables, premises, values, this)
        .renamed(MetaRenaming.between(from, to));
  }
}
