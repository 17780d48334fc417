package asapply.translate;

import asapply.calculus.Expr;
import asapply.kernel.Node;
import asapply.syntax.Action;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a solution as the user would: with their own subterms, notations and lifts. */
public final class UserStyle implements Style {
  private final Notations notations;
  private final Spellings spellings;
  private List<Node> unread;

  /** Earlier sources are preferred. */
  public UserStyle(Reader reader, Notations notations, List<Node> sources) {
    this.notations = notations;
    this.spellings = new Spellings(reader, term -> true);
    this.unread = sources;
  }

  @Override
  public List<Node> spellings(Expr expr) {
    if (Spellings.isPlain(expr)) {
      return List.of();
    }
    unread.forEach(spellings::add);
    unread = List.of();
    return spellings.of(expr);
  }

  @Override
  public boolean keeps(Node atom) {
    return true;
  }

  @Override
  public boolean foldsLifts() {
    return true;
  }

  @Override
  public boolean renames(Expr closure) {
    return true;
  }

  @Override
  public @Nullable Node notation(Action action) {
    return notations.of(action);
  }
}
