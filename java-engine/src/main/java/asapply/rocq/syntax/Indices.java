package asapply.rocq.syntax;

import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The constructors of {@code nat} or of {@code fin (S n)}. */
public record Indices(Symbol inductive, Node zero, Node successor) {
  /** Null if the type has no index 0 to show. */
  public static @Nullable Indices of(Kernel kernel, Node type) {
    Symbol inductive = kernel.reducer().whnf(type).symbol();
    if (inductive == null || !(inductive.isStandard("nat") || inductive.isStandard("option"))) {
      return null;
    }
    List<Node> constructors = kernel.constructors(type);
    int zero = inductive.isStandard("nat") ? 0 : 1;
    return new Indices(inductive, constructors.get(zero), constructors.get(1 - zero));
  }

  /** The branches of a case analysis, in the order of the constructors. */
  public List<Node> branches(Node atZero, Node atSuccessor) {
    return inductive.isStandard("nat")
        ? List.of(atZero, atSuccessor)
        : List.of(atSuccessor, atZero);
  }
}
