package asapply.tactic.simplify;

import asapply.limits.Limits;
import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import asapply.rocq.prove.Attempt;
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

  /** The goal or a hypothesis, as far as it has been simplified. */
  private static final class Place {
    final @Nullable Local hypothesis;
    final Node original;
    Node current;
    @Nullable Step step;

    Place(@Nullable Local hypothesis, Node original) {
      this.hypothesis = hypothesis;
      this.original = original;
      this.current = original;
    }
  }

  public Result run() {
    List<Place> places = new ArrayList<>();
    call.targets().forEach(hypothesis -> places.add(new Place(hypothesis, hypothesis.type())));
    if (!call.has(Call.Flag.KEEP_GOAL)) {
      places.add(new Place(null, call.goal()));
    }
    // What is left as it is bears on the spelling of the rest, so one round may not be the last.
    boolean changed = true;
    for (int round = 0; changed && round < Limits.SIMPLIFYING_ROUNDS; round++) {
      changed = simplify(places);
    }
    List<Step> steps = new ArrayList<>();
    for (Place place : places) {
      if (place.step != null) {
        // Among several places, a hypothesis that others depend on is skipped.
        boolean optional = place.hypothesis != null && places.size() > 1;
        steps.add(optional ? new Step.Try(place.step) : place.step);
      }
    }
    return new Result.Solutions(List.of(steps), false, false);
  }

  private boolean simplify(List<Place> places) {
    tracer.enter(Observer.Stage.READ);
    StatementNormaliser normaliser = new StatementNormaliser(kinds);
    List<Supplier<Node>> plans = new ArrayList<>();
    places.forEach(
        place ->
            plans.add(
                place.hypothesis == null
                    ? normaliser.planGoal(place.current)
                    : normaliser.plan(place.current)));
    boolean changed = false;
    for (int i = 0; i < places.size(); i++) {
      tracer.enter(Observer.Stage.WRITE);
      Place place = places.get(i);
      Node normal = plans.get(i).get();
      if (!normal.equals(place.current)) {
        changed |= move(place, normal) || move(place, settle(place.current, normal));
      }
    }
    return changed;
  }

  /** Returns whether the statement is new and can be reached. */
  private boolean move(Place place, Node normal) {
    if (normal.equals(place.current)) {
      return false;
    }
    Attempt<Step> step =
        place.hypothesis == null
            ? goal(place.original, normal)
            : hypothesis(place.hypothesis, normal);
    if (step instanceof Attempt.Done<Step> done) {
      place.current = normal;
      place.step = done.value();
    }
    return step.isDone();
  }

  private Attempt<Step> hypothesis(Local hypothesis, Node normal) {
    return transporter
        .move(hypothesis, hypothesis.type(), normal)
        .map(
            proof ->
                proof.equals(hypothesis)
                    ? new Step.ChangeIn(hypothesis, normal)
                    : new Step.Replace(hypothesis, normal, proof, List.of(), List.of()));
  }

  private Attempt<Step> goal(Node old, Node normal) {
    Meta hole = Meta.hole("", normal);
    return transporter
        .move(hole, normal, old)
        .map(
            proof ->
                proof.equals(hole)
                    ? new Step.Change(normal)
                    : new Step.Refine(proof, List.of(hole), List.of()));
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
    return transporter.move(Local.fresh("H", old), old, normal).isDone();
  }
}
