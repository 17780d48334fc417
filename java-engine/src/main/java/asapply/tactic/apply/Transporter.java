package asapply.tactic.apply;

import asapply.rocq.kernel.Node;
import asapply.rocq.prove.Transport;
import asapply.tactic.call.Doc;
import asapply.tactic.call.Observer;
import asapply.tactic.call.Tracer;
import asapply.tactic.explain.Explanation;
import org.jspecify.annotations.Nullable;

/** Takes proofs between σ-equal statements for one call, and explains where it cannot. */
public final class Transporter {
  private final Transport transport;
  private final Explanation explanation;
  private final Tracer tracer;

  public Transporter(Transport transport, Explanation explanation, Tracer tracer) {
    this.transport = transport;
    this.explanation = explanation;
    this.tracer = tracer;
  }

  /** The very same proof if the statements are convertible, and null if it cannot be done. */
  public @Nullable Node along(Node proof, Node from, Node to) {
    tracer.enter(Observer.Stage.PROVE);
    Node result = transport.along(proof, from, to);
    if (result == null) {
      explanation.unproved(from, to, transport.obstacle());
    }
    String verdict =
        result == null
            ? " cannot be taken to "
            : result.equals(proof) ? " converts to " : " is rewritten to ";
    tracer.trace(() -> Doc.of("prove: ").term(from).text(verdict).term(to));
    return result;
  }
}
