package asapply.tactic.derive;

import asapply.calculus.Sort;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Refusal;
import asapply.rocq.syntax.TypeKind;
import asapply.tactic.call.Declaration.Tactic;
import asapply.tactic.call.Doc;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** All the lemmas of a judgement, after those of the judgements that it uses. */
final class JudgementLemmas {
  private final Statements terms;
  private final Plan plan;
  private final JudgementGroup group;

  private JudgementLemmas(Statements terms, Plan plan, JudgementGroup group) {
    this.terms = terms;
    this.plan = plan;
    this.group = group;
  }

  /** The consumer is given each function in a rule, before the lemmas that may need its laws. */
  static void derive(Statements terms, Plan plan, Judgement root, Consumer<Node> functions) {
    Judgements judgements = new Judgements(terms, root);
    if (judgements.reach(root).stream().noneMatch(Judgement::hasSubject)) {
      throw new Refusal(root.name() + " has no argument of a known syntax");
    }
    for (List<Judgement> mutual : judgements.groups()) {
      List<Judgement> members = mutual.stream().filter(Judgement::hasSubject).toList();
      if (!members.isEmpty()
          && (mutual.contains(root)
              || !members.stream().allMatch(member -> isStable(terms, plan, member)))) {
        for (Judgement member : members) {
          for (Rule rule : member.rules()) {
            Collection<Node> contexts = judgements.contexts(member, rule.args()).values();
            Statements.walk(
                Statements.implies(rule.premises(), rule.conclusion()),
                term -> {
                  if (!Statements.mentions(term, contexts)
                      && judgements.uses(rule).stream()
                          .noneMatch(use -> use.judgement().head().equals(term.head()))) {
                    functions.accept(term.head());
                  }
                  return true;
                });
          }
        }
        new JudgementLemmas(terms, plan, new JudgementGroup(terms, plan, judgements, mutual))
            .derive();
      }
    }
  }

  /** Whether some lemma concludes the judgement for an arbitrary renaming or substitution. */
  private static boolean isStable(Statements terms, Plan plan, Judgement judgement) {
    return plan.known()
        .map(terms.kernel()::typeOf)
        .filter(type -> Binders.conclusion(type).head().equals(judgement.head()))
        .anyMatch(
            type -> terms.telescope(type).stream().anyMatch(variable -> isMotion(terms, variable)));
  }

  private static boolean isMotion(Statements terms, Local variable) {
    TypeKind kind = terms.kinds().of(variable.type());
    return kind.function() && (kind.holdsVariables() || kind.sort() == Sort.INDEX);
  }

  private void derive() {
    List<Lookup> own =
        group.lookups().stream().filter(lookup -> group.has(lookup.judgement())).toList();
    own.stream().filter(Lookup::restated).forEach(this::restate);
    Stability renaming = stability(Motion.Kind.RENAMING, Optional.empty());
    renaming.prove();
    renaming.instantiate();
    Optional<Lookup> related = own.stream().filter(lookup -> lookup.side(terms) >= 0).findFirst();
    related
        .filter(lookup -> lookup.conditions().isEmpty())
        .ifPresent(lookup -> plan.optional(() -> reflexivity(lookup)));
    Stability substitution = stability(Motion.Kind.SUBSTITUTION, Optional.empty());
    plan.optional(
        () -> {
          substitution.prove();
          substitution.instantiate();
        });
    if (related.isPresent() && own.stream().allMatch(lookup -> lookup.side(terms) >= 0)) {
      plan.optional(
          () -> {
            Stability two = stability(Motion.Kind.SUBSTITUTION, related);
            two.prove();
            two.instantiate();
          });
    }
    if (group.members().stream()
        .allMatch(member -> member.positions(Judgement.Role.CONTEXT).isEmpty())) {
      plan.optional(this::reflection);
    } else if (group.members().stream().allMatch(this::isBound)) {
      plan.optional(this::bound);
    }
  }

  /** Whether it is a test of one term, with numbers for its contexts. */
  private boolean isBound(Judgement judgement) {
    return judgement.positions(Judgement.Role.SUBJECT).size() == 1
        && judgement.positions(Judgement.Role.KEPT).isEmpty()
        && judgement.select(Judgement.Role.CONTEXT, judgement.variables()).stream()
            .allMatch(context -> terms.kinds().isIndex(context.type()));
  }

  private void bound() {
    FreeVariableLemmas laws = new FreeVariableLemmas(terms, plan);
    List<FreeVariableLemmas.Test> tests = new ArrayList<>();
    List<RuleInduction.Claim> claims = new ArrayList<>();
    List<Node> fixed = new ArrayList<>();
    for (Judgement judgement : group.members()) {
      List<Local> args = group.arguments(judgement);
      Local subject = judgement.select(Judgement.Role.SUBJECT, args).get(0);
      Map<Judgements.Slot, Node> contexts = group.judgements().contexts(judgement, args);
      FreeVariableLemmas.Test test =
          new FreeVariableLemmas.Test(
              judgement.name(), subject, (sort, index) -> allowed(contexts, sort, index));
      tests.add(test);
      claims.add(
          new RuleInduction.Claim(
              test.name() + "_agree",
              judgement,
              args,
              terms.close(laws.agreement(test, false), args)));
      fixed.add(
          new RuleInduction.Claim(
                  test.name(), judgement, args, terms.close(laws.agreement(test, true), args))
              .statement());
    }
    if (!plan.knows(fixed.get(0))) {
      List<Node> general = group.induction().prove(claims, plan.solve());
      IntStream.range(0, tests.size())
          .forEach(i -> laws.conclude(tests.get(i), general.get(i), fixed.get(i)));
    }
  }

  /** What the rule for the variables of a sort asks of an index. */
  private List<Node> allowed(Map<Judgements.Slot, Node> contexts, Sort sort, Local index) {
    List<Node> conditions = new ArrayList<>();
    for (Lookup lookup : group.lookups()) {
      if (lookup.indices().containsValue(sort)) {
        Map<Node, Node> values = new HashMap<>();
        lookup.indices().keySet().forEach(own -> values.put(own, index));
        group
            .judgements()
            .contexts(lookup.judgement(), lookup.rule().args())
            .forEach((slot, own) -> values.put(own, contexts.getOrDefault(slot, own)));
        lookup
            .conditions()
            .forEach(condition -> conditions.add(Statements.replace(condition, values)));
      }
    }
    return conditions;
  }

  private Stability stability(Motion.Kind kind, Optional<Lookup> related) {
    return new Stability(terms, plan, group, kind, related);
  }

  /** The rule with an equation for what it computes, so that it applies to any goal of its form. */
  private void restate(Lookup lookup) {
    Rule rule = lookup.rule();
    Node statement = terms.close(Statements.implies(rule.premises(), rule.conclusion()));
    plan.law(Plan.Use.LEMMA, rule.name() + "_eq", statement);
  }

  /** A relation that holds of each variable and itself is substitutive only if it is reflexive. */
  private void reflexivity(Lookup lookup) {
    Judgement judgement = lookup.judgement();
    List<Local> args = group.arguments(judgement);
    int side = lookup.side(terms);
    Local subject = args.get(lookup.rule().args().indexOf(lookup.rule().args().get(side)));
    Node claim = Statements.replace(judgement.head().apply(args), Map.of(args.get(side), subject));
    List<Local> first = terms.free(subject);
    Node rest =
        Statements.implies(group.wellFormed(group.judgements().contexts(judgement, args)), claim);
    List<Doc> cases =
        terms.kernel().constructors(subject.type()).stream()
            .map(constructor -> Doc.of("the constructor " + constructor.head()))
            .toList();
    plan.law(
        Plan.Use.LEMMA,
        judgement.name() + "_refl",
        Statements.forall(first, terms.close(rest, first)),
        () ->
            List.of(
                Tactic.of("induction " + subject.name()), new Tactic(Doc.of(plan.solve()), cases)));
  }

  /** Whether each term of a rule is part of its first, or comes from one by the premises. */
  private boolean isDirected(Judgement judgement, Rule rule) {
    Set<Local> known =
        new HashSet<>(terms.free(judgement.select(Judgement.Role.SUBJECT, rule.args()).get(0)));
    rule.premises().stream()
        .filter(premise -> !group.judgements().occursIn(premise, rule))
        .forEach(premise -> known.addAll(terms.free(premise)));
    List<Judgements.Use> uses = group.judgements().uses(rule);
    for (int round = 0; round < uses.size(); round++) {
      for (Judgements.Use use : uses) {
        List<Node> subjects = use.judgement().select(Judgement.Role.SUBJECT, use.args());
        if (subjects.isEmpty()) {
          return true;
        }
        if (known.containsAll(terms.free(subjects.get(0)))) {
          subjects.forEach(subject -> known.addAll(terms.free(subject)));
        }
      }
    }
    return terms.free(rule.conclusion()).stream()
        .filter(terms::holdsVariables)
        .allMatch(known::contains);
  }

  /** Anti-renaming: what holds of a renamed term holds of the term, and the rest is renamed too. */
  private void reflection() {
    for (Judgement judgement : group.members()) {
      for (Rule rule : judgement.rules()) {
        if (!isDirected(judgement, rule)) {
          plan.note(
              "Not derived: "
                  + judgement.name()
                  + "_antiren, since the rule "
                  + rule.name()
                  + " has terms that do not come from its first.");
          return;
        }
      }
    }
    List<RuleInduction.Claim> claims = new ArrayList<>();
    List<Node> statements = new ArrayList<>();
    for (Judgement judgement : group.members()) {
      for (boolean general : List.of(true, false)) {
        List<Local> args = group.arguments(judgement);
        List<Local> before = group.arguments(judgement);
        Motion motion = Motion.any(terms, Motion.Kind.RENAMING, group.sorts());
        Map<Node, Node> values = new HashMap<>();
        List<Local> found = new ArrayList<>();
        List<Node> equations = new ArrayList<>();
        for (int i = 0; i < args.size(); i++) {
          if (judgement.role(i) == Judgement.Role.KEPT) {
            values.put(before.get(i), args.get(i));
          } else if (judgement.role(i) == Judgement.Role.SUBJECT) {
            Local subject =
                Local.fresh(
                    before.get(i).name() + "'", Statements.replace(before.get(i).type(), values));
            values.put(before.get(i), subject);
            found.add(subject);
            equations.add(terms.equal(args.get(i), motion.on(terms, subject)));
          }
        }
        Node input = equations.set(0, Statements.replace(judgement.head().apply(before), values));
        Node conclusion = terms.exists(found.subList(1, found.size()), terms.all(equations));
        if (general) {
          Node consequence = terms.close(Statements.implies(List.of(input), conclusion), args);
          claims.add(
              new RuleInduction.Claim(
                  judgement.name() + "_antiren_eq", judgement, args, consequence));
        } else {
          Node premise =
              Statements.replace(
                  judgement.head().apply(args), Map.of(input.args().get(1), input.args().get(2)));
          statements.add(terms.close(Statements.implies(List.of(premise), conclusion)));
        }
      }
    }
    if (!statements.stream().allMatch(plan::knows)) {
      List<Node> lemmas = group.induction().prove(claims, "as_inversion 1; " + plan.solve());
      for (int i = 0; i < lemmas.size(); i++) {
        Tactic proof =
            Tactic.of(
                "intros; eapply "
                    + plan.reference(lemmas.get(i))
                    + "; [eassumption | reflexivity]");
        plan.law(
            Plan.Use.LEMMA,
            group.members().get(i).name() + "_antiren",
            statements.get(i),
            () -> List.of(proof));
      }
    }
  }
}
