package asapply.rocq.translate;

import asapply.calculus.Blocks;
import asapply.calculus.Factors;
import asapply.calculus.Sigma;
import asapply.calculus.Sort;
import asapply.calculus.Splices;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.calculus.Vec;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.Primitives;
import asapply.rocq.syntax.Syntax;
import asapply.rocq.syntax.TypeKinds;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Recognises a vector as the lift of another. */
final class Lifts {
  /**
   * A lifted vector.
   *
   * @param heads the lifting function of each component
   * @param size how many variables a variadic binder has
   */
  record Lift(Vec inner, List<Node> heads, @Nullable Term size) {}

  private Lifts() {}

  static @Nullable Lift of(TypeKinds kinds, Syntax syntax, Vec vec, boolean renaming) {
    for (Sort bound : vec.sorts()) {
      Subst own = vec.get(bound);
      Term size = own instanceof Subst.Block block ? block.size() : null;
      Vec inner =
          own instanceof Subst.Tail || Splices.prefix(own) != null
              ? null
              : unlift(vec, bound, size);
      if (inner == null) {
        continue;
      }
      List<Node> heads = new ArrayList<>();
      for (Sort sort : vec.sorts()) {
        Node head = Primitives.of(kinds, syntax).lift(bound, sort, renaming, size != null);
        if (head != null) {
          heads.add(head);
        }
      }
      if (heads.size() == vec.sorts().size()) {
        return new Lift(inner, heads, size);
      }
    }
    return null;
  }

  private static @Nullable Vec unlift(Vec vec, Sort bound, @Nullable Term size) {
    Subst variables = Sigma.identity(bound);
    Subst own = vec.get(bound);
    if (size == null && !Sigma.first(own).equals(Sigma.first(variables))) {
      return null;
    }
    Vec weaken =
        Vec.of(bound, size == null ? Sigma.drop(1, variables) : Blocks.rest(size, variables));
    Subst rest = size == null ? Sigma.drop(1, own) : Blocks.rest(size, own);
    List<Subst> components = new ArrayList<>();
    for (Sort sort : vec.sorts()) {
      if (!(Factors.strip(sort == bound ? rest : vec.get(sort), weaken)
          instanceof Subst stripped)) {
        return null;
      }
      components.add(stripped);
    }
    Vec inner = new Vec(vec.sorts(), components);
    return size == null || inner.lift(bound, size).equals(vec) ? inner : null;
  }
}
