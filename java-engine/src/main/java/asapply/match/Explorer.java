package asapply.match;

import asapply.calculus.Assignment;
import asapply.calculus.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Walks the tree of choices depth first, the most certain choice first. */
final class Explorer {
  private final Assignment assignment;
  private final Simplifier simplifier;
  private boolean watching;
  private boolean incomplete;

  Explorer(Assignment assignment, Simplifier simplifier) {
    this.assignment = assignment;
    this.simplifier = simplifier;
  }

  /** From now on, note whether the walk may miss a solution. */
  void watch() {
    watching = true;
    incomplete = false;
  }

  boolean incomplete() {
    return incomplete;
  }

  /** Calls {@code leaf} at each solution until it returns false, and returns false if it did. */
  boolean explore(List<Choice> choices, BooleanSupplier leaf) {
    if (choices.isEmpty()) {
      return leaf.getAsBoolean();
    }
    if (onlyHints(choices)) {
      // Hints need one witness: more would repeat the same solution.
      boolean[] goOn = {true};
      branch(
          choices,
          () -> {
            goOn[0] = leaf.getAsBoolean();
            return false;
          });
      return goOn[0];
    }
    return branch(choices, leaf);
  }

  private boolean branch(List<Choice> choices, BooleanSupplier leaf) {
    int best = 0;
    for (int i = 1; i < choices.size(); i++) {
      if (choices.get(i).certainty().compareTo(choices.get(best).certainty()) < 0) {
        best = i;
      }
    }
    List<Choice> others = new ArrayList<>(choices);
    Choice choice = others.remove(best);
    if (watching && !incomplete) {
      incomplete =
          !choice.complete() || (choice.certainty() == Choice.Certainty.TAIL && mixes(choice));
    }
    if (choice.moves().isEmpty()) {
      giveUp(choice.equation());
    }
    boolean hints = onlyHints(choices);
    for (Choice.Move move : choice.moves()) {
      int mark = assignment.mark();
      List<Choice> next = take(move, choice, others);
      boolean goOn =
          next == null || ((hints && !next.isEmpty()) ? branch(next, leaf) : explore(next, leaf));
      assignment.undo(mark);
      if (!goOn) {
        return false;
      }
    }
    return true;
  }

  private void giveUp(Equation equation) {
    Flex flex = Flex.of(equation.pattern());
    Expr target = equation.target();
    simplifier.fail(
        flex == null ? Clash.Reason.SUBSTITUTIONS : Simplifier.whyNot(flex, target),
        equation,
        true);
  }

  private @Nullable List<Choice> take(Choice.Move move, Choice choice, List<Choice> others) {
    assignment.put(move.unknown(), move.value());
    List<Equation> added = new ArrayList<>(move.extra());
    added.add(choice.equation());
    return simplifier.simplify(added, others);
  }

  /**
   * Whether a tail has two preimages. Each of its infinitely many entries may then take either, and
   * the walk sees only the uniform mixtures.
   */
  private boolean mixes(Choice tail) {
    watching = false;
    int[] found = {0};
    branch(List.of(tail), () -> ++found[0] < 2);
    watching = true;
    return found[0] > 1;
  }

  private static boolean onlyHints(List<Choice> choices) {
    for (Choice choice : choices) {
      if (choice.equation().source() != Equation.HINT) {
        return false;
      }
    }
    return true;
  }
}
