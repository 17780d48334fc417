package asapply.rocq.prove;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.prove.HeadNormaliser.Reached;
import asapply.rocq.syntax.Closedness;
import asapply.rocq.syntax.FunctionLaw;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Compares the substitutions on a term only at the variables that a hypothesis allows it. */
final class Vanishing {
  private final Prover prover;
  private final HeadNormaliser heads;
  private final Kernel kernel;

  Vanishing(Prover prover, HeadNormaliser heads) {
    this.prover = prover;
    this.heads = heads;
    this.kernel = prover.kinds().kernel();
  }

  /** Each side is a term with or without an action on it. */
  Attempt<Proof> equal(HeadForm x, HeadForm y) {
    if (x.action() == null) {
      return y.action() == null ? Attempt.unequal() : prover.reversed(x, y, equal(y, x));
    }
    Node subject = Objects.requireNonNull(x.inner()).term();
    Attempt<Proof> proof = Attempt.unequal();
    for (Closedness.Fact fact : prover.kinds().laws().closedness()) {
      if (kernel.convertible(fact.subject(), subject)) {
        proof = proof.or(() -> promoted(fact, x, y, subject));
      }
    }
    return proof;
  }

  private Attempt<Proof> promoted(Closedness.Fact fact, HeadForm x, HeadForm y, Node subject) {
    Equalities equalities = prover.equalities();
    Reached left = heads.promote(x).orElse(Reached.at(x));
    Reached right = y.action() == null ? Reached.at(y) : heads.promote(y).orElse(Reached.at(y));
    return use(fact, left.term(), right.term())
        .or(
            () ->
                use(fact, left.term(), subject)
                    .then(
                        first ->
                            use(fact, right.term(), subject)
                                .map(second -> equalities.sym(right.term(), subject, second))
                                .map(
                                    back ->
                                        equalities.trans(
                                            left.term(), subject, right.term(), first, back))))
        .map(middle -> prover.between(x.term(), left, middle, right, y.term()));
  }

  private Attempt<Proof> use(Closedness.Fact fact, Node left, Node right) {
    try (var trial = kernel.metas().trial()) {
      FunctionLaw.Instance instance = fact.law().open(kernel);
      if (!kernel.unify(Closedness.test(instance), fact.hypothesis())
          || !kernel.unify(instance.left(), left)
          || !kernel.unify(instance.right(), right)
          || trial.assigned().stream().anyMatch(Meta::isEvar)) {
        return Attempt.unequal();
      }
      for (Meta premise : instance.premises()) {
        if (premise.isOpen()) {
          if (!(agreement(Metas.resolve(premise.type())) instanceof Attempt.Done<Node> done)) {
            return Attempt.unequal();
          }
          kernel.metas().assign(premise, done.value());
        }
      }
      return Attempt.of(new Proof(Metas.resolve(instance.proof())));
    }
  }

  /** Proves {@code forall x, condition -> left = right}, at each index if they are few. */
  private Attempt<Node> agreement(Node statement) {
    List<Local> variables = kernel.typer().telescope(statement);
    Node equation = kernel.typer().result(statement, variables);
    Local index = variables.get(0);
    Optional<Integer> bound = Closedness.bound(kernel, statement);
    if (bound.isEmpty()) {
      return prover
          .everywhere(index, equation.args().get(1), equation.args().get(2))
          .map(
              proof ->
                  Bind.fun(variables, prover.equalities().term(proof, equation.args().get(1))));
    }
    Local condition = variables.get(1);
    if (kernel.reducer().whnf(condition.type()).isStandard("False")) {
      return Attempt.of(
          Bind.fun(
              variables,
              kernel.cases(condition, Local.fresh("", condition.type()), equation, List.of())));
    }
    Node claim = Bind.fun(index, equation);
    List<Node> numerals = kernel.constructors(index.type());
    Attempt<Node> all = Attempt.of(kernel.law("below_none").apply(claim));
    Node next = numerals.get(0);
    for (int i = 0; i < bound.get(); i++, next = numerals.get(1).apply(next)) {
      Node k = next;
      List<Node> sides = Binders.beta(claim, k).args();
      all =
          all.then(
              earlier ->
                  prover
                      .equal(sides.get(1), sides.get(2))
                      .map(
                          proof ->
                              kernel
                                  .law("below_more")
                                  .apply(
                                      claim,
                                      k,
                                      prover.equalities().term(proof, sides.get(1)),
                                      earlier)));
    }
    return all;
  }
}
