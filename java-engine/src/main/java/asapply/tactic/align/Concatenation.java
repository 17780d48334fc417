package asapply.tactic.align;

import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.TypeKind;
import asapply.rocq.syntax.TypeKinds;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Recognises a function that joins two pieces of data, as {@code ++} does, by what it computes. */
public final class Concatenation {
  private Concatenation() {}

  /**
   * The lemma's unknown piece, such as the {@code ?D} of {@code ?D ++ G}, that the term waits for.
   */
  public static Optional<Meta> awaited(TypeKinds kinds, Node term) {
    Kernel kernel = kinds.kernel();
    Node joined = kernel.reducer().core(term);
    if (!joined.hasMetas() || joined.args().size() < 2) {
      return Optional.empty();
    }
    Node type = kernel.typeOf(joined);
    TypeKind kind = kinds.of(type);
    if (kind.isIndex()
        || kinds.syntax(kind.sort()) != null
        || kernel.constructors(type).isEmpty()) {
      return Optional.empty();
    }
    List<Node> pieces = new ArrayList<>(joined.args());
    pieces.removeIf(piece -> !kernel.convertible(kernel.typeOf(piece), type));
    return pieces.stream()
        .map(Metas::resolve)
        .filter(Meta.class::isInstance)
        .map(Meta.class::cast)
        .filter(hole -> pieces.size() == 2 && !hole.isOfGoal() && unblocks(kernel, hole, joined))
        .findFirst();
  }

  private static boolean unblocks(Kernel kernel, Meta hole, Node term) {
    Node stuck = kernel.reducer().whnf(term).head();
    for (Node piece : cases(kernel, hole)) {
      try (var trial = kernel.metas().trial()) {
        if (!kernel.unify(hole, piece) || kernel.reducer().whnf(term).head().equals(stuck)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Each constructor of the hole's type, at new holes. */
  public static List<Node> cases(Kernel kernel, Meta hole) {
    List<Node> cases = new ArrayList<>();
    for (Node constructor : kernel.constructors(hole.type())) {
      List<Meta> fields = new ArrayList<>();
      kernel.open(kernel.typeOf(constructor), fields);
      cases.add(constructor.apply(fields));
    }
    return cases;
  }
}
