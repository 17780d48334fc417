package asapply.tactic.apply;

import asapply.match.Outcome;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import asapply.rocq.prove.Dependents;
import asapply.tactic.align.Aligner.Deferred;
import asapply.tactic.align.Aligner.Pair;
import asapply.tactic.call.Call;
import asapply.tactic.call.Call.Lemma;
import asapply.tactic.call.Doc;
import asapply.tactic.call.Snapshot;
import asapply.tactic.call.Step;
import asapply.tactic.explain.Explanation;
import asapply.tactic.explain.SolutionWording;
import asapply.tactic.solve.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Applies a lemma to the goal or to a hypothesis. */
public final class Apply {
  private final Call call;
  private final Solver solver;
  private final Transporter transporter;
  private final Explanation explanation;
  private final Kernel kernel;
  private final Collector collector;
  private final int share;

  /** One lemma gives at most {@code share} solutions. */
  public Apply(
      Call call,
      Solver solver,
      Transporter transporter,
      Explanation explanation,
      Collector collector,
      int share) {
    this.call = call;
    this.solver = solver;
    this.transporter = transporter;
    this.explanation = explanation;
    this.kernel = solver.translation().kernel();
    this.collector = collector;
    this.share = share;
  }

  public void backward(Lemma lemma) {
    Clause.of(kernel, lemma.term(), lemma.type())
        .anyReading(kernel, call.goal(), clause -> backward(clause, lemma.bindings()));
  }

  public boolean backward(Clause clause, List<Call.Binding> given) {
    int mark = kernel.metas().mark();
    Bindings bindings = Bindings.of(kernel, explanation, clause, given);
    boolean found = false;
    if (bindings != null) {
      List<Pair> statements = bindings.statements();
      statements.add(new Pair(clause.conclusion(), call.goal(), null));
      found =
          solve(
              clause, bindings, statements, (deferred, s) -> refine(clause, bindings, deferred, s));
    }
    kernel.metas().undo(mark);
    return found;
  }

  /** Like {@code apply … in}, tries the premises from the last to the first. */
  public void forward(Lemma lemma, Local hypothesis) {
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
      explanation.binding(() -> Doc.of("the lemma has no premise."));
    }
  }

  private boolean forward(Clause clause, List<Call.Binding> given, Meta premise, Local hypothesis) {
    int mark = kernel.metas().mark();
    Bindings bindings = Bindings.of(kernel, explanation, clause, given);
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
  public boolean solve(
      Clause clause,
      Bindings bindings,
      List<Pair> statements,
      BiFunction<List<Deferred>, Snapshot, @Nullable Step> last) {
    int before = collector.count();
    Solver.Sink sink =
        new Solver.Sink() {
          @Override
          public boolean accept(Solver.Found found) {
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
            List<Step> steps = assignments(snapshot);
            steps.add(step);
            collector.add(
                steps,
                call.tactic() == Call.Tactic.INSTANCES
                    ? SolutionWording.describe(kernel, clause.variables(), found.support())
                    : new Doc());
            return true;
          }

          @Override
          public boolean satisfied() {
            return collector.satisfied() || collector.count() - before >= share;
          }
        };
    Outcome outcome = solver.solve(statements, bindings.open(), sink);
    collector.ended(outcome.end());
    return collector.count() > before;
  }

  private @Nullable Step refine(
      Clause clause, Bindings bindings, List<Deferred> deferred, Snapshot snapshot) {
    Dependents goal = retype(call.goal(), deferred, false);
    Node proof =
        goal != null && bindings.fill(transporter)
            ? transporter.along(clause.proof(), clause.conclusion(), goal.statement())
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
            : transporter.along(given.convert(hypothesis), given.statement(), premise.type());
    if (proof == null) {
      return null;
    }
    kernel.metas().assign(premise, proof);
    return bindings.fill(transporter)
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
    Dependents dependents =
        new Dependents(solver.translation().kinds(), statement, values, assumed);
    for (int i = 0; i < deferred.size(); i++) {
      Meta hole = deferred.get(i).hole();
      if (!dependents.retype(i, hole.type())) {
        explanation.inTheWay(values.get(i));
        return null;
      }
      kernel.metas().assign(hole, dependents.value(i));
    }
    return dependents;
  }

  /** The steps that give the goal's evars the values that they have now. */
  private List<Step> assignments(Snapshot snapshot) {
    List<Step> steps = new ArrayList<>();
    for (Meta meta : kernel.metas().since(0)) {
      if (meta.isEvar()) {
        steps.add(new Step.Assign(meta, snapshot.of(meta)));
      }
    }
    return steps;
  }
}
