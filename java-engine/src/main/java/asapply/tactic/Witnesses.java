package asapply.tactic;

import asapply.kernel.App;
import asapply.kernel.Kernel;
import asapply.kernel.Meta;
import asapply.kernel.Metas;
import asapply.kernel.Node;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * Reads the registered equations backwards. A variable that is no term or substitution, such as a
 * weakening record, gets each value that an equation speaks of, such as {@code wk1}.
 */
final class Witnesses {
  private Witnesses() {}

  /** Runs the test under each guess for one variable, until it succeeds. */
  static boolean any(Workspace work, List<Aligner.Pair> pairs, BooleanSupplier test) {
    Kernel kernel = work.kernel;
    Set<Meta> variables = new LinkedHashSet<>();
    pairs.forEach(pair -> Metas.forEachOpen(pair.pattern(), variables::add));
    variables.removeIf(meta -> meta.isOfGoal() || !work.kinds.of(meta.type()).isOther());
    for (Meta variable : variables) {
      for (Node equation : kernel.environment().registered("equation")) {
        Node statement = kernel.open(kernel.typeOf(equation), new ArrayList<>());
        if (statement.isStandard("eq") && within(kernel, statement.args().get(1), variable, test)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean within(Kernel kernel, Node term, Meta variable, BooleanSupplier test) {
    int mark = kernel.metas().mark();
    boolean found = !(term instanceof Meta) && kernel.unify(variable, term) && test.getAsBoolean();
    kernel.metas().undo(mark);
    for (Node argument : term instanceof App ? term.args() : List.<Node>of()) {
      found = found || within(kernel, argument, variable, test);
    }
    return found;
  }
}
