package asapply.rocq.prove;

import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.Action;
import asapply.rocq.syntax.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A head normal form: a constructor, or an atom under steps that are stuck on it.
 *
 * @param term spells out the steps; the shape's own argument may be one that is only σ-equal
 * @param inner the argument of a step
 */
record HeadForm(Shape shape, Node term, @Nullable HeadForm inner) {
  Shape.@Nullable Frame frame() {
    return shape instanceof Shape.Step step ? step.frame() : null;
  }

  @Nullable Action action() {
    return frame() instanceof Shape.Act act ? act.action() : null;
  }

  Node function() {
    return ((Shape.Step) shape).function();
  }

  /** All the forms inside it, the innermost first and itself last. */
  List<HeadForm> spine() {
    List<HeadForm> forms = new ArrayList<>();
    for (HeadForm form = this; form != null; form = form.inner) {
      forms.add(form);
    }
    Collections.reverse(forms);
    return forms;
  }
}
