package asapply.rocq.prove;

import asapply.limits.Limits;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.FunctionLaw;
import asapply.rocq.syntax.TypeKinds;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Moves a proof along the registered laws that end in {@code <->}. Each step takes the outermost
 * substitution out of an argument, so no search is needed.
 */
final class Equivalences {
  /** Takes a proof of the left side to one of the right side, or back. */
  private record Law(Node left, Node right, Node proof) {}

  private final TypeKinds kinds;
  private final Kernel kernel;
  private final Predicates.Mover mover;

  /** The mover uses no such law at the head. */
  Equivalences(TypeKinds kinds, Predicates.Mover mover) {
    this.kinds = kinds;
    this.kernel = kinds.kernel();
    this.mover = mover;
  }

  Attempt<Node> along(Node proof, Node from, Node to) {
    List<Law> forward = steps(from);
    List<Law> backward = steps(to);
    Attempt<Node> moved = Attempt.unequal();
    for (int i = forward.size(); i >= 0; i--) {
      for (int j = backward.size(); j >= (i == 0 ? 1 : 0); j--) {
        List<Law> there = forward.subList(0, i);
        List<Law> back = backward.subList(0, j);
        moved = moved.or(() -> through(proof, from, there, back, to));
      }
    }
    return moved;
  }

  private Attempt<Node> through(Node proof, Node from, List<Law> there, List<Law> back, Node to) {
    Node moved = proof;
    for (Law law : there) {
      moved = side("proj1", law).apply(moved);
    }
    return mover
        .along(moved, end(from, there), end(to, back))
        .map(
            middle -> {
              Node result = middle;
              for (int i = back.size() - 1; i >= 0; i--) {
                result = side("proj2", back.get(i)).apply(result);
              }
              return result;
            });
  }

  private static Node end(Node start, List<Law> laws) {
    return laws.isEmpty() ? start : laws.get(laws.size() - 1).right;
  }

  private Node side(String projection, Law law) {
    return Objects.requireNonNull(kernel.environment().lookup("Coq.Init.Logic." + projection))
        .apply(
            new Bind(true, "", law.left, law.right),
            new Bind(true, "", law.right, law.left),
            law.proof);
  }

  private List<Law> steps(Node statement) {
    List<Law> steps = new ArrayList<>();
    while (steps.size() < Limits.LAW_DEPTH) {
      Node current = end(statement, steps);
      Optional<Law> next =
          kinds.laws().about(current.head()).stream()
              .flatMap(law -> at(law, current).stream())
              .findFirst();
      if (next.isEmpty()) {
        break;
      }
      steps.add(next.get());
    }
    return steps;
  }

  private Optional<Law> at(FunctionLaw law, Node statement) {
    try (var trial = kernel.metas().trial()) {
      FunctionLaw.Instance instance = law.open(kernel);
      return law.isEquivalence(kernel)
              && instance.premises().isEmpty()
              && kernel.unify(instance.left(), statement)
              && !Metas.anyOpen(instance.variables())
              && instance.variables().containsAll(trial.assigned())
          ? Optional.of(
              new Law(statement, Metas.resolve(instance.right()), Metas.resolve(instance.proof())))
          : Optional.empty();
    }
  }
}
