package asapply.syntax;

import asapply.calculus.Sort;
import asapply.kernel.Node;
import asapply.kernel.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What has been learnt about one sort of a user's syntax. */
public final class Syntax {
  private final Symbol inductive;
  private final Sort sort;
  private final List<Action> actions = new ArrayList<>();
  private final Map<String, Node> words = new HashMap<>();
  private @Nullable Node variable;
  private boolean extensional;

  Syntax(Symbol inductive) {
    this.inductive = inductive;
    this.sort = new Sort(inductive.label());
  }

  public Symbol inductive() {
    return inductive;
  }

  public Sort sort() {
    return sort;
  }

  /** The most general action comes first. */
  public List<Action> actions() {
    return actions;
  }

  /** The action with one substitution for each sort of the vector. */
  public Action substitution() {
    return actions.get(0);
  }

  public @Nullable Action renaming() {
    for (Action action : actions) {
      if (action.isRenaming()) {
        return action;
      }
    }
    return null;
  }

  /** The constructor of variables, if the sort has its own. */
  public @Nullable Node variable() {
    return variable;
  }

  /** Whether its laws or its {@code asimpl} already rest on functional extensionality. */
  public boolean extensional() {
    return extensional;
  }

  /** The primitives that Autosubst 1 has for each sort, such as {@code ren}. Otherwise empty. */
  public Map<String, Node> words() {
    return words;
  }

  void setVariable(@Nullable Node constructor) {
    variable = constructor;
  }

  void markExtensional() {
    extensional = true;
  }
}
