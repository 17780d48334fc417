package asapply.match;

import asapply.calculus.Blocks;
import asapply.calculus.Expr;
import asapply.calculus.Rigid;
import asapply.calculus.Sigma;
import asapply.calculus.Sort;
import asapply.calculus.Subst;
import asapply.calculus.Sums;
import asapply.calculus.Term;
import asapply.calculus.Unknown;
import asapply.match.Choice.Move;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The moves for a variadic block that waits for an unknown: {@code zero_p >> ?σ} reduces once ?σ is
 * a block, and {@code shift_p ?p} once ?p is a numeral or a successor.
 */
final class BlockMoves {
  private BlockMoves() {}

  static boolean blocked(Expr expr) {
    return blocker(expr) != null;
  }

  /** The block or part whose size is unknown, or the part of a substitution of unknown shape. */
  private static @Nullable Subst blocker(Expr expr) {
    if (expr.ground()) {
      return null;
    }
    if (expr instanceof Subst.Block block) {
      return Flex.flexible(block.size()) ? block : null;
    }
    Subst.Tail tail = Shapes.tailOf(expr);
    if (tail == null || Blocks.partOf(tail) == null || Sums.isUndecided(tail)) {
      return null;
    }
    Expr inner = tail.parts().get(0);
    Term size = size(tail);
    boolean waits =
        (size != null && Flex.flexible(size))
            || inner.headAtom() instanceof Unknown
            || !(inner instanceof Subst.Tail || inner.ground());
    return waits ? tail : blocker(inner);
  }

  private static @Nullable Term size(Subst subst) {
    if (subst instanceof Subst.Block block) {
      return block.size();
    }
    return Shapes.selected(subst) != null && subst.headAtom() instanceof Rigid part
        ? (Term) part.args().get(0)
        : null;
  }

  static Choice of(Equation equation) {
    List<Move> moves = new ArrayList<>();
    if (Shapes.sameHead(equation.pattern(), equation.target())) {
      moves.add(Move.decompose(equation));
    }
    boolean complete =
        unblock(equation, equation.pattern(), equation.target(), moves)
            || unblock(equation, equation.target(), equation.pattern(), moves);
    return new Choice(equation, Choice.Certainty.BLOCK, moves, complete);
  }

  /** Adds the moves that let {@code side} reduce. Returns whether they cover every solution. */
  static boolean unblock(Equation equation, Expr side, Expr other, List<Move> moves) {
    Subst blocker = blocker(side);
    Term size = blocker == null ? null : size(blocker);
    if (blocker == null || size == null) {
      return false;
    }
    if (size.headAtom() instanceof Unknown unknown) {
      for (Term value : sizesIn(other)) {
        if (!value.mentions(unknown)) {
          moves.add(new Move(unknown, value, List.of(equation)));
        }
      }
    } else if (blocker instanceof Subst.Tail
        && blocker.parts().get(0) instanceof Subst.Through inner
        && inner.headAtom() instanceof Unknown whole
        && !other.mentions(whole)) {
      Cut cut = inner.start().isZero() ? new Cut.AfterBlock(size) : Cut.AfterFirst.ENTRY;
      moves.add(new Move(whole, cut.expand(whole), List.of(equation)));
      return true;
    }
    return false;
  }

  /** The numbers of entries that the expression lists or skips, and the smaller ones. */
  private static List<Term> sizesIn(Expr expr) {
    List<Term> bases = new ArrayList<>(List.of(Sigma.variable(Sort.INDEX, 0)));
    int most = 0;
    for (Expr rest = expr; ; rest = rest.parts().get(rest.parts().size() - 1)) {
      Term size = rest instanceof Subst subst ? size(subst) : null;
      if (size != null) {
        bases.add(0, size);
      }
      most += rest instanceof Subst.Tail tail ? tail.offset() : rest instanceof Subst.Cons ? 1 : 0;
      if (rest.parts().isEmpty()) {
        break;
      }
    }
    List<Term> sizes = new ArrayList<>();
    for (Term base : bases) {
      for (int added = most; added >= 0; added--) {
        sizes.add(Sigma.lookup(new Subst.Shift(Sort.INDEX, added), base));
      }
    }
    return sizes;
  }
}
