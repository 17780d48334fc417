package asapply.tactic.explain;

import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.tactic.call.Doc;
import java.util.List;

/** Words one solution for {@code as_instances}. */
public final class SolutionWording {
  private SolutionWording() {}

  public static Doc describe(Kernel kernel, List<Meta> variables, List<Local> support) {
    Doc doc = new Doc();

    boolean first = true;
    for (Meta variable : variables) {
      if (!variable.isOpen() && !isScope(kernel, variable, variables)) {
        String binding = variable.name() + " := ";
        (first ? doc.text(" " + binding) : doc.line("   " + binding)).term(variable);
        first = false;
      }
    }
    if (first) {
      doc.text(" no variable needs a value");
    }
    for (int i = 0; i < support.size(); i++) {
      (i == 0 ? doc.line("   supported by ") : doc.text(", ")).text(support.get(i).name());
    }
    return doc;
  }

  /** A number in the type of another variable says nothing that this one's value does not. */
  private static boolean isScope(Kernel kernel, Meta variable, List<Meta> variables) {
    if (!kernel.reducer().whnf(variable.type()).isStandard("nat")) {
      return false;
    }
    for (Meta other : variables) {
      if (other.type().contains(variable::equals)) {
        return true;
      }
    }
    return false;
  }
}
