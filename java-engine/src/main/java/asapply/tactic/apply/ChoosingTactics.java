package asapply.tactic.apply;

import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Node;
import asapply.tactic.call.Call.Lemma;
import asapply.tactic.solve.Hypotheses;
import asapply.tactic.solve.Solver;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tactics that choose for themselves what to apply. */
public final class ChoosingTactics {
  private final Hypotheses hypotheses;
  private final Kernel kernel;
  private final Apply apply;
  private final Node goal;

  public ChoosingTactics(Solver solver, Apply apply, Node goal) {
    this.hypotheses = solver.hypotheses();
    this.kernel = solver.translation().kernel();
    this.apply = apply;
    this.goal = goal;
  }

  public void assumptions() {
    hypotheses.about(goal).forEach(each -> apply.exactly(each, each.type(), goal));
  }

  public void constructors() {
    kernel.constructors(goal).forEach(each -> apply.backward(lemma(each.head()), goal));
  }

  /** Returns whether the goal is a relation that is known to be reflexive. */
  public boolean reflexivity() {
    Node relation = kernel.reducer().core(goal);
    if (kernel.reducer().whnf(goal).isStandard("eq")) {
      return closeBy(kernel.law("refl"));
    }
    if (relation.isStandard("iff")) {
      return closeBy(kernel.environment().lookup("Coq.Init.Logic.iff_refl"));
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
    if (reflexive != null
        && closeBy(kernel.environment().resolve(reflexive.apply(carrier, binary)))) {
      return true;
    }
    List<Node> constructors = kernel.constructors(goal);
    return constructors.size() == 1
        && Binders.arity(kernel.typeOf(constructors.get(0))) == 0
        && closeBy(constructors.get(0).head());
  }

  private boolean closeBy(@Nullable Node proof) {
    if (proof != null) {
      apply.closing(lemma(proof), goal);
    }
    return proof != null;
  }

  private Lemma lemma(Node term) {
    return new Lemma(term, kernel.typeOf(term), List.of());
  }
}
