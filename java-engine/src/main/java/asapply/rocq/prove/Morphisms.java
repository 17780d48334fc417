package asapply.rocq.prove;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Exchanges arguments that are equal only pointwise, through a {@code Proper} instance. */
final class Morphisms {
  /** How the functions among the arguments are related. */
  private enum Signature {
    /** All are equal pointwise. */
    POINTWISE,
    /** Those that change are equal pointwise, and the others are equal. */
    CHANGED,
    /**
     * Predicates are equivalent at all their arguments, and other functions are equal pointwise.
     */
    EQUIVALENT
  }

  private final Prover prover;
  private final Kernel kernel;

  Morphisms(Prover prover) {
    this.prover = prover;
    this.kernel = prover.kinds().kernel();
  }

  Attempt<Proof> equal(Node left, Node right) {
    Node equality = prover.equalities().statement(left, right).head().apply(kernel.typeOf(left));
    return related(left, right, "Morphisms", equality).map(Proof::new);
  }

  /** A function from the one statement to the other. */
  Attempt<Node> implies(Node from, Node to) {
    if (!kernel.typer().isProposition(from)) {
      return related(from, to, "CMorphisms", library("Classes.CRelationClasses.arrow"));
    }
    return related(from, to, "Morphisms", library("Program.Basics.impl"))
        .or(
            () ->
                related(from, to, "Morphisms", library("Init.Logic.iff"))
                    .map(
                        both ->
                            Objects.requireNonNull(library("Init.Logic.proj1"))
                                .apply(
                                    new Bind(true, "", from, to),
                                    new Bind(true, "", to, from),
                                    both)));
  }

  private @Nullable Node library(String name) {
    return kernel.environment().lookup("Coq." + name);
  }

  /** Resolution does not weaken a signature, so each likely one is asked for. */
  private Attempt<Node> related(Node left, Node right, String module, @Nullable Node result) {
    Attempt<Node> proof = Attempt.unequal();
    for (Signature style : Signature.values()) {
      if (result != null
          && !proof.isDone()
          && (style != Signature.EQUIVALENT
              || (left.args().stream().anyMatch(this::isPredicate)
                  && library("Init.Logic.iff") != null
                  && library("Init.Logic.iff_refl") != null))) {
        proof = related(left, right, module, result, style);
      }
    }
    return proof;
  }

  private boolean isPredicate(Node argument) {
    List<Local> variables = kernel.typer().telescope(kernel.typeOf(argument));
    return !variables.isEmpty()
        && variables.stream().allMatch(variable -> variable.type().newest() == 0)
        && kernel.typer().isProposition(argument.apply(variables));
  }

  /** {@code iff}, under one {@code pointwise_relation} for each argument of the type. */
  private Node equivalence(Node pointwise, Node type) {
    Bind function = kernel.typer().asProduct(type);
    return function == null
        ? Objects.requireNonNull(library("Init.Logic.iff"))
        : pointwise.apply(
            function.domain(), function.body(), equivalence(pointwise, function.body()));
  }

  /** That two predicates are equivalent, from their equality at each first argument. */
  private Node equivalent(Node left, Node right, Node pointwise) {
    List<Local> variables = kernel.typer().telescope(kernel.typeOf(left));
    Local first = variables.get(0);
    List<Local> rest = variables.subList(1, variables.size());
    Local hole = Local.fresh("y", kernel.typeOf(left.apply(first)));
    Node statement =
        Objects.requireNonNull(library("Init.Logic.iff"))
            .apply(left.apply(variables), hole.apply(rest));
    Node same = Objects.requireNonNull(library("Init.Logic.iff_refl")).apply(left.apply(variables));
    Difference difference =
        new Difference(hole, left.apply(first), right.apply(first), Binders.beta(pointwise, first));
    return Bind.fun(variables, prover.equalities().rewrite(statement, difference, same));
  }

  private Attempt<Node> related(
      Node left, Node right, String module, Node result, Signature style) {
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
      return Attempt.unequal();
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
      Attempt<Proof> same =
          function == null ? prover.equal(a, to.get(i)) : prover.pointwise(a, to.get(i));
      if (!(same instanceof Attempt.Done<Proof> done)
          || type.dependent()
          || (function != null && function.dependent())) {
        return Attempt.unequal();
      }
      Proof proof = done.value();
      Node eq = prover.equalities().statement(a, a).head();
      boolean plain = function == null || (proof.isConversion() && style == Signature.CHANGED);
      Node relation =
          function == null || plain
              ? eq.apply(type.domain())
              : pointwise.apply(function.domain(), function.body(), eq.apply(function.body()));

      Node evidence = prover.equalities().term(proof, a);
      if (function != null && !plain && proof.isConversion()) {
        Local index = function.variable();
        evidence = Bind.fun(index, prover.equalities().term(proof, a.apply(index)));
      }
      if (style == Signature.EQUIVALENT && isPredicate(a)) {
        relation = equivalence(pointwise, type.domain());
        evidence = equivalent(a, to.get(i), evidence);
      }
      signature = respectful.apply(type.domain(), type.body(), relation, signature);
      arguments.addAll(0, List.of(a, to.get(i), evidence));
    }
    Node function = left.head().apply(from.subList(0, first));
    Node instance =
        kernel.environment().resolve(proper.apply(kernel.typeOf(function), signature, function));
    return instance == null ? Attempt.unequal() : Attempt.of(instance.apply(arguments));
  }
}
