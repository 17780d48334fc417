package asapply.tactic;

import asapply.kernel.Local;
import asapply.kernel.Meta;
import java.util.List;

/** Words one solution for {@code as_instances}. */
final class Instances {
  private Instances() {}

  static Doc describe(Workspace work, Clause clause, List<Local> support) {
    Doc doc = new Doc();
    if (work.call.tactic() != Call.Tactic.INSTANCES) {
      return doc;
    }
    boolean first = true;
    for (Meta variable : clause.variables()) {
      if (!variable.isOpen() && !isScope(work, variable, clause.variables())) {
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
  private static boolean isScope(Workspace work, Meta variable, List<Meta> variables) {
    if (!work.kernel.reducer().whnf(variable.type()).isStandard("nat")) {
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
