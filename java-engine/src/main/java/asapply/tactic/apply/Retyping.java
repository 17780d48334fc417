package asapply.tactic.apply;

import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import asapply.rocq.prove.Dependents;
import asapply.rocq.syntax.TypeKinds;
import asapply.tactic.align.Aligner.Deferred;
import asapply.tactic.explain.Explanation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Transports the values whose types fit their holes only modulo σ. */
public record Retyping(TypeKinds kinds, Transporter transporter, Explanation explanation) {
  /** A proof of the goal by the clause. The test runs once all holes have their values. */
  public @Nullable Node conclude(
      Clause clause, Node statement, List<Deferred> deferred, BooleanSupplier ready) {
    // A value is transported together with the statement in which it stands.
    List<Deferred> fromGoal = new ArrayList<>();
    List<Deferred> fromLemma = new ArrayList<>();
    deferred.forEach(each -> (each.hole().isOfGoal() ? fromLemma : fromGoal).add(each));
    Dependents goal = retype(statement, fromGoal, false);
    Dependents lemma = goal == null ? null : retype(clause.conclusion(), fromLemma, true);
    if (goal == null || lemma == null || !ready.getAsBoolean()) {
      return null;
    }
    Node proof =
        transporter.along(lemma.convert(clause.proof()), lemma.statement(), goal.statement());
    return proof == null ? null : goal.convert(proof);
  }

  /** Gives the deferred holes their values, transported to the types that they need. */
  @Nullable Dependents retype(Node statement, List<Deferred> deferred, boolean assumed) {
    List<Node> values = new ArrayList<>();
    deferred.forEach(each -> values.add(each.value()));
    Dependents dependents = new Dependents(kinds, statement, values, assumed);
    for (int i = 0; i < deferred.size(); i++) {
      Meta hole = deferred.get(i).hole();
      if (!dependents.retype(i, hole.type())) {
        explanation.inTheWay(values.get(i));
        return null;
      }
      kinds.kernel().metas().assign(hole, dependents.value(i));
    }
    return dependents;
  }
}
