package asapply.rocq.translate;

import asapply.calculus.Expr;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.Action;
import asapply.rocq.syntax.Role;
import asapply.rocq.syntax.Syntax;
import asapply.rocq.syntax.TypeKinds;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a solution as the user would: with their own subterms, notations and lifts. */
public final class UserStyle implements Style {
  private final Notations notations;
  private final TypeKinds kinds;
  private final Spellings spellings;
  private final List<Node> sources;
  private final Map<Node, Boolean> mentioned = new HashMap<>();
  private List<Node> unread;

  /** Earlier sources are preferred. */
  public UserStyle(NormalFormReader reader, Notations notations, List<Node> sources) {
    this.notations = notations;
    this.kinds = reader.kinds();
    this.spellings = new Spellings(reader, term -> true);
    this.sources = sources;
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
  public boolean foldsLifts(Syntax syntax) {
    return true;
  }

  /** The library's {@code up_ren}, if the sources use that alone. */
  @Override
  public Node renamingLift(Node generated) {
    Node library = kinds.kernel().reducer().unfold(generated);
    while (library instanceof Bind bind) {
      library = bind.body();
    }
    return library != null
            && kinds.roles().of(library) == Role.RENAMING_LIFT
            && mentions(library.head())
            && !mentions(generated)
        ? library.head()
        : generated;
  }

  @Override
  public boolean isNormal() {
    return false;
  }

  @Override
  public boolean renames(Expr closure) {
    return true;
  }

  @Override
  public Notations.@Nullable Use notation(Action action) {
    Notations.Use use = notations.of(action, kinds.kernel().environment());
    return use != null && (mentions(use.head()) || !mentions(action.head())) ? use : null;
  }

  private boolean mentions(Node head) {
    Boolean known = mentioned.get(head);
    if (known == null) {
      known = false;
      for (Node source : sources) {
        known |= source.contains(head::equals);
      }
      mentioned.put(head, known);
    }
    return known;
  }
}
