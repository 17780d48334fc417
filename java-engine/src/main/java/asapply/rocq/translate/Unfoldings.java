package asapply.rocq.translate;

import asapply.limits.Limits;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Reducer;
import asapply.rocq.kernel.Symbol;
import asapply.rocq.syntax.Evaluator;
import asapply.rocq.syntax.Role;
import asapply.rocq.syntax.Shape;
import asapply.rocq.syntax.TypeKinds;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Tells the definitions that stand for very large terms. A normal form keeps those folded, and the
 * search unfolds them a step at a time, as far as a match needs.
 */
final class Unfoldings {

  private final Evaluator evaluator;
  private final Map<Node, Integer> sizes = new HashMap<>();

  Unfoldings(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** Whether the term is a definition of the user that evaluates to this shape, and is large. */
  boolean isLarge(Node term, Shape shape) {
    TypeKinds kinds = evaluator.kinds();
    return evaluator.depth() == Evaluator.Depth.ALL
        && (shape instanceof Shape.Construct
            || (shape instanceof Shape.Step step && step.frame() instanceof Shape.Act))
        && (term.hasHead(Symbol.Nature.CONSTANT) || term.head() instanceof Local)
        && !term.head().equals(shape.term().head())
        && kinds.roles().of(term) == Role.NONE
        && size(term) >= Limits.LARGE_TERM;
  }

  /** The constructors of the term once it is evaluated, counted up to the limit. */
  private int size(Node term) {
    Integer known = sizes.get(term);
    if (known != null) {
      return known;
    }
    Shape shape =
        evaluator.kinds().ofTerm(term).holdsVariables()
            ? evaluator.view(term)
            : new Shape.Atom(term);
    List<Node> parts =
        shape instanceof Shape.Construct
            ? Reducer.fields(shape.term())
            : shape instanceof Shape.Step step && step.frame() instanceof Shape.Act
                ? List.of(step.argument())
                : List.of();
    int size = 1;
    for (int i = 0; i < parts.size() && size < Limits.LARGE_TERM; i++) {
      size += size(parts.get(i));
    }
    sizes.put(term, size);
    return size;
  }
}
