package asapply.rocq.prove;

import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import java.util.List;

/** A hole in a template, the two terms that go there, and a proof that they are equal. */
public record Difference(Local hole, Node left, Node right, Node proof) {
  static Node fill(Node template, List<Difference> differences, boolean right) {
    Node filled = template;
    for (Difference difference : differences) {
      filled = Binders.replace(filled, difference.hole, right ? difference.right : difference.left);
    }
    return filled;
  }
}
