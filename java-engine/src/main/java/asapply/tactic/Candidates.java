package asapply.tactic;

import asapply.kernel.Binders;
import asapply.kernel.Kernel;
import asapply.kernel.Local;
import asapply.kernel.Node;
import asapply.match.Outcome;
import asapply.tactic.Call.Lemma;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tactics that choose for themselves what to apply. */
final class Candidates {
  private final Workspace work;
  private final Kernel kernel;
  private final Collector collector;
  private final Apply apply;
  private final Node goal;

  Candidates(Workspace work, Collector collector, int share) {
    this.work = work;
    this.kernel = work.kernel;
    this.collector = collector;
    this.apply = new Apply(work, collector, share);
    this.goal = work.call.goal();
  }

  private boolean wanted() {
    if (collector.satisfied()) {
      collector.ended(Outcome.End.STOPPED);
    }
    return !collector.satisfied();
  }

  void assumptions() {
    for (Local hypothesis : work.hypotheses(goal)) {
      if (wanted()) {
        apply.backward(Clause.of(kernel, hypothesis, hypothesis.type()), List.of());
      }
    }
  }

  void constructors() {
    for (Node constructor : kernel.constructors(goal)) {
      term(constructor.head());
    }
  }

  /** Returns whether the goal is a relation that is known to be reflexive. */
  boolean reflexivity() {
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
  void step() {
    assumptions();
    if (kernel.reducer().whnf(goal).isStandard("eq")) {
      reflexivity();
    }
    for (Local hypothesis : work.hypotheses(goal)) {
      if (wanted() && kernel.typer().asProduct(hypothesis.type()) != null) {
        term(hypothesis);
      }
    }
    for (Lemma lemma : work.call.lemmas()) {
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
