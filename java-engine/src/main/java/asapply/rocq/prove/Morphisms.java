package asapply.rocq.prove;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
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
    if (!kernel.typer().isProposition(from)) {
      return related(from, to, "CMorphisms", library("Classes.CRelationClasses.arrow"));
    }
    Node implication = related(from, to, "Morphisms", library("Program.Basics.impl"));
    Node both =
        implication != null ? null : related(from, to, "Morphisms", library("Init.Logic.iff"));
    Node first = library("Init.Logic.proj1");
    return both == null || first == null
        ? implication
        : first.apply(new Bind(true, "", from, to), new Bind(true, "", to, from), both);
  }

  private @Nullable Node library(String name) {
    return kernel.environment().lookup("Coq." + name);
  }

  /** Resolution does not weaken a signature, so each likely one is asked for. */
  private @Nullable Node related(Node left, Node right, String module, @Nullable Node result) {
    if (result == null) {
      return null;
    }
    Node proof = related(left, right, module, result, true);
    return proof != null ? proof : related(left, right, module, result, false);
  }

  /** Functions that do not change are related pointwise too, or else by equality. */
  private @Nullable Node related(
      Node left, Node right, String module, Node result, boolean allPointwise) {
    Node proper = library("Classes." + module + ".Proper");
    Node respectful = library("Classes." + module + ".respectful");
    Node pointwise = library("Classes." + module + ".pointwise_relation");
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
      boolean plain = function == null || (proof.isConversion() && !allPointwise);
      Node relation =
          function == null || plain
              ? eq.apply(type.domain())
              : pointwise.apply(function.domain(), function.body(), eq.apply(function.body()));
      signature = respectful.apply(type.domain(), type.body(), relation, signature);
      Node evidence = prover.equalities().term(proof, a);
      if (function != null && !plain && proof.isConversion()) {
        Local index = function.variable();
        evidence = Bind.fun(index, prover.equalities().term(proof, a.apply(index)));
      }
      arguments.addAll(0, List.of(a, to.get(i), evidence));
    }
    Node function = left.head().apply(from.subList(0, first));
    Node instance =
        kernel.environment().resolve(proper.apply(kernel.typeOf(function), signature, function));
    return instance == null ? null : instance.apply(arguments);
  }
}
