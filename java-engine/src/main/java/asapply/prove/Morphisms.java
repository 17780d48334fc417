package asapply.prove;

import asapply.kernel.Bind;
import asapply.kernel.Kernel;
import asapply.kernel.Leaf;
import asapply.kernel.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Exchanges arguments that are equal only pointwise, through a {@code Proper} instance. */
final class Morphisms {
  private final Prover prover;
  private final Kernel kernel;

  Morphisms(Prover prover) {
    this.prover = prover;
    this.kernel = prover.kinds().kernel();
  }

  @Nullable Proof equal(Node left, Node right) {
    Node equality = prover.equalities().statement(left, right).head().apply(kernel.typeOf(left));
    Node proof = related(left, right, "Morphisms", equality);
    return proof == null ? null : new Proof(proof);
  }

  /** A function from the one statement to the other. */
  @Nullable Node implies(Node from, Node to) {
    boolean prop =
        kernel.reducer().whnf(kernel.typeOf(from)) instanceof Leaf.Universe u && u.isProp();
    Node arrow =
        kernel
            .environment()
            .lookup(prop ? "Coq.Program.Basics.impl" : "Coq.Classes.CRelationClasses.arrow");
    return arrow == null ? null : related(from, to, prop ? "Morphisms" : "CMorphisms", arrow);
  }

  private @Nullable Node related(Node left, Node right, String library, Node result) {
    Node proper = kernel.environment().lookup("Coq.Classes." + library + ".Proper");
    Node respectful = kernel.environment().lookup("Coq.Classes." + library + ".respectful");
    Node pointwise = kernel.environment().lookup("Coq.Classes." + library + ".pointwise_relation");
    List<Node> from = left.args();
    List<Node> to = right.args();
    if (proper == null
        || respectful == null
        || pointwise == null
        || !left.head().equals(right.head())
        || from.size() != to.size()) {
      return null;
    }
    int first = 0;
    while (first < from.size() && kernel.convertible(from.get(first), to.get(first))) {
      first++;
    }
    List<Node> arguments = new ArrayList<>();
    Node signature = result;
    for (int i = from.size() - 1; i >= first; i--) {
      Node a = from.get(i);
      Bind type = kernel.typer().product(kernel.typeOf(left.head().apply(from.subList(0, i))));
      Bind function = kernel.typer().asProduct(type.domain());
      Proof proof = function == null ? prover.equal(a, to.get(i)) : prover.pointwise(a, to.get(i));
      if (proof == null || type.dependent() || (function != null && function.dependent())) {
        return null;
      }
      Node eq = prover.equalities().statement(a, a).head();
      Node relation =
          function == null || proof.isConversion()
              ? eq.apply(type.domain())
              : pointwise.apply(function.domain(), function.body(), eq.apply(function.body()));
      signature = respectful.apply(type.domain(), type.body(), relation, signature);
      arguments.addAll(0, List.of(a, to.get(i), prover.equalities().term(proof, a)));
    }
    Node function = left.head().apply(from.subList(0, first));
    Node instance =
        kernel.environment().resolve(proper.apply(kernel.typeOf(function), signature, function));
    return instance == null ? null : instance.apply(arguments);
  }
}
