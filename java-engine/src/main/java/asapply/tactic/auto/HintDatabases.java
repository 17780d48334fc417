package asapply.tactic.auto;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.tactic.cases.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Rocq's hint databases, as lemmas. */
final class HintDatabases {
  /** What running the tactics of hints on one goal counts as. */
  private static final int TACTIC_STEPS = 100;

  private final Kernel kernel;
  private final StepBudget budget;
  private final Map<List<Node>, List<Node>> lemmas = new HashMap<>();
  private final Map<List<Node>, Boolean> haveTactics = new HashMap<>();

  HintDatabases(Kernel kernel, StepBudget budget) {
    this.kernel = kernel;
    this.budget = budget;
  }

  List<Node> lemmas(List<Node> heads) {
    return lemmas.computeIfAbsent(named(heads), key -> kernel.environment().hints("hints", key));
  }

  /** What each {@code Extern} hint makes of the goal; see {@code extern} in the protocol. */
  List<Node> outcomes(Node goal, List<Node> heads, GoalScope scope) {
    if (!haveTactics.computeIfAbsent(
        named(heads), key -> !kernel.environment().hints("externs", key).isEmpty())) {
      return List.of();
    }
    budget.spend(TACTIC_STEPS);
    List<Local> introduced = scope.introduced();
    Node closed = Terms.bind(true, introduced, goal);
    List<Meta> open = MetaRenaming.openIn(List.of(closed));
    for (int i = open.size() - 1; i >= 0; i--) {
      Local variable = Local.fresh("x", Metas.resolve(open.get(i).type()));
      closed = Bind.fun(variable, Terms.replace(closed, open.get(i), variable));
    }
    return kernel.environment().hints("extern " + introduced.size(), List.of(closed));
  }

  /** The heads that Rocq can name. */
  private static List<Node> named(List<Node> heads) {
    List<Node> named = new ArrayList<>(heads);
    named.removeIf(head -> !(head instanceof Leaf.Global || head instanceof Local));
    return named;
  }
}
