package asapply.tactic.auto;

import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import asapply.tactic.cases.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The functions of a {@code fix} that the goal lies in. Rocq says which calls of them it accepts.
 */
record Recursion(Kernel kernel, List<Node> functions) {
  /**
   * A move that makes a call which {@code Qed} would refuse.
   *
   * @param proofWith the proof in which only this move calls a function
   */
  Optional<Move> culprit(Derivation root, Node proof, Function<Move, Optional<Node>> proofWith) {
    List<Move> calls = new ArrayList<>();
    collect(root, calls);
    if (calls.isEmpty() || isGuarded(proof)) {
      return Optional.empty();
    }
    return calls.stream()
        .filter(call -> !proofWith.apply(call).map(this::isGuarded).orElse(false))
        .findFirst()
        .or(() -> Optional.of(calls.get(0)));
  }

  /** The term with a hole for each function. */
  Node withoutCalls(Node term) {
    Node result = term;
    for (Node function : functions) {
      result = Terms.replace(result, function, Meta.hole("", kernel.typeOf(function)));
    }
    return result;
  }

  private void collect(Derivation derivation, List<Move> calls) {
    if (!functions.isEmpty() && derivation.move().proof().contains(functions::contains)) {
      calls.add(derivation.move());
    }
    derivation.premises().forEach(premise -> collect(premise, calls));
  }

  private boolean isGuarded(Node proof) {
    return !kernel.environment().hints("guarded", List.of(proof)).isEmpty();
  }
}
