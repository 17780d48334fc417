package asapply.tactic.apply;

import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import asapply.rocq.prove.Attempt;
import asapply.rocq.prove.Transport;
import asapply.rocq.syntax.TypeKinds;
import asapply.tactic.call.Doc;
import asapply.tactic.call.Observer;
import asapply.tactic.call.Tracer;
import asapply.tactic.explain.TacticFailure;
import asapply.tactic.solve.Solver;

/** Takes proofs between σ-equal statements for one call. */
public final class Transporter {
  private final TypeKinds kinds;
  private final Transport transport;
  private final Tracer tracer;

  public Transporter(Solver solver, boolean extensional, Tracer tracer) {
    this.kinds = solver.translation().kinds();
    this.transport = new Transport(kinds, extensional, solver.oracle());
    this.tracer = tracer;
  }

  TypeKinds kinds() {
    return kinds;
  }

  /** The very same proof if the statements are convertible. */
  public Attempt<Node> move(Node proof, Node from, Node to) {
    tracer.enter(Observer.Stage.PROVE);
    Attempt<Node> moved = transport.move(proof, from, to);
    String verdict =
        moved instanceof Attempt.Done<Node> done
            ? done.value().equals(proof) ? " converts to " : " is rewritten to "
            : " cannot be taken to ";
    tracer.trace(() -> Doc.of("prove: ").term(from).text(verdict).term(to));
    return moved instanceof Attempt.Blocked<Node> blocked
        ? new TacticFailure.Unproved(from, to, blocked.obstacle()).attempt()
        : moved;
  }

  /** Gives a premise its proof. */
  Attempt<Node> fill(Meta premise, Node proof, Node statement) {
    return move(proof, statement, premise.type())
        .map(
            moved -> {
              kinds.kernel().metas().assign(premise, moved);
              return moved;
            });
  }
}
