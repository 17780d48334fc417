package asapply.tactic.derive;

import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Refusal;
import asapply.rocq.syntax.Closedness;
import asapply.rocq.translate.Translation;
import asapply.tactic.call.Call;
import asapply.tactic.call.Declaration;
import asapply.tactic.call.Result;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Looks at what a name is, and states its lemmas. */
public final class Derive {
  private final Statements terms;
  private final Plan plan;
  private final Set<Node> visited = new HashSet<>();

  private Derive(Call call, Translation translation) {
    this.terms = new Statements(translation);
    this.plan = new Plan(terms, call.lemmas().stream().map(Call.Lemma::term).toList());
  }

  public static Result run(Call call, Translation translation) {
    Derive derive = new Derive(call, translation);
    derive.derive(call.goal());
    return Declaration.result(derive.plan.declarations());
  }

  private void derive(Node name) {
    Optional<Judgement> judgement = Judgement.of(terms, name);
    if (judgement.isPresent() && Closedness.law(terms.kinds(), name).isPresent()) {
      plan.law(
          Plan.Use.EQUATION,
          name + "_fixed",
          Closedness.law(terms.kinds(), name).get().statement());
    } else if (judgement.isPresent()) {
      JudgementLemmas.derive(terms, plan, judgement.get(), this::auxiliary);
    } else if (FunctionGroup.isOnSyntax(terms, name)) {
      function(new FunctionGroup(terms, name));
    } else {
      throw new Refusal(
          name
              + " is neither a judgement nor a function with a definition, on terms of a known syntax."
              + " Print AsApply Syntax shows what is known of a type");
    }
  }

  private void function(FunctionGroup recursion) {
    recursion.members().forEach(member -> visited.add(member.function()));
    recursion
        .bodies()
        .forEach(
            body ->
                Statements.walk(
                    body,
                    call -> {
                      auxiliary(call.head());
                      return true;
                    }));
    new FunctionLemmas(terms, plan, recursion).derive();
  }

  /** A function that a rule or a branch uses gets its laws first, unless it has one or unfolds. */
  private void auxiliary(Node head) {
    if (head.symbol() != null
        && visited.add(head)
        && FunctionGroup.isOnSyntax(terms, head)
        && plan.known()
            .noneMatch(
                lemma -> Binders.conclusion(terms.kernel().typeOf(lemma)).contains(head::equals))) {
      FunctionGroup recursion = new FunctionGroup(terms, head);
      if (recursion.members().get(0).subject() >= 0) {
        plan.optional(() -> function(recursion));
      }
    }
  }
}
