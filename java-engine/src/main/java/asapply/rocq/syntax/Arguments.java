package asapply.rocq.syntax;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import java.util.List;

/** Tells the arguments that say something from those that the types of later ones dictate. */
public final class Arguments {
  private Arguments() {}

  /** For each argument of the application, whether the type of a later one mentions it. */
  static boolean[] dictated(Kernel kernel, Node application) {
    int count = application.args().size();
    boolean[] dictated = new boolean[count];
    List<Local> variables = kernel.typer().telescope(kernel.typeOf(application.head()));
    for (int i = 0; i < Math.min(count, variables.size()); i++) {
      for (Local later : variables.subList(i + 1, variables.size())) {
        dictated[i] |= variables.get(i).occursIn(later.type());
      }
    }
    return dictated;
  }

  /**
   * Unifies the arguments of two applications of one function. A dictated one may differ, since the
   * search gives it a value that is right only modulo σ.
   */
  public static boolean unify(Kernel kernel, Node pattern, Node term) {
    if (pattern.args().size() != term.args().size()) {
      return false;
    }
    boolean[] dictated = dictated(kernel, pattern);
    for (int i = dictated.length - 1; i >= 0; i--) {
      Node a = pattern.args().get(i);
      Node b = term.args().get(i);
      if (!inside(kernel, a, b) && !kernel.unify(a, b) && !dictated[i]) {
        return false;
      }
    }
    return true;
  }

  private static boolean inside(Kernel kernel, Node pattern, Node term) {
    try (var trial = kernel.metas().trial()) {
      return trial.keepIf(
          pattern instanceof App
              && pattern.head() instanceof Leaf.Global
              && pattern.head().equals(term.head())
              && unify(kernel, pattern, term));
    }
  }
}
