package asapply.rocq.translate;

import asapply.calculus.Expr;
import asapply.calculus.Rigid;
import asapply.calculus.Vec;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.Action;
import asapply.rocq.syntax.Evaluator;
import asapply.rocq.syntax.Syntax;
import asapply.rocq.syntax.TypeKinds;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes the normal forms of {@code asimpl}. The spelling depends on the normal form alone, so that
 * the two sides of a σ-equation come out the same. A renaming stays a substitution only if it was
 * written as one, and never as a renaming.
 */
public final class NormalStyle implements Style, NormalFormReader.Listener {
  private final TypeKinds kinds;
  private final NormalFormReader reader;
  private final Spellings untouched;
  private final Set<Expr> renamed = new HashSet<>();
  private final Set<Expr> substituted = new HashSet<>();

  public NormalStyle(TypeKinds kinds) {
    this.kinds = kinds;
    this.reader = new NormalFormReader(new Evaluator(kinds, Evaluator.Depth.SHIFTS), this);
    this.untouched = new Spellings(reader, this::keeps);
  }

  public NormalFormReader reader() {
    return reader;
  }

  /** Reads a term. All terms must be read before the first is written. */
  public Expr read(Node term) {
    Expr expr = reader.read(term);
    untouched.add(term);
    return EmptyScope.absorb(kinds, expr);
  }

  @Override
  public void acted(Action action, Node spelling, Vec vec, Expr result) {
    if (!action.isMap() && !vec.isIdentity() && ActionWriter.isRenaming(vec)) {
      mark(result, action.isRenaming());
    }
  }

  private void mark(Expr expr, boolean renaming) {
    if ((renaming ? renamed : substituted).add(expr)) {
      expr.parts().forEach(part -> mark(part, renaming));
      if (expr.headAtom() instanceof Rigid rigid) {
        rigid.args().forEach(arg -> mark(arg, renaming));
      }
    }
  }

  @Override
  public List<Node> spellings(Expr expr) {
    return untouched.of(expr);
  }

  @Override
  public boolean keeps(Node atom) {
    return !kinds.roles().mentionsSubstitution(atom);
  }

  @Override
  public boolean foldsLifts(Syntax syntax) {
    return syntax.isDerived();
  }

  @Override
  public Node renamingLift(Node generated) {
    return generated;
  }

  @Override
  public boolean isNormal() {
    return true;
  }

  @Override
  public boolean renames(Expr closure) {
    return renamed.contains(closure) || !substituted.contains(closure);
  }

  @Override
  public Notations.@Nullable Use notation(Action action) {
    return null;
  }
}
