package asapply.tactic;

import asapply.kernel.Kernel;
import asapply.kernel.Local;
import asapply.kernel.Meta;
import asapply.kernel.Node;
import asapply.match.Outcome;
import asapply.prove.Dependents;
import asapply.tactic.Aligner.Deferred;
import asapply.tactic.Aligner.Pair;
import asapply.tactic.Call.Lemma;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Applies a lemma to the goal or to a hypothesis. */
final class Apply {
  private final Workspace work;
  private final Kernel kernel;
  private final Collector collector;
  private final int share;

  /** One lemma gives at most {@code share} solutions. */
  Apply(Workspace work, Collector collector, int share) {
    this.work = work;
    this.kernel = work.kernel;
    this.collector = collector;
    this.share = share;
  }

  void backward(Lemma lemma) {
    Clause.of(kernel, lemma.term(), lemma.type())
        .anyReading(kernel, work.call.goal(), clause -> backward(clause, lemma.bindings()));
  }

  boolean backward(Clause clause, List<Call.Binding> given) {
    int mark = kernel.metas().mark();
    Bindings bindings = Bindings.of(work, clause, given);
    boolean found = false;
    if (bindings != null) {
      List<Pair> statements = bindings.statements();
      statements.add(new Pair(clause.conclusion(), work.call.goal(), null));
      found =
          solve(
              clause, bindings, statements, (deferred, s) -> refine(clause, bindings, deferred, s));
    }
    kernel.metas().undo(mark);
    return found;
  }

  /** Like {@code apply … in}, tries the premises from the last to the first. */
  void forward(Lemma lemma, Local hypothesis) {
    int[] tried = {0};
    Clause.of(kernel, lemma.term(), lemma.type())
        .anyReading(
            kernel,
            hypothesis,
            clause -> {
              for (int i = clause.premises().size() - 1; i >= 0; i--) {
                tried[0]++;
                if (forward(clause, lemma.bindings(), clause.premises().get(i), hypothesis)) {
                  return true;
                }
              }
              return false;
            });
    if (tried[0] == 0) {
      work.explanation.binding(() -> Doc.of("the lemma has no premise."));
    }
  }

  private boolean forward(Clause clause, List<Call.Binding> given, Meta premise, Local hypothesis) {
    int mark = kernel.metas().mark();
    Bindings bindings = Bindings.of(work, clause, given);
    boolean found =
        bindings != null
            && bindings.give(premise, hypothesis)
            && solve(
                clause,
                bindings,
                bindings.statements(),
                (deferred, snapshot) ->
                    replace(clause, bindings, premise, hypothesis, deferred, snapshot));
    kernel.metas().undo(mark);
    return found;
  }

  /** The last step is made from the arguments whose types are still to be rewritten. */
  boolean solve(
      Clause clause,
      Bindings bindings,
      List<Pair> statements,
      BiFunction<List<Deferred>, Snapshot, @Nullable Step> last) {
    int before = collector.count();
    Matching.Sink sink =
        new Matching.Sink() {
          @Override
          public boolean accept(Matching.Found found) {
            List<Deferred> deferred = new ArrayList<>(found.deferred());
            deferred.removeIf(each -> kernel.unify(each.hole(), each.value()));
            Snapshot snapshot = new Snapshot();
            Step step = last.apply(deferred, snapshot);
            if (step == null) {
              return false;
            }
            if (found.higherOrder()) {
              collector.preferNative();
            }
            List<Step> steps = work.assignments(snapshot);
            steps.add(step);
            collector.add(steps, Instances.describe(work, clause, found.support()));
            return true;
          }

          @Override
          public boolean satisfied() {
            return collector.satisfied() || collector.count() - before >= share;
          }
        };
    Outcome outcome = Matching.solve(work, statements, bindings.open(), sink);
    collector.ended(outcome.end());
    return collector.count() > before;
  }

  private @Nullable Step refine(
      Clause clause, Bindings bindings, List<Deferred> deferred, Snapshot snapshot) {
    Dependents goal = retype(work.call.goal(), deferred, false);
    Node proof =
        goal != null && bindings.fill()
            ? work.transport(clause.proof(), clause.conclusion(), goal.statement())
            : null;
    return goal == null || proof == null
        ? null
        : new Step.Refine(
            snapshot.of(goal.convert(proof)),
            snapshot.open(clause.premises()),
            snapshot.open(clause.variables()));
  }

  private @Nullable Step replace(
      Clause clause,
      Bindings bindings,
      Meta premise,
      Local hypothesis,
      List<Deferred> deferred,
      Snapshot snapshot) {
    Dependents given = retype(hypothesis.type(), deferred, true);
    Node proof =
        given == null
            ? null
            : work.transport(given.convert(hypothesis), given.statement(), premise.type());
    if (proof == null) {
      return null;
    }
    kernel.metas().assign(premise, proof);
    return bindings.fill()
        ? new Step.Replace(
            hypothesis,
            snapshot.of(clause.conclusion()),
            snapshot.of(clause.proof()),
            snapshot.open(clause.premises()),
            snapshot.open(clause.variables()))
        : null;
  }

  /** Gives the deferred holes their values, transported to the types that they need. */
  private @Nullable Dependents retype(Node statement, List<Deferred> deferred, boolean assumed) {
    List<Node> values = new ArrayList<>();
    deferred.forEach(each -> values.add(each.value()));
    Dependents dependents = new Dependents(work.kinds, statement, values, assumed);
    for (int i = 0; i < deferred.size(); i++) {
      Meta hole = deferred.get(i).hole();
      if (!dependents.retype(i, hole.type())) {
        work.explanation.inTheWay(values.get(i));
        return null;
      }
      kernel.metas().assign(hole, dependents.value(i));
    }
    return dependents;
  }
}
