package asapply.tactic.derive;

import asapply.calculus.Sort;
import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a rule asks of its contexts or of a variable. A renaming must keep that, and a substitution
 * must prove the rule's conclusion from it.
 *
 * @param rule with a variable and an equation for each argument that computes with an index
 * @param restated whether there was such an argument
 * @param conditions the premises that mention no judgement, but an index or a context
 */
record Lookup(
    Judgement judgement,
    Rule rule,
    boolean restated,
    Map<Local, Sort> indices,
    List<Node> conditions) {

  static Optional<Lookup> of(
      Statements terms, Judgements judgements, Judgement judgement, Rule rule) {
    Map<Local, Sort> indices = judgements.indices(rule);
    Collection<Node> contexts = judgements.contexts(judgement, rule.args()).values();
    List<Node> places = new ArrayList<>(rule.args());
    judgements.uses(rule).forEach(use -> places.addAll(use.args()));
    Map<Node, Node> named = new LinkedHashMap<>();
    for (Node place : places) {
      if (computes(terms, place, indices.keySet())) {
        named.computeIfAbsent(place, unused -> Local.fresh("A", terms.kernel().typeOf(place)));
      }
    }
    List<Node> conditions = new ArrayList<>();
    List<Node> others = new ArrayList<>();
    for (Node premise : rule.premises()) {
      boolean condition =
          !judgements.occursIn(premise, rule)
              && (Statements.mentions(premise, indices.keySet())
                  || Statements.mentions(premise, contexts));
      (condition ? conditions : others)
          .add(condition ? premise : Statements.replace(premise, named));
    }
    named.forEach((place, name) -> conditions.add(terms.equal(place, name)));
    List<Node> premises = Stream.concat(conditions.stream(), others.stream()).toList();
    Rule restated = new Rule(rule.name(), premises, Statements.replace(rule.conclusion(), named));
    return indices.isEmpty() && conditions.isEmpty()
        ? Optional.empty()
        : Optional.of(new Lookup(judgement, restated, !named.isEmpty(), indices, conditions));
  }

  /** Whether an index occurs in it otherwise than as that of a variable. */
  private static boolean computes(Statements terms, Node term, Set<Local> indices) {
    if (!Statements.mentions(term, indices)
        || (term instanceof App app
            && indices.contains(app.last())
            && terms.variableSort(term).isPresent())) {
      return false;
    }
    return !term.hasHead(Symbol.Nature.CONSTRUCTOR)
        ? !indices.contains(term)
        : term.args().stream()
            .anyMatch(part -> indices.contains(part) || computes(terms, part, indices));
  }

  List<Node> others() {
    return rule.premises().subList(conditions.size(), rule.premises().size());
  }

  /** The later position, if the rule relates a variable to itself, and else -1. */
  int side(Statements terms) {
    for (int i = 0; i < rule.args().size(); i++) {
      Node argument = rule.args().get(i);
      if (rule.args().indexOf(argument) < i && terms.variableSort(argument).isPresent()) {
        return i;
      }
    }
    return -1;
  }

  /** The conditions hold again after the morphism. What only they mention may have changed. */
  Node kept(Statements terms, Morphism morphism) {
    List<Node> elsewhere = new ArrayList<>(others());
    elsewhere.add(rule.conclusion());
    Node all = terms.all(conditions);
    Map<Node, Node> hidden = new LinkedHashMap<>();
    for (Local variable : terms.free(all)) {
      if (elsewhere.stream().noneMatch(variable::occursIn)) {
        Node type = Statements.replace(variable.type(), morphism.scopes());
        hidden.put(variable, Local.fresh(variable.name() + "'", type));
      }
    }
    Map<Node, Node> fixed = new HashMap<>(morphism.scopes());
    fixed.putAll(hidden);
    Morphism hiding =
        new Morphism(
            morphism.judgements(),
            morphism.motion(),
            morphism.second(),
            morphism.source(),
            morphism.target(),
            fixed);
    Node moved = hiding.carry(terms, all, indices, variable -> Depth.ZERO);
    return solved(terms.exists(hidden.values().stream().map(Local.class::cast).toList(), moved));
  }

  /**
   * The conclusion holds of the substituted variable. A premise that relates what is looked up to
   * something else, as a bound to a supertype, is taken where it is reflexive.
   */
  Node proved(Statements terms, Morphism morphism, int side) {
    Map<Node, Node> reflexive = new HashMap<>();
    for (Node premise : others()) {
      List<Node> subjects = premise.args().stream().filter(terms::isSyntax).toList();
      List<Node> loose =
          subjects.stream()
              .filter(s -> s instanceof Local v && conditions.stream().noneMatch(v::occursIn))
              .toList();
      if (subjects.size() == 2 && loose.size() == 1) {
        reflexive.put(loose.get(0), subjects.get(1 - subjects.indexOf(loose.get(0))));
      }
    }
    List<Node> args = Statements.replace(rule.conclusion(), reflexive).args();
    return solved(morphism.image(terms, judgement, args, side));
  }

  /** The implication from the conditions, without those that only name a value. */
  private Node solved(Node conclusion) {
    Map<Node, Node> values = new HashMap<>();
    List<Node> premises = new ArrayList<>();
    for (Node condition : conditions) {
      List<Node> sides = condition.isStandard("eq") ? condition.args().subList(1, 3) : List.of();
      int name = sides.isEmpty() ? -1 : isName(sides.get(1)) ? 1 : isName(sides.get(0)) ? 0 : -1;
      if (name < 0) {
        premises.add(condition);
      } else {
        values.put(sides.get(name), sides.get(1 - name));
      }
    }
    return Statements.replace(Statements.implies(premises, Metas.resolve(conclusion)), values);
  }

  private boolean isName(Node term) {
    return term instanceof Local && term.newest() > 0 && !indices.containsKey(term);
  }
}
