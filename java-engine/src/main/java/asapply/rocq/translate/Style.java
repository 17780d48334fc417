package asapply.rocq.translate;

import asapply.calculus.Expr;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.Action;
import asapply.rocq.syntax.Syntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses among the terms that have one normal form. */
public interface Style {
  /** Terms with this normal form to try first. Their scopes may not fit. */
  List<Node> spellings(Expr expr);

  /** Whether an atom may stay as it was read, rather than have its arguments written anew. */
  boolean keeps(Node atom);

  /** Whether to write {@code up σ} for {@code 0 .: σ >> ren ↑}. */
  boolean foldsLifts(Syntax syntax);

  /**
   * Whether it writes the normal forms of {@code asimpl}: it then follows the direction of the
   * user's laws, and writes nothing that users would not.
   */
  boolean isNormal();

  /** Whether to write a closure with {@code ren}, given that its vector allows it. */
  boolean renames(Expr closure);

  /** The function to write for this lift of a renaming. */
  Node renamingLift(Node generated);

  /** The notation class to write the action with, if any. */
  Notations.@Nullable Use notation(Action action);
}
