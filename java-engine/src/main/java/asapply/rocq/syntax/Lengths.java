package asapply.rocq.syntax;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The length of a list does not change under a map or a reversal, and adds up under {@code ++}. */
final class Lengths {
  private Lengths() {}

  /** With {@code mapsOnly} it applies just the law that a substitution needs. */
  static Shape.@Nullable Rewritten rewrite(Evaluator evaluator, App term, boolean mapsOnly) {
    TypeKinds kinds = evaluator.kinds();
    Kernel kernel = kinds.kernel();
    if (term.args().size() != 2 || !kinds.laws().isBuiltIn(term.head(), "length")) {
      return null;
    }
    Node element = term.args().get(0);
    Shape list =
        kinds.ofTerm(term.last()).holdsVariables()
            ? evaluator.view(term.last())
            : new Shape.Atom(kernel.reducer().whnf(term.last()));
    if (list instanceof Shape.Rewritten inner) {
      Node proof =
          kernel
              .law("congr1")
              .apply(
                  kernel.typeOf(term),
                  kernel.typeOf(term.last()),
                  term.function(),
                  inner.term(),
                  inner.result(),
                  inner.proof());
      return new Shape.Rewritten(
          term, term.function().apply(inner.result()), proof, inner.obligations());
    }
    if (list instanceof Shape.Step step && step.frame() instanceof Shape.Act act) {
      Node from = kernel.reducer().whnf(kernel.typeOf(step.argument())).args().get(0);
      Node proof =
          kernel.law("length_map").apply(from, element, act.functions().get(0), step.argument());
      return new Shape.Rewritten(term, term.head().apply(from, step.argument()), proof);
    }
    List<Node> args = list.term().args();
    if (!mapsOnly && args.size() == 3 && kinds.laws().isBuiltIn(list.term().head(), "app")) {
      Node sum =
          Numerals.sum(
              kernel, term.function().apply(args.get(1)), term.function().apply(args.get(2)));
      return new Shape.Rewritten(term, sum, kernel.law("length_app").apply(args));
    }
    return !mapsOnly && args.size() == 2 && kinds.laws().isBuiltIn(list.term().head(), "rev")
        ? new Shape.Rewritten(
            term, term.function().apply(args.get(1)), kernel.law("length_rev").apply(args))
        : null;
  }
}
