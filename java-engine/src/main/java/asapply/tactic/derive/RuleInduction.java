package asapply.tactic.derive;

import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.tactic.call.Declaration.Tactic;
import asapply.tactic.call.Doc;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Proves a claim about each of some mutual judgements, by induction on their derivations. */
final class RuleInduction {
  /** The statement is {@code forall args, judgement args -> consequence}. */
  record Claim(String name, Judgement judgement, List<Local> args, Node consequence) {
    Node statement() {
      return Statements.forall(
          args, Statements.implies(List.of(judgement.head().apply(args)), consequence));
    }
  }

  private final Statements terms;
  private final Plan plan;
  private final List<Judgement> group;
  private final int uniform;

  RuleInduction(Statements terms, Plan plan, Judgements judgements, List<Judgement> group) {
    this.terms = terms;
    this.plan = plan;
    this.group = group.stream().filter(Judgement::hasSubject).toList();
    int count = group.get(0).symbol().parameters();
    for (Judgement judgement : group) {
      for (Rule rule : judgement.rules()) {
        for (Judgements.Use use : judgements.uses(rule)) {
          while (group.contains(use.judgement())
              && !use.args().subList(0, count).equals(rule.args().subList(0, count))) {
            count--;
          }
        }
      }
    }
    this.uniform = count;
  }

  /** The lemma for each claim. The tactic closes each case. */
  List<Node> prove(List<Claim> claims, String tactic) {
    Tactic cases = new Tactic(Doc.of(tactic), group.stream().flatMap(this::cases).toList());
    Claim first = claims.get(0);
    List<Local> shared =
        first.args().subList(0, claims.size() == 1 ? 0 : first.judgement().symbol().parameters());
    return plan.together(
        claims.stream().map(Claim::name).toList(),
        shared,
        claims.stream()
            .map(claim -> terms.kernel().typer().result(claim.statement(), shared))
            .toList(),
        () -> {
          if (claims.size() > 1) {
            return List.of(Tactic.of(Plan.intros(uniform) + "apply " + scheme()), cases);
          }
          return first.judgement().isInductive() || !cases.cases().isEmpty()
              ? List.of(Tactic.of("induction 1"), cases)
              : List.of(cases);
        });
  }

  /** A definition has the rules of the relation that it unfolds to, such as a closure. */
  private Stream<Doc> cases(Judgement judgement) {
    Node type = terms.whnf(judgement.head().apply(judgement.variables()));
    return judgement.isInductive()
            || !(terms.kernel().typer().isConnective(type) || type.isStandard("eq"))
        ? terms.kernel().constructors(type).stream().map(rule -> Doc.of("the rule " + rule.head()))
        : Stream.empty();
  }

  /** Declares the principle of mutual induction, unless an earlier lemma has. */
  private String scheme() {
    String name = group.get(0).name() + "_rules_mutind";
    Optional<Node> known =
        plan.find(
            name, type -> group.stream().allMatch(member -> type.contains(member.head()::equals)));
    if (known.isPresent()) {
      return plan.reference(known.get());
    }
    List<String> names =
        group.stream().map(member -> plan.fresh(member.name() + "_rules_ind")).toList();
    Doc source = Doc.of("Scheme ");
    for (int i = 0; i < group.size(); i++) {
      (i == 0 ? source : source.line("  with "))
          .text(
              names.get(i)
                  + " := Minimality for "
                  + plan.reference(group.get(i).head())
                  + " Sort Prop");
    }
    Node type = terms.all(group.stream().map(Judgement::head).toList());
    String combined = plan.declare(name, type, null).name();
    plan.command(
        source
            .text(".")
            .line("Combined Scheme " + combined + " from " + String.join(", ", names) + "."));
    return combined;
  }
}
