package asapply.tactic.simplify;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.TypeKinds;
import asapply.tactic.apply.Transporter;
import asapply.tactic.call.Call;
import asapply.tactic.call.Observer;
import asapply.tactic.call.Result;
import asapply.tactic.call.Step;
import asapply.tactic.call.Tracer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** {@code as_simpl}. What cannot be rewritten without an axiom is left as it is. */
public final class Simplify {
  private final Call call;
  private final TypeKinds kinds;
  private final Transporter transporter;
  private final Tracer tracer;

  public Simplify(Call call, TypeKinds kinds, Transporter transporter, Tracer tracer) {
    this.call = call;
    this.kinds = kinds;
    this.transporter = transporter;
    this.tracer = tracer;
  }

  public Result run() {

    tracer.enter(Observer.Stage.READ);
    StatementNormaliser normaliser = new StatementNormaliser(kinds);
    List<Supplier<Node>> plans = new ArrayList<>();
    call.targets().forEach(hypothesis -> plans.add(normaliser.plan(hypothesis.type())));
    Supplier<Node> goal = call.has(Call.Flag.KEEP_GOAL) ? call::goal : normaliser.plan(call.goal());
    List<Step> steps = new ArrayList<>();
    for (int i = 0; i < plans.size(); i++) {
      Step step = hypothesis(call.targets().get(i), written(plans.get(i)));
      if (step != null) {
        // Among many hypotheses, one that others depend on is skipped.
        steps.add(plans.size() > 1 ? new Step.Try(step) : step);
      }
    }
    Step step = goal(call.goal(), written(goal));
    if (step != null) {
      steps.add(step);
    }
    return new Result.Solutions(List.of(steps), false, false);
  }

  private Node written(Supplier<Node> plan) {
    tracer.enter(Observer.Stage.WRITE);
    return plan.get();
  }

  private @Nullable Step hypothesis(Local hypothesis, Node normal) {
    Node old = hypothesis.type();
    if (normal.equals(old)) {
      return null;
    }
    Node proof = transporter.along(hypothesis, old, normal);
    if (proof == null) {
      Node partial = settle(old, normal);
      return partial.equals(normal) ? null : hypothesis(hypothesis, partial);
    }
    return proof.equals(hypothesis)
        ? new Step.ChangeIn(hypothesis, normal)
        : new Step.Replace(hypothesis, normal, proof, List.of(), List.of());
  }

  private @Nullable Step goal(Node old, Node normal) {
    if (normal.equals(old)) {
      return null;
    }
    Meta hole = Meta.hole("", normal);
    Node proof = transporter.along(hole, normal, old);
    if (proof == null) {
      Node partial = settle(old, normal);
      return partial.equals(normal) ? null : goal(old, partial);
    }
    return proof.equals(hole)
        ? new Step.Change(normal)
        : new Step.Refine(proof, List.of(hole), List.of());
  }

  /** As much of the normal form as can be reached, argument by argument. */
  private Node settle(Node old, Node normal) {
    if (old.equals(normal) || (kinds.isType(old) && reachable(old, normal))) {
      return normal;
    }
    if (old instanceof Bind x && normal instanceof Bind y) {
      Local variable = x.variable();
      Node body = settle(x.open(variable), y.open(variable));
      return x.with(
          new Node[] {
            settle(x.domain(), y.domain()), Bind.close(x.product(), variable, body).body()
          });
    }
    if (!(old instanceof App)
        || !kinds.isType(old)
        || !old.head().equals(normal.head())
        || old.args().size() != normal.args().size()) {
      return kinds.isType(old) ? old : normal;
    }
    List<Node> args = new ArrayList<>(old.args());
    for (int i = 0; i < args.size(); i++) {
      Node kept = args.set(i, settle(args.get(i), normal.args().get(i)));
      if (!kept.equals(args.get(i)) && !reachable(old, old.head().apply(args))) {
        args.set(i, kept);
      }
    }
    return old.head().apply(args);
  }

  private boolean reachable(Node old, Node normal) {
    return transporter.along(Local.fresh("H", old), old, normal) != null;
  }
}
