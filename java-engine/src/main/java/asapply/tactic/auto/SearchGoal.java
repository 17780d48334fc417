package asapply.tactic.auto;

import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A goal that is still to be proved.
 *
 * @param depth the height that its derivation may have
 * @param allowance what the rules along one branch of its derivation may cost together
 * @param entered whether its context differs from that of the goal below
 */
record SearchGoal(
    Derivation derivation, int depth, int allowance, boolean entered, List<Fence> fences) {
  /** The depth of a search that only its budget bounds. */
  static final int UNBOUNDED = Integer.MAX_VALUE;

  /** Introduced variables, and the older metas whose values must not mention them. */
  record Fence(List<Local> variables, List<Meta> outer) {
    boolean isCrossed() {
      return outer.stream().anyMatch(meta -> Metas.resolve(meta).contains(variables::contains));
    }
  }

  /** Gives the goal's metas the move's values. Empty if one of them would leave its scope. */
  Optional<List<SearchGoal>> apply(Move original, GoalTable.View view, int price, Metas metas) {
    Move move = original.renamed(MetaRenaming.between(view.goal().metas, view.metas()));
    for (int i = 0; i < view.metas().size(); i++) {
      if (!move.values().get(i).equals(view.metas().get(i))) {
        metas.assign(view.metas().get(i), move.values().get(i));
      }
    }
    for (Fence fence : fences) {
      if (fence.isCrossed()) {
        return Optional.empty();
      }
    }
    List<SearchGoal> goals = new ArrayList<>();
    List<Derivation> premises = new ArrayList<>();
    int below = depth == UNBOUNDED ? depth : depth - move.option().height();
    for (Node hole : move.premises()) {
      Node statement = ((Meta) hole).type();
      Derivation premise = derivation.scope.open(statement, move.option().opening(goals.size()));
      premises.add(premise);
      goals.add(
          new SearchGoal(
              premise,
              below,
              allowance - price,
              !premise.scope.equals(derivation.scope),
              fenced(premise, statement)));
    }
    derivation.set(move, premises);
    return Optional.of(goals);
  }

  private List<Fence> fenced(Derivation premise, Node statement) {
    List<Local> variables = premise.scope.introducedSince(derivation.scope);
    if (variables.isEmpty()) {
      return fences;
    }
    List<Node> outside = new ArrayList<>(derivation.scope.unsettled());
    outside.add(statement);
    List<Meta> outer = MetaRenaming.openIn(outside);
    List<Fence> longer = new ArrayList<>(fences);
    if (!outer.isEmpty()) {
      longer.add(new Fence(variables, outer));
    }
    return longer;
  }
}
