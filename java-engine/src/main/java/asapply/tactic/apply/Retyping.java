package asapply.tactic.apply;

import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import asapply.rocq.prove.Attempt;
import asapply.rocq.prove.Dependents;
import asapply.tactic.align.Aligner.Deferred;
import asapply.tactic.explain.TacticFailure;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Transports the values whose types fit their holes only modulo σ. */
public record Retyping(Transporter transporter) {
  /**
   * A proof of the goal by the clause. What is {@code next} runs once all holes have their values.
   */
  public Attempt<Node> conclude(
      Clause clause, Node statement, List<Deferred> deferred, Supplier<Attempt<?>> next) {
    // A value is transported together with the statement in which it stands.
    List<Deferred> fromGoal = new ArrayList<>();
    List<Deferred> fromLemma = new ArrayList<>();
    deferred.forEach(each -> (each.hole().isOfGoal() ? fromLemma : fromGoal).add(each));
    return retype(statement, fromGoal, false)
        .then(
            goal ->
                retype(clause.conclusion(), fromLemma, true)
                    .then(lemma -> next.get().then(done -> prove(clause, lemma, goal))));
  }

  private Attempt<Node> prove(Clause clause, Dependents lemma, Dependents goal) {
    return transporter
        .move(lemma.convert(clause.proof()), lemma.statement(), goal.statement())
        .map(goal::convert);
  }

  /** Proves a premise by a fact. */
  Attempt<Node> assume(Clause fact, Meta premise, List<Deferred> deferred) {
    return retype(fact.conclusion(), deferred, true)
        .then(given -> transporter.fill(premise, given.convert(fact.proof()), given.statement()));
  }

  /** Gives the deferred holes their values, transported to the types that they need. */
  private Attempt<Dependents> retype(Node statement, List<Deferred> deferred, boolean assumed) {
    List<Node> values = deferred.stream().map(Deferred::value).toList();
    Dependents dependents = new Dependents(transporter.kinds(), statement, values, assumed);
    for (int i = 0; i < deferred.size(); i++) {
      Meta hole = deferred.get(i).hole();
      if (!dependents.retype(i, hole.type())) {
        return new TacticFailure.InTheWay(values.get(i)).attempt();
      }
      transporter.kinds().kernel().metas().assign(hole, dependents.value(i));
    }
    return Attempt.of(dependents);
  }
}
