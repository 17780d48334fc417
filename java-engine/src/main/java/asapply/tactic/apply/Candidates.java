package asapply.tactic.apply;

import asapply.match.Outcome;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.tactic.call.Call;
import asapply.tactic.call.Call.Lemma;
import asapply.tactic.solve.Hypotheses;
import asapply.tactic.solve.Solver;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tactics that choose for themselves what to apply. */
public final class Candidates {
  private final Call call;
  private final Hypotheses hypotheses;
  private final Kernel kernel;
  private final Collector collector;
  private final Apply apply;
  private final Node goal;

  public Candidates(Call call, Solver solver, Apply apply, Collector collector) {
    this.call = call;
    this.hypotheses = solver.hypotheses();
    this.kernel = solver.translation().kernel();
    this.collector = collector;
    this.apply = apply;
    this.goal = call.goal();
  }

  private boolean wanted() {
    if (collector.satisfied()) {
      collector.ended(Outcome.End.STOPPED);
    }
    return !collector.satisfied();
  }

  public void assumptions() {
    for (Local hypothesis : hypotheses.about(goal)) {
      if (wanted()) {
        apply.backward(Clause.of(kernel, hypothesis, hypothesis.type()), List.of());
      }
    }
  }

  public void constructors() {
    for (Node constructor : kernel.constructors(goal)) {
      term(constructor.head());
    }
  }

  /** Returns whether the goal is a relation that is known to be reflexive. */
  public boolean reflexivity() {
    Node relation = kernel.reducer().core(goal);
    if (kernel.reducer().whnf(goal).isStandard("eq")) {
      return term(kernel.law("refl"));
    }
    if (relation.isStandard("iff")) {
      return term(kernel.environment().lookup("Coq.Init.Logic.iff_refl"));
    }
    int count = relation.args().size();
    if (count < 2) {
      return false;
    }
    Node binary = relation.head().apply(relation.args().subList(0, count - 2));
    Node carrier = kernel.typeOf(relation.args().get(count - 1));
    boolean prop = kernel.typer().isProposition(goal);
    Node reflexive =
        kernel
            .environment()
            .lookup("Coq.Classes." + (prop ? "" : "C") + "RelationClasses.Reflexive");
    if (reflexive != null && term(kernel.environment().resolve(reflexive.apply(carrier, binary)))) {
      return true;
    }
    List<Node> constructors = kernel.constructors(goal);
    return constructors.size() == 1
        && Binders.arity(kernel.typeOf(constructors.get(0))) == 0
        && term(constructors.get(0).head());
  }

  /** What {@code as_auto} may do next: what closes the goal comes first. */
  public void step() {
    assumptions();
    if (kernel.reducer().whnf(goal).isStandard("eq")) {
      reflexivity();
    }
    for (Local hypothesis : hypotheses.about(goal)) {
      if (wanted() && kernel.typer().asProduct(hypothesis.type()) != null) {
        term(hypothesis);
      }
    }
    for (Lemma lemma : call.lemmas()) {
      if (wanted()) {
        apply.backward(lemma);
      }
    }
    if (!kernel.reducer().whnf(goal).isStandard("eq")) {
      constructors();
    }
  }

  private boolean term(@Nullable Node lemma) {
    if (lemma != null && wanted()) {
      apply.backward(new Lemma(lemma, kernel.typeOf(lemma), List.of()));
    }
    return lemma != null;
  }
}
