package asapply.tactic.apply;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The readings of a lemma in the order of {@code eapply}: with all products applied, then under
 * definitions, then each side of a conjunction. A reading is made only when it is asked for.
 */
public final class Readings {
  /** A clause that is a reading, or else one whose further readings are still to be made. */
  private record Pending(Clause clause, State state) {}

  private enum State {
    READY,
    FOLDED,
    APPLIED
  }

  private static final List<String> VIEWS =
      List.of(
          "Coq.ssr.ssrbool.introT",
          "Coq.ssr.ssrbool.introN",
          "Coq.ssr.ssrbool.introF",
          "Coq.ssr.ssrbool.elimT",
          "Coq.ssr.ssrbool.elimN",
          "Coq.Bool.Bool.reflect_iff");

  private final Kernel kernel;
  private final @Nullable Node goal;
  private final Deque<Pending> pending = new ArrayDeque<>();

  private Readings(Kernel kernel, Clause lemma, @Nullable Node goal) {
    this.kernel = kernel;
    this.goal = goal;
    pending.add(new Pending(lemma, State.FOLDED));
  }

  /** If the goal is a product, there are also readings that keep some products. */
  public static Readings backward(Kernel kernel, Clause lemma, Node goal) {
    return new Readings(kernel, lemma, goal);
  }

  /** Under a definition, each reading applies one product more than the one before. */
  static Readings forward(Kernel kernel, Clause lemma) {
    return new Readings(kernel, lemma, null);
  }

  /** Null after the last. */
  public @Nullable Clause next() {
    for (Pending next = pending.poll(); next != null; next = pending.poll()) {
      if (next.state() == State.READY) {
        return next.clause();
      }
      List<Pending> made =
          next.state() == State.FOLDED ? stages(next.clause()) : inside(next.clause());
      for (int i = made.size() - 1; i >= 0; i--) {
        pending.push(made.get(i));
      }
    }
    return null;
  }

  private List<Pending> stages(Clause clause) {
    List<Clause> stages = new ArrayList<>(List.of(clause));
    Clause last = clause;
    while (kernel.reducer().core(last.conclusion()) instanceof Bind bind && bind.product()) {
      last = last.apply(bind);
      stages.add(last);
    }
    int preferred = Math.max(stages.size() - 1 - (goal == null ? 0 : Binders.arity(goal)), 0);
    List<Pending> made = new ArrayList<>(List.of(new Pending(stages.get(preferred), State.READY)));
    boolean product = goal != null && kernel.typer().asProduct(goal) != null;
    for (int i = stages.size() - 1; product && i >= 0; i--) {
      if (i != preferred) {
        made.add(new Pending(stages.get(i), State.READY));
      }
    }
    made.add(new Pending(last, State.APPLIED));
    return made;
  }

  private List<Pending> inside(Clause clause) {
    if (kernel.reducer().whnf(clause.conclusion()) instanceof Bind bind) {
      Clause applied = clause.apply(bind);
      return goal == null
          ? List.of(new Pending(applied, State.READY), new Pending(applied, State.APPLIED))
          : List.of(new Pending(applied, State.FOLDED));
    }
    List<Pending> made = new ArrayList<>();
    clause.sides(kernel).forEach(side -> made.add(new Pending(side, State.FOLDED)));
    if (made.size() > 1 && !isRecord(kernel.reducer().whnf(clause.conclusion()))) {
      // Rocq takes the fields of a record from the first, and those of other types from the last.
      Collections.reverse(made);
    }
    views(clause).forEach(view -> made.add(new Pending(view, State.FOLDED)));
    return made;
  }

  /** What {@code reflect P b} says about {@code P} and {@code b}, by the lemmas that are loaded. */
  private List<Clause> views(Clause clause) {
    Node type = kernel.reducer().whnf(clause.conclusion());
    List<Clause> views = new ArrayList<>();
    for (String name : type.isStandard("reflect") ? VIEWS : List.<String>of()) {
      Node law = kernel.environment().lookup(name);
      if (law != null) {
        Node proof = law.apply(type.args()).apply(clause.proof());
        views.add(new Clause(proof, kernel.typeOf(proof), clause.variables(), clause.premises()));
      }
    }
    return views;
  }

  private boolean isRecord(Node type) {
    String field = kernel.typer().product(kernel.typeOf(kernel.constructors(type).get(0))).name();
    return !field.isEmpty()
        && kernel.environment().sibling(Objects.requireNonNull(type.symbol()), field) != null;
  }
}
