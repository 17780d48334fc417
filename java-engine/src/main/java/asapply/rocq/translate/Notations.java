package asapply.rocq.translate;

import asapply.calculus.Expr;
import asapply.calculus.Vec;
import asapply.rocq.kernel.Environment;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import asapply.rocq.syntax.Action;
import asapply.rocq.syntax.UsualNames;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Notes which actions the user writes through a class, as in {@code s[σ]}. */
public final class Notations implements NormalFormReader.Listener {
  /** A class such as {@code subst1}, and its instance for an action. */
  public record Use(Node head, Node instance) {}

  private final Map<Action, Use> uses = new LinkedHashMap<>();

  @Override
  public void acted(Action action, Node spelling, Vec vec, Expr result) {
    Symbol symbol = spelling.symbol();
    int width = action.components().size();
    if (symbol != null
        && spelling.args().size() > width + 1
        && symbol.label().equals(UsualNames.notation(action))) {
      Node instance = spelling.args().get(spelling.args().size() - width - 2);
      uses.putIfAbsent(action, new Use(spelling.head(), instance.head()));
    }
  }

  /**
   * The action's own class, or its counterpart beside one that the user writes for another sort.
   */
  @Nullable Use of(Action action, Environment environment) {
    Symbol function = action.head().symbol();
    if (uses.containsKey(action) || function == null) {
      return uses.get(action);
    }
    for (Map.Entry<Action, Use> other : uses.entrySet()) {
      Symbol typeClass = other.getValue().head().symbol();
      if (typeClass != null && other.getKey().isRenaming() == action.isRenaming()) {

        Node head = environment.sibling(typeClass, UsualNames.notation(action));
        Node instance = UsualNames.instance(environment, function);
        return head == null || instance == null ? null : new Use(head, instance);
      }
    }
    return null;
  }
}
