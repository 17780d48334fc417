package asapply.translate;

import asapply.calculus.Expr;
import asapply.calculus.Vec;
import asapply.kernel.Node;
import asapply.kernel.Symbol;
import asapply.syntax.Action;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Notes which actions the user writes through a class, as in {@code s[σ]}. */
public final class Notations implements Reader.Listener {
  private final Map<Action, Node> uses = new HashMap<>();

  @Override
  public void acted(Action action, Node spelling, Vec vec, Expr result) {
    Symbol symbol = spelling.symbol();
    int width = action.components().size();
    if (symbol != null
        && spelling.args().size() > width + 1
        && symbol.label().equals((action.isRenaming() ? "ren" : "subst") + width)) {
      uses.putIfAbsent(action, spelling);
    }
  }

  @Nullable Node of(Action action) {
    return uses.get(action);
  }
}
