package asapply.tactic.solve;

import asapply.calculus.Subst;
import asapply.limits.Limits;
import asapply.match.Outcome;
import asapply.match.PaperStrategy;
import asapply.match.Problem;
import asapply.match.Search;
import asapply.match.Solution;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Metas;
import asapply.tactic.align.Aligner;
import asapply.tactic.call.Doc;
import asapply.tactic.call.Observer;
import asapply.tactic.call.Tracer;
import asapply.tactic.explain.Explanation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes the solutions of one search, and passes those that are well scoped on to a sink. */
final class SolutionConsumer implements Search.Consumer {

  private final Aligner aligner;
  private final Instantiation instantiation;
  private final Solver.Sink sink;
  private final @Nullable Explanation explanation;
  private final Tracer tracer;

  SolutionConsumer(
      Aligner aligner,
      Instantiation instantiation,
      Solver.Sink sink,
      @Nullable Explanation explanation,
      Tracer tracer) {
    this.aligner = aligner;
    this.instantiation = instantiation;
    this.sink = sink;
    this.explanation = explanation;
    this.tracer = tracer;
  }

  Outcome acceptOnly(PaperStrategy.@Nullable Result result) {
    boolean found = result != null && accept(complete(result.solution().extendTails()));
    return new Outcome(found ? 1 : 0, Outcome.End.INCOMPLETE, null);
  }

  @Override
  public boolean accept(Solution solution) {
    tracer.enter(Observer.Stage.WRITE);
    Metas metas = instantiation.metas();
    int mark = metas.mark();
    List<Local> support = new ArrayList<>();
    for (Problem.Support each : solution.support()) {
      if (solution.vacuous().isEmpty() || !solution.vacuous().contains(each)) {
        support.add(HypothesisSupport.fit(each).hypothesis());
      }
    }
    boolean scoped = instantiation.assign(solution);
    tracer.trace(
        () ->
            Doc.of("rank: " + solution.values())
                .text(support.isEmpty() ? "" : ", supported by " + support)
                .text(scoped ? "" : ", which is ill-scoped"));
    if (!scoped && explanation != null) {
      explanation.illScoped();
    }
    boolean accepted =
        scoped && sink.accept(new Solver.Found(support, aligner.deferred(), aligner.higherOrder()));
    metas.undo(mark);
    tracer.enter(Observer.Stage.MATCH);
    return accepted;
  }

  @Override
  public boolean satisfied() {
    return sink.satisfied();
  }

  /** A free part of a substitution is the identity, or else a shift that its scopes allow. */
  @Override
  public Solution complete(Solution solution) {
    Solution filled = Search.Consumer.super.complete(solution);
    for (int offset = 0; !instantiation.fitsSupport(filled); offset++) {
      if (offset > Limits.SCOPE_SHIFT) {
        return solution;
      }
      int by = offset;
      filled =
          solution.fill(
              free ->
                  free.function() && free.sort().hasVariables()
                      ? new Subst.Shift(free.sort(), by)
                      : solution.identityFor(free));
    }
    return filled;
  }
}
