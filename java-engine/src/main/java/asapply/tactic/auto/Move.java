package asapply.tactic.auto;

import asapply.rocq.kernel.Node;
import java.util.List;

/**
 * One solution of one option for one goal.
 *
 * @param position its place among the option's solutions
 * @param proof of the conclusion, which is σ-equal to the goal, from the premises
 * @param variables the values of the rule's variables
 * @param premises a hole for each new goal
 * @param values those of the goal's metas
 */
record Move(
    Option option,
    int position,
    Node proof,
    Node conclusion,
    List<Node> variables,
    List<Node> premises,
    List<Node> values) {

  Move renamed(MetaRenaming renaming) {
    return new Move(
        option,
        position,
        renaming.of(proof),
        renaming.of(conclusion),
        renaming.all(variables),
        renaming.all(premises),
        renaming.all(values));
  }
}
