package asapply.tactic;

import asapply.kernel.Bind;
import asapply.kernel.Kernel;
import asapply.kernel.Local;
import asapply.kernel.Meta;
import asapply.kernel.Metas;
import asapply.kernel.Node;
import asapply.match.Outcome;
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
    Clause.of(lemma.term(), lemma.type())
        .anyReading(kernel, work.call.goal(), clause -> backward(clause, lemma.bindings()));
  }

  boolean backward(Clause clause, List<Call.Binding> given) {
    int mark = kernel.metas().mark();
    Bindings bindings = Bindings.of(work, clause, given);
    boolean found = false;
    if (bindings != null) {
      List<Pair> statements = bindings.statements();
      statements.add(new Pair(clause.conclusion(), work.call.goal(), null));
      found = solve(clause, bindings, statements, (deferred, s) -> refine(clause, deferred, s));
    }
    kernel.metas().undo(mark);
    return found;
  }

  /** Like {@code apply … in}, tries the premises from the last to the first. */
  void forward(Lemma lemma, Local hypothesis) {
    int[] tried = {0};
    Clause.of(lemma.term(), lemma.type())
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
                (deferred, snapshot) -> {
                  if (!deferred.isEmpty()) {
                    work.explanation.inTheWay(deferred.get(0).value());
                    return null;
                  }
                  return new Step.Replace(
                      hypothesis,
                      snapshot.of(clause.conclusion()),
                      snapshot.of(clause.proof()),
                      snapshot.open(clause.premises()),
                      snapshot.open(clause.variables()));
                });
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
            Step step =
                deferred.isEmpty() && !bindings.fill() ? null : last.apply(deferred, snapshot);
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

  private @Nullable Step refine(Clause clause, List<Deferred> deferred, Snapshot snapshot) {
    Node proof =
        deferred.isEmpty()
            ? work.transport(clause.proof(), clause.conclusion(), work.call.goal())
            : generalise(clause, deferred);
    return proof == null
        ? null
        : new Step.Refine(
            snapshot.of(proof),
            snapshot.open(clause.premises()),
            snapshot.open(clause.variables()));
  }

  /** Rewrites the statement for all values of the deferred arguments, and then supplies them. */
  private @Nullable Node generalise(Clause clause, List<Deferred> deferred) {
    List<Local> before = new ArrayList<>();
    List<Local> after = new ArrayList<>();
    List<Node> values = new ArrayList<>();
    Node goal = Metas.resolve(work.call.goal());
    for (Deferred each : deferred) {
      Node type = Metas.resolve(kernel.typeOf(each.value()));
      for (int i = 0; i < values.size(); i++) {
        type = replace(type, values.get(i), after.get(i));
      }
      before.add(Local.fresh(each.hole().name(), Metas.resolve(each.hole().type())));
      after.add(Local.fresh(each.hole().name(), type));
      values.add(Metas.resolve(each.value()));
      kernel.metas().assign(each.hole(), before.get(before.size() - 1));
      goal = replace(goal, values.get(values.size() - 1), after.get(after.size() - 1));
    }
    for (List<Meta> holes : List.of(clause.variables(), clause.premises())) {
      for (Meta hole : holes) {
        if (hole.isOpen() && Metas.resolve(hole.type()).newest() > 0) {
          work.explanation.inTheWay(values.get(0));
          return null;
        }
      }
    }
    Node conclusion = clause.conclusion();
    for (int i = before.size() - 1; i >= 0; i--) {
      conclusion = Bind.forall(before.get(i), conclusion);
      goal = Bind.forall(after.get(i), goal);
    }
    Node general = work.transport(Bind.fun(before, clause.proof()), conclusion, goal);
    return general == null ? null : general.apply(values);
  }

  private static Node replace(Node term, Node wanted, Node value) {
    return term.equals(wanted) ? value : term.map(child -> replace(child, wanted, value));
  }
}
