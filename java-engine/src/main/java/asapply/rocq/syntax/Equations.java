package asapply.rocq.syntax;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Refusal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Rewrites with the equations that the user registered, from left to right. */
final class Equations {
  static final int MAX_REWRITES = 5_000;

  private final Kernel kernel;
  private int rewrites;

  Equations(TypeKinds kinds) {
    this.kernel = kinds.kernel();
  }

  /** The constants and variables that the left sides are about. */
  Set<Node> subjects() {
    Set<Node> subjects = new HashSet<>();
    for (Node equation : kernel.environment().registered("equation")) {
      Node statement = kernel.open(kernel.typeOf(equation), new ArrayList<>());
      if (statement.isStandard("eq")) {
        subjects.add(kernel.reducer().core(statement.args().get(1)).head());
      }
    }
    return subjects;
  }

  Shape.@Nullable Rewritten rewrite(Node term) {
    boolean named =
        term.symbol() != null || (term.head() instanceof Local && term.head().newest() == 0);
    return !named ? null : rewrite(term, kernel.environment().registered("equation"));
  }

  /** Moves numerals out of a sum that does not evaluate, and nests it to the right. */
  Shape.@Nullable Rewritten rearrange(Node sum) {
    return rewrite(
        sum, List.of(kernel.law("add_zero"), kernel.law("add_succ"), kernel.law("add_add")));
  }

  private Shape.@Nullable Rewritten rewrite(Node term, List<Node> equations) {
    for (Node equation : equations) {
      int mark = kernel.metas().mark();
      Shape.Rewritten result = rewrite(term, equation, mark);
      kernel.metas().undo(mark);
      if (result != null) {
        if (++rewrites > MAX_REWRITES) {
          throw new Refusal("rewriting with the equation " + equation + " does not end");
        }
        return result;
      }
    }
    return null;
  }

  private Shape.@Nullable Rewritten rewrite(Node term, Node equation, int mark) {
    List<Meta> holes = new ArrayList<>();
    Node type = kernel.open(kernel.typeOf(equation), holes);
    if (!type.isStandard("eq")) {
      return null;
    }
    // An equation between functions also rewrites their applications.
    Node left = kernel.reducer().core(type.args().get(1));
    int count = left.args().size();
    if (!left.head().equals(term.head()) || term.args().size() < count) {
      return null;
    }
    Node prefix = term.head().apply(term.args().subList(0, count));
    for (int i = 0; i < count; i++) {
      if (!kernel.unify(left.args().get(i), term.args().get(i))) {
        return null;
      }
    }
    if (!holes.containsAll(kernel.metas().since(mark)) || Metas.anyOpen(holes)) {
      return null;
    }
    Node right = Metas.resolve(type.args().get(2));
    Node proof = Metas.resolve(equation.apply(holes));
    List<Node> extra = term.args().subList(count, term.args().size());
    if (!extra.isEmpty()) {
      Node functionType = kernel.typeOf(prefix);
      Node apply = new Bind(false, "f", functionType, new Leaf.Rel(1).apply(extra));
      proof =
          kernel
              .law("congr1")
              .apply(kernel.typeOf(term), functionType, apply, prefix, right, proof);
    }
    return new Shape.Rewritten(term, right.apply(extra), proof);
  }
}
