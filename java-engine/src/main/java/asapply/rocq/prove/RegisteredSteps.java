package asapply.rocq.prove;

import asapply.limits.Limits;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.Shape;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Applies a registered law to one side of an equation that the σ-laws alone do not prove. */
final class RegisteredSteps {

  private final Prover prover;
  private final LawOracle oracle;
  private final Set<List<Node>> open = new HashSet<>();

  RegisteredSteps(Prover prover, LawOracle oracle) {
    this.prover = prover;
    this.oracle = oracle;
  }

  Attempt<Proof> equal(HeadForm x, HeadForm y) {
    List<Node> goal = List.of(x.term(), y.term());
    if (prover.kinds().laws().isEmpty() || open.size() >= Limits.LAW_DEPTH || !open.add(goal)) {
      return Attempt.unequal();
    }
    Attempt<Proof> proof = from(x, y.term()).or(() -> prover.reversed(x, y, from(y, x.term())));
    open.remove(goal);
    return proof;
  }

  private Attempt<Proof> from(HeadForm side, Node other) {
    List<HeadForm> spine = side.spine();
    Attempt<Proof> proof = Attempt.unequal();
    for (int i = 0; i < spine.size() && !proof.isDone(); i++) {
      Node subject = spine.get(i).term();
      if (i < spine.size() - 1 && spine.get(i).frame() instanceof Shape.Act) {
        continue;
      }
      Local hole = Local.fresh("y", prover.kinds().kernel().typeOf(subject));
      Node body = hole;
      for (HeadForm outer : spine.subList(i + 1, spine.size())) {
        body = Binders.beta(outer.function(), body);
      }
      Node context = Bind.fun(hole, body);
      for (LawOracle.Use use : oracle.uses(subject, context, other)) {
        proof = proof.or(() -> through(use, subject, context, other));
      }
    }
    return proof;
  }

  private Attempt<Proof> through(LawOracle.Use use, Node subject, Node context, Node other) {
    Equalities equalities = prover.equalities();
    Node next = Binders.beta(context, use.right());
    Node start = Binders.beta(context, subject);
    return prover
        .equal(subject, use.left())
        .map(
            before ->
                equalities.trans(subject, use.left(), use.right(), before, new Proof(use.proof())))
        .map(inside -> equalities.congr(context, subject, use.right(), inside))
        .then(
            step ->
                prover
                    .equal(next, other)
                    .map(after -> equalities.trans(start, next, other, step, after)));
  }
}
