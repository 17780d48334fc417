package asapply.tactic.explain;

import asapply.match.Outcome;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.tactic.call.Doc;
import java.util.List;

/** Words the solutions for {@code as_instances}. */
public final class SolutionWording {
  private SolutionWording() {}

  /** The solutions after the first so many, below what the search established. */
  public static Doc list(List<Doc> solutions, int skip, Outcome.End end) {
    int count = solutions.size();
    String found = count == 1 ? "1 solution" : count + " solutions";
    Doc doc =
        Doc.of(
            switch (end) {
              case EXHAUSTED -> count == 1 ? "The solution is unique." : found + ", and no other.";
              case STOPPED -> found + ", cut off by AsApply Solutions.";
              case OUT_OF_BUDGET -> found + ", cut off by AsApply Budget.";
              case INCOMPLETE -> found + ", cut off: there may be others.";
            });
    for (int i = skip; i < count; i++) {
      doc.line(i + 1 + ".").append(solutions.get(i));
    }
    return doc;
  }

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
