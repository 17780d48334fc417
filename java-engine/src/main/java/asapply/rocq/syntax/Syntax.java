package asapply.rocq.syntax;

import asapply.calculus.Sort;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What has been learnt about one sort of a user's syntax. */
public final class Syntax {
  private final Node type;
  private final Sort sort;
  private final List<Action> actions = new ArrayList<>();
  private final Map<Role, Node> words = new EnumMap<>(Role.class);
  private final Set<Symbol> uses = new LinkedHashSet<>();
  private @Nullable Node variable;
  private boolean extensional;

  Syntax(Node type) {
    this.type = type;
    this.sort = new Sort(type.toString());
  }

  /** The inductive type without its arguments, or the variable that stands for an abstract sort. */
  public Node type() {
    return type;
  }

  Symbol inductive() {
    return Objects.requireNonNull(type.symbol());
  }

  public Sort sort() {
    return sort;
  }

  /**
   * The substitution functions that together act as one vector, in the order in which they apply.
   * Only Autosubst 1 has several.
   */
  public List<Action> stages() {
    List<Action> stages = new ArrayList<>(actions);
    stages.removeIf(Action::isRenaming);
    Collections.reverse(stages);
    return stages;
  }

  /** The last stage comes first. */
  public List<Action> actions() {
    return actions;
  }

  /** The last of its stages, which is the one for its own variables if it has any. */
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

  /** The constructor of variables, if the sort has its own. An abstract sort has {@code ids}. */
  public @Nullable Node variable() {
    return variable;
  }

  /** Whether its laws or its {@code asimpl} already rest on functional extensionality. */
  public boolean extensional() {
    return extensional;
  }

  /** The primitives that Autosubst 1 has for each sort, such as {@code ren}. Otherwise empty. */
  public Map<Role, Node> words() {
    return words;
  }

  /** Whether it is a sort of Autosubst 1. */
  public boolean isDerived() {
    return !words.isEmpty();
  }

  /** The constants that its actions and their lifts mention. */
  Set<Symbol> uses(Kernel kernel) {
    if (uses.isEmpty()) {
      actions.forEach(action -> collect(kernel, action.head(), true));
    }
    return uses;
  }

  private void collect(Kernel kernel, Node term, boolean enter) {
    if (!(term instanceof Leaf.Global global)) {
      term.children().forEach(child -> collect(kernel, child, false));
    } else if (global.hasHead(Symbol.Nature.CONSTANT) && (uses.add(global.name()) || enter)) {
      Node body =
          enter || UsualNames.suggestsLift(global.name())
              ? kernel.environment().body(global.name())
              : null;
      if (body != null) {
        collect(kernel, body, false);
      }
    }
  }

  void setVariable(@Nullable Node constructor) {
    variable = constructor;
  }

  void markExtensional() {
    extensional = true;
  }
}
