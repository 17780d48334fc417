package asapply.tactic.auto;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.tactic.call.Call;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The variables that the search has introduced on the way to a goal. They are named like entries of
 * the context, so that the matcher treats them as it does those. Compared by identity.
 */
final class GoalScope {
  private final List<Local> introduced;
  private final List<Node> unsettled;
  private final Set<String> taken;
  private final Map<Node, GoalScope> inner = new HashMap<>();

  private GoalScope(List<Local> introduced, List<Node> unsettled, Set<String> taken) {
    this.introduced = introduced;
    this.unsettled = unsettled;
    this.taken = taken;
  }

  static GoalScope outermost(List<Local> context, List<Call.Lemma> lemmas) {
    Set<String> taken = new HashSet<>();
    List<Node> unsettled = new ArrayList<>();
    for (Local entry : context) {
      taken.add(entry.name());
      unsettled.add(entry.type());
      if (entry.body() != null) {
        unsettled.add(entry.body());
      }
    }
    lemmas.forEach(lemma -> unsettled.add(lemma.term()));
    unsettled.removeIf(term -> !term.hasMetas());
    return new GoalScope(List.of(), unsettled, taken);
  }

  /** Oldest first. */
  List<Local> introduced() {
    return introduced;
  }

  Local newest() {
    return introduced.get(introduced.size() - 1);
  }

  /** The statements in scope that hold metas. A goal depends on those as it does on its own. */
  List<Node> unsettled() {
    return unsettled;
  }

  /** One name stands for one variable in the whole search, as variables are compared by name. */
  GoalScope enter(Bind product) {
    Node type = Metas.resolve(product.domain());
    GoalScope scope = inner.get(type);
    if (scope == null) {
      String stem = product.dependent() && !product.name().isEmpty() ? product.name() : "H";
      String name = stem;
      for (int i = 0; !taken.add(name); i++) {
        name = stem + i;
      }
      List<Local> variables = new ArrayList<>(introduced);
      variables.add(Local.inContext(name, type, null));
      List<Node> open = new ArrayList<>(unsettled);
      if (type.hasMetas()) {
        open.add(type);
      }
      scope = new GoalScope(variables, open, taken);
      inner.put(type, scope);
    }
    return scope;
  }

  /** Binds an introduced variable again. */
  static Node bind(boolean product, Local variable, Node body) {
    Local opened = Local.fresh(variable.name(), variable.type());
    Node replaced = replace(Metas.resolve(body), variable, opened, new IdentityHashMap<>());
    return Bind.close(product, opened, replaced);
  }

  /** Puts one term for a variable or a meta. */
  static Node replace(Node term, Node leaf, Node value, Map<Node, Node> done) {
    if (term.children().isEmpty()) {
      return term.equals(leaf) ? value : term;
    }
    Node result = done.get(term);
    if (result == null) {
      result = term.map(child -> replace(child, leaf, value, done));
      done.put(term, result);
    }
    return result;
  }
}
