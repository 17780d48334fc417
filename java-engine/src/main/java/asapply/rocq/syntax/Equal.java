package asapply.rocq.syntax;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Two terms and a proof that they are equal. There is none if they are convertible. */
public record Equal(Kernel kernel, Node left, Node right, @Nullable Node evidence) {
  public static Equal converts(Kernel kernel, Node left, Node right) {
    return new Equal(kernel, left, right, null);
  }

  public static Node statement(Kernel kernel, Node left, Node right) {
    return Binders.conclusion(kernel.typeOf(kernel.law("refl")))
        .head()
        .apply(kernel.typeOf(left), left, right);
  }

  /** What a proof says, as its type is written. */
  public static Equal by(Kernel kernel, Node proof) {
    List<Node> sides = kernel.reducer().whnf(kernel.typeOf(proof)).args();
    return new Equal(kernel, sides.get(1), sides.get(2), proof);
  }

  public Node proof() {
    return evidence != null ? evidence : kernel.law("refl").apply(kernel.typeOf(left), left);
  }

  /** The next one starts from a term that is convertible with this one's right side. */
  public Equal then(Equal next) {
    Node both =
        evidence == null || next.evidence == null
            ? (evidence == null ? next.evidence : evidence)
            : kernel
                .law("trans")
                .apply(kernel.typeOf(left), left, right, next.right, evidence, next.evidence);
    return new Equal(kernel, left, next.right, both);
  }

  public Equal reversed() {
    Node proof =
        evidence == null
            ? null
            : kernel.law("sym").apply(kernel.typeOf(left), left, right, evidence);
    return new Equal(kernel, right, left, proof);
  }

  public Equal under(Node function) {
    Node image = Binders.beta(function, left);
    Node proof =
        evidence == null
            ? null
            : kernel
                .law("congr1")
                .apply(kernel.typeOf(image), kernel.typeOf(left), function, left, right, evidence);
    return new Equal(kernel, image, Binders.beta(function, right), proof);
  }

  /** The equation in the place of one argument of an application. */
  public Equal inside(Node application, int position) {
    Local hole = Local.fresh("y", kernel.typeOf(left));
    List<Node> args = new ArrayList<>(application.args());
    args.set(position, hole);
    return under(Bind.fun(hole, application.head().apply(args)));
  }

  /** The equation at each occurrence of its left side in a term. */
  public Equal throughout(Node term) {
    return under(abstracted(kernel, term, left));
  }

  /** The term as a function of one of its subterms. */
  public static Node abstracted(Kernel kernel, Node term, Node part) {
    Local hole = Local.fresh("y", kernel.typeOf(part));
    return Bind.fun(hole, term.replace(part, hole));
  }

  Shape.Rewritten rewriting() {
    return new Shape.Rewritten(left, right, proof());
  }
}
