package asapply.match;

import asapply.calculus.Expr;
import asapply.limits.Limits;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Walks the tree of choices, the most certain choice first. It is fair: each round allows more
 * departures from the best move and longer branches, so no subtree can starve the others.
 */
final class Explorer {

  private final Agenda agenda;
  private final Propagator propagator;
  private final Budget budget;
  private long leaves;
  private long cuts;

  Explorer(Agenda agenda, Propagator propagator, Budget budget) {
    this.agenda = agenda;
    this.propagator = propagator;
    this.budget = budget;
  }

  /**
   * Calls {@code leaf} at each solution, maybe more than once, until it returns false. Returns
   * false if it did.
   */
  boolean explore(BooleanSupplier leaf) {
    long size = 1;
    for (Equation equation : agenda.equations()) {
      size += size(equation.pattern()) + size(equation.target());
    }
    for (int departures = 0; ; departures += departures < 4 ? 1 : departures) {
      long before = cuts;
      Agenda.Mark mark = agenda.mark();
      boolean goOn = walk(departures, Limits.CHOICES_PER_NODE * size + departures, leaf);
      mark.restore();
      if (!goOn || cuts == before) {
        return goOn;
      }
    }
  }

  /** Runs {@code then} under more equations, unless they clash. Returns whether to go on. */
  boolean assume(List<Equation> equations, BooleanSupplier then) {
    Agenda.Mark mark = agenda.mark();
    boolean goOn = !propagator.assume(equations) || then.getAsBoolean();
    mark.restore();
    return goOn;
  }

  /** Makes all the choices in the first way that works, if there is one, and keeps the values. */
  boolean witness() {
    Choice choice = agenda.take();
    if (choice == null) {
      return true;
    }
    for (Choice.Move move : choice.moves()) {
      Agenda.Mark mark = agenda.mark();
      if (propagator.take(move) && witness()) {
        return true;
      }
      mark.restore();
    }
    return false;
  }

  private static long size(Expr expr) {
    long size = 1;
    for (Expr part : Flex.of(expr) == null ? expr.parts() : List.<Expr>of()) {
      size += size(part);
    }
    return size;
  }

  private boolean walk(int departures, long depth, BooleanSupplier leaf) {
    Choice choice = agenda.solved() ? null : agenda.take();
    if (choice == null) {
      leaves++;
      // Hints need one witness: more would repeat the same solution.
      return !witness() || leaf.getAsBoolean();
    }
    propagator.commit(choice);
    Agenda.Mark mark = agenda.mark();
    boolean departs = false;
    for (Choice.Move move : choice.moves()) {
      if (depth == 0 || (departs && departures == 0)) {
        cuts++;
        break;
      }
      long events = leaves + cuts;
      long steps = budget.used();
      if (propagator.take(move) && !walk(departs ? departures - 1 : departures, depth - 1, leaf)) {
        return false;
      }
      mark.restore();
      departs |= leaves + cuts > events || budget.used() - steps > Limits.QUICK_REFUTATION;
    }
    return true;
  }
}
