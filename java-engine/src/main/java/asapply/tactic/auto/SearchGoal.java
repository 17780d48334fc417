package asapply.tactic.auto;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A goal that is still to be proved.
 *
 * @param depth the height that its derivation may have
 * @param allowance what the rules along one branch of its derivation may cost together
 */
record SearchGoal(Derivation derivation, int depth, int allowance, List<Fence> fences) {
  /** An introduced variable, and the older metas whose values must not mention it. */
  record Fence(Local variable, List<Meta> outer) {
    boolean isCrossed() {
      return outer.stream().anyMatch(meta -> Metas.resolve(meta).contains(variable::equals));
    }
  }

  /** The goal under its first product. */
  SearchGoal introduce(Bind product, List<Meta> metas, int price) {
    GoalScope scope = derivation.scope.enter(product);
    List<Fence> longer = new ArrayList<>(fences);
    if (!metas.isEmpty()) {
      longer.add(new Fence(scope.newest(), metas));
    }
    Derivation body = new Derivation(product.open(scope.newest()), scope);
    derivation.move = null;
    derivation.premises = List.of(body);
    return new SearchGoal(body, depth, allowance - price, longer);
  }

  /** Gives the goal's metas the move's values. Null if one of them would leave its scope. */
  @Nullable List<SearchGoal> apply(Move original, GoalTable.View view, int price, Metas metas) {
    Move move = original.copy(view.entry().metas, view.metas());
    for (int i = 0; i < view.metas().size(); i++) {
      if (!move.values().get(i).equals(view.metas().get(i))) {
        metas.assign(view.metas().get(i), move.values().get(i));
      }
    }
    for (Fence fence : fences) {
      if (fence.isCrossed()) {
        return null;
      }
    }
    List<SearchGoal> goals = new ArrayList<>();
    derivation.move = move;
    derivation.premises = new ArrayList<>();
    for (Node hole : move.premises()) {
      Derivation premise = new Derivation(((Meta) hole).type(), derivation.scope);
      derivation.premises.add(premise);
      goals.add(new SearchGoal(premise, depth - 1, allowance - price, fences));
    }
    return goals;
  }
}
