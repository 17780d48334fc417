package asapply.tactic.derive;

import asapply.calculus.Sort;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Some judgements that use each other, and what their lemmas have in common. */
final class JudgementGroup {
  private final Statements terms;
  private final Judgements judgements;
  private final List<Judgement> members;
  private final List<Lookup> lookups = new ArrayList<>();
  private final List<Judgement> conditions = new ArrayList<>();
  private final List<Sort> sorts;
  private final List<Extension> extensions;
  private final RuleInduction induction;

  JudgementGroup(Statements terms, Plan plan, Judgements judgements, List<Judgement> group) {
    this.terms = terms;
    this.judgements = judgements;
    this.members = group.stream().filter(Judgement::hasSubject).toList();
    this.induction = new RuleInduction(terms, plan, judgements, group);
    Set<Judgement> reached = judgements.reach(group.get(0));
    List<Judgement> used =
        judgements.groups().stream().flatMap(List::stream).filter(reached::contains).toList();
    List<Node> subjects = new ArrayList<>();
    for (Judgement judgement : used) {
      subjects.addAll(judgement.select(Judgement.Role.SUBJECT, judgement.variables()));
      if (judgement.hasSubject()) {
        judgement
            .rules()
            .forEach(rule -> Lookup.of(terms, judgements, judgement, rule).ifPresent(lookups::add));
      } else if (!judgement.positions(Judgement.Role.CONTEXT).isEmpty()
          && judgement.positions(Judgement.Role.KEPT).isEmpty()) {
        conditions.add(judgement);
      }
    }
    this.sorts = terms.variableSorts(subjects);
    this.extensions = Extensions.of(terms, judgements, members);
  }

  Judgements judgements() {
    return judgements;
  }

  List<Judgement> members() {
    return members;
  }

  boolean has(Judgement judgement) {
    return members.contains(judgement);
  }

  /** Those of the members, and of the judgements that they use. */
  List<Lookup> lookups() {
    return lookups;
  }

  List<Sort> sorts() {
    return sorts;
  }

  List<Extension> extensions() {
    return extensions;
  }

  RuleInduction induction() {
    return induction;
  }

  /** Tells the lemmas of one extension from those of the others. */
  String suffix(Extension extension) {
    StringBuilder suffix = new StringBuilder();
    extension.depth().singles().forEach(sort -> suffix.append('_').append(sort.name()));
    extension.depth().groups().forEach(many -> suffix.append("_list_").append(many.sort().name()));
    return extensions.size() == 1 ? "" : suffix.toString();
  }

  /** The premises that speak of the contexts alone, for these contexts. */
  List<Node> wellFormed(Map<Judgements.Slot, Node> contexts) {
    List<Node> premises = new ArrayList<>();
    for (Judgement condition : conditions) {
      if (contexts
          .keySet()
          .containsAll(judgements.contexts(condition, condition.variables()).keySet())) {
        premises.add(instance(condition, contexts));
      }
    }
    return premises;
  }

  /** A variable for each argument. */
  List<Local> arguments(Judgement judgement) {
    List<Local> args = new ArrayList<>();
    for (String name : judgement.names()) {
      Node type = terms.kernel().typeOf(judgement.head().apply(args));
      args.add(Local.fresh(name, terms.kernel().typer().product(type).domain()));
    }
    return args;
  }

  /** The judgement in these contexts, of arbitrary subjects. */
  Node instance(Judgement judgement, Map<Judgements.Slot, Node> contexts) {
    List<String> names = judgement.names();
    List<UnaryOperator<Node>> parts = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      Node context =
          judgement.role(i) == Judgement.Role.CONTEXT
              ? contexts.get(judgements.slot(judgement, i))
              : null;
      boolean inferred =
          Statements.isDependency(judgement.variables().get(i), judgement.variables());
      parts.add(
          type ->
              context != null
                  ? context
                  : inferred ? Meta.hole(name, type) : Local.fresh(name, type));
    }
    return terms.apply(judgement.head(), parts);
  }
}
