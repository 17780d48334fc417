package asapply.tactic.derive;

import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.tactic.call.Declaration.Tactic;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The strongest laws that a function has. */
final class FunctionLemmas {
  private final Statements terms;
  private final Plan plan;
  private final FunctionGroup recursion;
  private final BranchInduction induction;

  FunctionLemmas(Statements terms, Plan plan, FunctionGroup recursion) {
    this.terms = terms;
    this.plan = plan;
    this.recursion = recursion;
    this.induction = new BranchInduction(terms, recursion);
  }

  void derive() {
    if (recursion.members().stream()
        .anyMatch(member -> !Consulted.of(terms, recursion, member).isEmpty())) {
      new ConsultingLemmas(terms, plan, recursion, this).derive();
      return;
    }
    Commutation laws = new Commutation(terms, recursion);
    Runnable weaker =
        () -> {
          prove(
              Plan.Use.EQUATION,
              "_ren",
              member -> laws.equation(member, Motion.Kind.RENAMING, false));
          if (laws.translates() && !(laws.keepsSorts() && induction.isDeep())) {
            plan.optional(
                () ->
                    prove(
                        Plan.Use.EQUATION,
                        "_subst",
                        member -> laws.equation(member, Motion.Kind.SUBSTITUTION, true)));
          } else if (named().allMatch(member -> terms.isTest(result(member)))) {
            plan.optional(() -> prove(Plan.Use.LEMMA, "_subst", laws::implication));
          }
        };
    if (!laws.keepsSorts() || named().anyMatch(this::analysesVariables)) {
      if (laws.keepsSorts()) {
        plan.note(
            "Not derived: "
                + recursion.members().get(0).name()
                + " tells a variable from what replaces it, so not every substitution moves through it.");
      }
      weaker.run();
      return;
    }
    plan.either(
        () -> {
          prove(
              Plan.Use.EQUATION,
              "_subst",
              member -> laws.equation(member, Motion.Kind.SUBSTITUTION, false));
          named()
              .forEach(
                  member ->
                      plan.lemma(
                          member.name() + "_ren",
                          close(member, laws.equation(member, Motion.Kind.RENAMING, false)),
                          () -> List.of(Tactic.of(plan.solve()))));
        },
        weaker);
  }

  private boolean analysesVariables(FunctionGroup.Member member) {
    return member.subject() >= 0 && terms.kinds().ofTerm(member.analysed()).sort().hasVariables();
  }

  Stream<FunctionGroup.Member> named() {
    return recursion.members().stream().filter(member -> !member.isNested());
  }

  static Node result(FunctionGroup.Member member) {
    return Binders.beta(member.function(), member.variables());
  }

  Node close(FunctionGroup.Member member, Node claim) {
    List<Local> leading = induction.leading(member);
    return Statements.forall(leading, terms.close(claim, leading));
  }

  void prove(Plan.Use use, String suffix, Function<FunctionGroup.Member, Node> claim) {
    List<Node> statements =
        recursion.members().stream().map(member -> close(member, claim.apply(member))).toList();
    if (!plan.knows(statements.get(0))) {
      lemmas(suffix, statements).forEach(lemma -> plan.register(use, lemma));
    }
  }

  /** Proves one statement for each member, by one induction. */
  List<Node> lemmas(String suffix, List<Node> statements) {
    List<String> names = named().map(member -> member.name() + suffix).toList();
    return plan.together(names, List.of(), statements, () -> induction.proof(plan, plan.solve()));
  }
}
