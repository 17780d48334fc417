package asapply.tactic.solve;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.tactic.align.Aligner;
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
  static boolean any(Solver solver, List<Aligner.Pair> pairs, BooleanSupplier test) {
    Kernel kernel = solver.translation.kernel();
    Set<Meta> variables = new LinkedHashSet<>();
    pairs.forEach(pair -> Metas.forEachOpen(pair.pattern(), variables::add));
    variables.removeIf(
        meta -> meta.isOfGoal() || !solver.translation.kinds().of(meta.type()).isOther());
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
