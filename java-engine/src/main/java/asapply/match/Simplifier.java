package asapply.match;

import asapply.calculus.Expr;
import asapply.calculus.Lifted;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.calculus.Unknown;
import asapply.match.Choice.Move;
import asapply.match.Clash.Reason;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes every step that involves no choice, and puts the choices on the agenda. Each step returns
 * false at a clash, after which the caller restores the agenda.
 */
final class Simplifier {
  private final Agenda agenda;
  private final Budget budget;
  private final Deque<Equation> rigid = new ArrayDeque<>();
  private final Deque<Equation> flexible = new ArrayDeque<>();
  private @Nullable Clash firstClash;
  private boolean guessed;

  Simplifier(Agenda agenda, Budget budget) {
    this.agenda = agenda;
    this.budget = budget;
  }

  /** The first dead end since {@link #forget}. */
  @Nullable Clash clash() {
    return firstClash;
  }

  /** Whether a choice since {@link #forget} may have lost solutions. */
  boolean guessed() {
    return guessed;
  }

  void forget() {
    firstClash = null;
    guessed = false;
  }

  boolean assume(List<Equation> equations) {
    rigid.clear();
    flexible.clear();
    return push(equations) && run();
  }

  boolean take(Move move) {
    rigid.clear();
    flexible.clear();
    budget.spend(1);
    return make(move) && run();
  }

  /** Notes that the search is about to try these moves and no others. */
  void commit(Choice choice) {
    guessed |= !choice.complete();
    if (choice.moves().isEmpty()) {
      giveUp(choice.equation());
    }
  }

  private boolean run() {
    while (!rigid.isEmpty() || !flexible.isEmpty()) {
      budget.spend(1);
      boolean postpone = !rigid.isEmpty();
      if (!step((postpone ? rigid : flexible).pop(), postpone)) {
        return false;
      }
    }
    return true;
  }

  private boolean step(Equation written, boolean postpone) {
    Equation equation = written.resolveHeads(agenda.assignment());
    Expr pattern = equation.pattern();
    Expr target = equation.target();
    if (pattern.equals(target)) {
      return true;
    }
    Flex left = Flex.of(pattern);
    Flex right = Flex.of(target);
    boolean swap =
        right != null
            && (left == null || right.unknown().role().compareTo(left.unknown().role()) > 0);
    Flex first = swap ? right : left;
    Flex second = swap ? left : right;
    Expr own = swap ? target : pattern;
    Expr other = swap ? pattern : target;
    if (assignBare(first, other) || assignBare(second, own)) {
      return true;
    }
    Unknown indexed = Flex.indexed(pattern) != null ? Flex.indexed(pattern) : Flex.indexed(target);
    if (indexed != null) {
      if (pattern instanceof Subst.Tail a
          && target instanceof Subst.Tail b
          && a.headAtom() == b.headAtom()
          && a.offset() != b.offset()) {
        return choose(new Choice(equation, Choice.Certainty.TWO_UNKNOWNS, List.of(), false));
      }
      return make(new Move(indexed, indexed.split(), List.of(equation)));
    }
    if (first == null) {
      return decompose(equation);
    }
    if (postpone) {
      return flexible.add(equation);
    }
    return second == null
        ? flexRigid(equation, first, other)
        : choose(Moves.flexFlex(equation, first, own, second, other));
  }

  private boolean assignBare(@Nullable Flex flex, Expr value) {
    if (flex == null || !flex.bare() || value.mentions(flex.unknown())) {
      return false;
    }
    agenda.assign(flex.unknown(), value, rigid);
    return true;
  }

  private boolean flexRigid(Equation equation, Flex flex, Expr target) {
    if (BlockMoves.blocked(target)) {
      Choice moves = Moves.flexRigid(equation, flex, target);
      return choose(new Choice(equation, Choice.Certainty.TWO_UNKNOWNS, moves.moves(), false));
    }
    if (flex.vec().ground() && !target.mentions(flex.unknown())) {
      Inverter inverter = new Inverter(equation, flex, target);
      Move common = inverter.commonPart();
      budget.spend(inverter.steps());
      if (inverter.guessed() && (common == null || Flex.of(common.value()) == null)) {
        List<Move> moves = common == null ? List.of() : List.of(common);
        return choose(new Choice(equation, Choice.Certainty.BLOCK, moves, false));
      }
      if (common == null) {
        return wantsClash(equation) && fail(inverter.clash());
      }
      if (Flex.of(common.value()) == null) {
        return make(common);
      }
    }
    return choose(Moves.flexRigid(equation, flex, target));
  }

  private boolean choose(Choice choice) {
    if (!choice.complete() || choice.moves().size() > 1) {
      agenda.add(choice);
      return true;
    }
    return choice.moves().isEmpty() ? giveUp(choice.equation()) : make(choice.moves().get(0));
  }

  private boolean make(Move move) {
    if (move.unknown() != null) {
      agenda.assign(move.unknown(), move.value(), rigid);
    }
    return push(move.equations());
  }

  private boolean decompose(Equation equation) {
    Expr a = equation.pattern();
    Expr b = equation.target();
    if (BlockMoves.blocked(a) || BlockMoves.blocked(b)) {
      return choose(BlockMoves.of(equation));
    }
    if (a instanceof Term.First x && b instanceof Term.First y) {
      if (Shapes.sameHead(x.tail(), y.tail())) {
        return push(equation.part(x.tail(), y.tail()).parts());
      }
      boolean variables = x.tail() instanceof Subst.Shift && y.tail() instanceof Subst.Shift;
      return fail(variables ? Reason.VARIABLES : Reason.HEADS, equation);
    }
    if (Shapes.sameHead(a, b)) {
      return push(equation.parts());
    }
    if (a instanceof Term) {
      return fail(
          isConstructor(a) && isConstructor(b) ? Reason.CONSTRUCTORS : Reason.HEADS, equation);
    }
    Expr listed = a instanceof Subst.Tail ? b : a;
    if (listed instanceof Subst.Tail || (a.ground() && b.ground())) {
      return fail(Reason.SUBSTITUTIONS, equation);
    }
    Cut cut = listed instanceof Subst.Block block ? new Cut(block.size()) : Cut.FIRST;
    return push(cut.parts(equation));
  }

  private static boolean isConstructor(Expr expr) {
    return expr instanceof Term.Con || Shapes.tailOf(expr) instanceof Subst.Shift;
  }

  private boolean push(List<Equation> equations) {
    for (int i = equations.size() - 1; i >= 0; i--) {
      rigid.push(equations.get(i));
    }
    return true;
  }

  /** Fails at an equation for which there is no move. */
  private boolean giveUp(Equation equation) {
    Flex left = Flex.of(equation.pattern());
    Flex flex = left != null ? left : Flex.of(equation.target());
    if (flex == null) {
      return fail(Reason.SUBSTITUTIONS, equation);
    }
    Expr other = left != null ? equation.target() : equation.pattern();
    return fail(
        other.mentions(flex.unknown())
            ? Reason.CYCLE
            : new Range(flex.unknown().sort(), new Lifted(flex.vec()))
                .whyNot(flex.unknown(), other),
        equation);
  }

  private boolean wantsClash(Equation equation) {
    return firstClash == null && equation.source() != Equation.HINT;
  }

  private boolean fail(Reason reason, Equation equation) {
    return fail(new Clash(reason, equation));
  }

  private boolean fail(Clash clash) {
    if (wantsClash(clash.equation())) {
      firstClash = clash;
    }
    return false;
  }
}
