package asapply.rocq.translate;

import asapply.rocq.kernel.Kernel;
import asapply.rocq.syntax.Evaluator;
import asapply.rocq.syntax.TypeKinds;

/** How one call reads Rocq's terms: one reader, so that a meta is the same unknown everywhere. */
public record Translation(
    TypeKinds kinds, Evaluator evaluator, NormalFormReader reader, Notations notations) {
  public static Translation of(TypeKinds kinds) {
    Evaluator evaluator = new Evaluator(kinds, Evaluator.Depth.ALL);
    Notations notations = new Notations();
    return new Translation(kinds, evaluator, new NormalFormReader(evaluator, notations), notations);
  }

  public Kernel kernel() {
    return kinds.kernel();
  }
}
