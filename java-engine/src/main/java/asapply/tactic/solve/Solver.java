package asapply.tactic.solve;

import asapply.match.Outcome;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.translate.Translation;
import asapply.tactic.align.Aligner;
import asapply.tactic.call.Tracer;
import asapply.tactic.explain.Explanation;
import java.util.List;

/** Matches statements modulo σ, and shows each solution to a sink with the metas instantiated. */
public final class Solver {
  /**
   * What the values of the metas do not tell.
   *
   * @param support the hypotheses that match premises
   */
  public record Found(List<Local> support, List<Aligner.Deferred> deferred, boolean higherOrder) {}

  /** Receives the solutions. */
  public interface Sink {
    /** Returns whether the solution counts. */
    boolean accept(Found found);

    boolean satisfied();
  }

  final Translation translation;
  final Hypotheses hypotheses;
  final Explanation explanation;
  final Tracer tracer;

  /** Set while {@link Stages} runs. Aligning a stage may split it again, and so without end. */
  boolean staging;

  public Solver(Translation translation, Explanation explanation, Tracer tracer) {
    this.translation = translation;
    this.hypotheses = new Hypotheses(translation.kernel());
    this.explanation = explanation;
    this.tracer = tracer;
  }

  public Translation translation() {
    return translation;
  }

  public Hypotheses hypotheses() {
    return hypotheses;
  }

  /** The last statement is the main one. The premises only rank. Leaves the metas as they were. */
  public Outcome solve(List<Aligner.Pair> statements, List<Node> premises, Sink sink) {
    return Matching.solve(this, statements, premises, sink);
  }
}
