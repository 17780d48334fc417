package asapply.bridge;

import asapply.limits.Limits;
import asapply.rocq.kernel.Environment;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.tactic.Tactics;
import asapply.tactic.call.Call;
import asapply.tactic.call.Call.Lemma;
import asapply.tactic.call.Call.Tactic;
import asapply.tactic.call.Doc;
import asapply.tactic.call.Observer;
import asapply.tactic.call.Result;
import asapply.tactic.call.Step;
import asapply.tactic.solve.Hypotheses;
import java.util.ArrayList;
import java.util.List;

/** The parts of protocol 1 that the plugin no longer uses, in terms of those that it does. */
public final class OldClients {
  private OldClients() {}

  public static Result run(Tactics tactics, Call call, Environment environment, Observer observer) {
    if (call.tactic() != Tactic.STEP) {
      return tactics.run(call, environment, observer);
    }
    List<List<Step>> all = new ArrayList<>();
    long wanted = (long) call.skip() + call.limit();
    boolean more = false;
    boolean guessed = false;
    for (Call part : parts(call, new Kernel(environment, false))) {
      more |= all.size() >= wanted;
      if (!more && tactics.run(part, environment, observer) instanceof Result.Solutions found) {
        guessed |= all.isEmpty() && found.guessed();
        all.addAll(found.solutions());
      }
    }
    return all.isEmpty()
        ? new Result.Failure(Doc.of(call.source() + ": nothing matches the goal."))
        : new Result.Solutions(
            all.stream().limit(wanted).skip(call.skip()).toList(),
            more || all.size() > wanted,
            guessed);
  }

  /** One step of a client's own search: what closes the goal comes first. */
  private static List<Call> parts(Call call, Kernel kernel) {
    List<Call> closing = new ArrayList<>();
    List<Call> rules = new ArrayList<>();
    for (Local hypothesis : new Hypotheses(kernel).about(call.goal())) {
      Lemma lemma = new Lemma(hypothesis, hypothesis.type(), List.of());
      closing.add(part(call, Tactic.EXACT, List.of(lemma)));
      if (kernel.typer().asProduct(hypothesis.type()) != null) {
        rules.add(part(call, Tactic.APPLY, List.of(lemma)));
      }
    }
    List<Lemma> lemmas = new ArrayList<>(call.lemmas());
    if (kernel.reducer().whnf(call.goal()).isStandard("eq")) {
      closing.add(part(call, Tactic.REFLEXIVITY, List.of()));
    } else {
      for (Node constructor : kernel.constructors(call.goal())) {
        lemmas.add(new Lemma(constructor.head(), kernel.typeOf(constructor.head()), List.of()));
      }
    }
    lemmas.forEach(lemma -> rules.add(part(call, Tactic.APPLY, List.of(lemma))));
    closing.addAll(rules);
    return closing;
  }

  private static Call part(Call call, Tactic tactic, List<Lemma> lemmas) {
    return new Call(
        tactic,
        call.source(),
        call.goal(),
        lemmas,
        List.of(),
        call.flags(),
        0,
        Limits.STEP_SOLUTIONS,
        call.budget(),
        call.reach());
  }

  /** A client that does not tell its namesake's result is told when to try that first. */
  static boolean isNativeFirst(Call call, Result.Solutions found) {
    return !call.has(Call.Flag.NAMESAKE) && (found.guessed() || call.tactic() == Tactic.REWRITE);
  }
}
