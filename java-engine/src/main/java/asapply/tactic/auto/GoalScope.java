package asapply.tactic.auto;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.tactic.call.Call;
import asapply.tactic.cases.Opening;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The context of a goal. The variables that the search introduces are named like entries of Rocq's
 * context, so that the matcher treats them as it does those. Compared by identity.
 */
final class GoalScope {
  private final List<Local> hypotheses = new ArrayList<>();
  private final List<Local> introduced = new ArrayList<>();
  private final Set<Local> settled = new HashSet<>();
  private final List<Node> unsettled = new ArrayList<>();

  /** The names in use in the whole search, each with the next suffix to try after it. */
  private final Map<String, Integer> names;

  private final Map<List<?>, GoalScope> inner = new HashMap<>();

  GoalScope(List<Local> context, List<Call.Lemma> lemmas) {
    names = new HashMap<>();
    hypotheses.addAll(context);
    for (Local entry : context) {
      names.put(entry.name(), 0);
      unsettled.add(entry.type());
      if (entry.body() != null) {
        unsettled.add(entry.body());
      }
    }
    lemmas.forEach(lemma -> unsettled.add(lemma.term()));
    unsettled.removeIf(term -> !term.hasMetas());
  }

  private GoalScope(GoalScope outer) {
    names = outer.names;
    hypotheses.addAll(outer.hypotheses);
    introduced.addAll(outer.introduced);
    settled.addAll(outer.settled);
    unsettled.addAll(outer.unsettled);
  }

  /** The entries that may be used, newest first. */
  List<Local> hypotheses() {
    return hypotheses;
  }

  /** Oldest first. */
  List<Local> introduced() {
    return introduced;
  }

  List<Local> introducedSince(GoalScope outer) {
    return introduced.subList(outer.introduced.size(), introduced.size());
  }

  /** The hypotheses that have been analysed. */
  Set<Local> settled() {
    return settled;
  }

  /** The statements in scope that hold metas. A goal depends on those as it does on its own. */
  List<Node> unsettled() {
    return unsettled;
  }

  /** The goal that a premise becomes. */
  Derivation open(Node premise, Opening opening) {
    GoalScope scope = without(opening);
    Node statement = premise;
    for (int i = -opening.variables(); i < opening.renewed().size(); i++) {
      Bind product = (Bind) statement;
      scope = scope.enter(product, i >= 0 && settled.contains(opening.renewed().get(i)));
      statement = product.open(scope.hypotheses.get(0));
    }
    return new Derivation(statement, scope, opening);
  }

  private GoalScope without(Opening opening) {
    if (opening.renewed().isEmpty() && opening.dropped().isEmpty() && opening.settled().isEmpty()) {
      return this;
    }
    return inner.computeIfAbsent(
        List.of(opening.renewed(), opening.dropped(), opening.settled()),
        key -> {
          GoalScope scope = new GoalScope(this);
          scope.hypotheses.removeAll(opening.renewed());
          scope.hypotheses.removeAll(opening.dropped());
          scope.settled.addAll(opening.settled());
          return scope;
        });
  }

  /** One name stands for one variable in the whole search, as variables are compared by name. */
  private GoalScope enter(Bind product, boolean analysed) {
    Node type = Metas.resolve(product.domain());
    return inner.computeIfAbsent(
        List.of(type, analysed),
        key -> {
          String stem = product.dependent() && !product.name().isEmpty() ? product.name() : "H";
          String name = stem;
          while (names.putIfAbsent(name, 0) != null) {
            name = stem + (names.merge(stem, 1, Integer::sum) - 1);
          }
          Local variable = Local.inContext(name, type, null);
          GoalScope scope = new GoalScope(this);
          scope.hypotheses.add(0, variable);
          scope.introduced.add(variable);
          if (analysed) {
            scope.settled.add(variable);
          }
          if (type.hasMetas()) {
            scope.unsettled.add(type);
          }
          return scope;
        });
  }
}
