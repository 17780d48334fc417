package asapply.match;

import asapply.calculus.Assignment;
import asapply.calculus.Blocks;
import asapply.calculus.Expr;
import asapply.calculus.Rigid;
import asapply.calculus.Sigma;
import asapply.calculus.Sort;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.calculus.Unknown;
import asapply.match.Clash.Reason;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes every step that involves no choice, and leaves the choices. */
final class Simplifier {
  private final Assignment assignment;
  private final Budget budget;
  private final Deque<Equation> rigid = new ArrayDeque<>();
  private final Deque<Equation> flexible = new ArrayDeque<>();
  private @Nullable Clash firstClash;
  private boolean guessed;

  Simplifier(Assignment assignment, Budget budget) {
    this.assignment = assignment;
    this.budget = budget;
  }

  /** The first dead end since {@link #forget}. */
  @Nullable Clash clash() {
    return firstClash;
  }

  /** Whether a step since {@link #forget} may have lost solutions. */
  boolean guessed() {
    return guessed;
  }

  void forget() {
    firstClash = null;
    guessed = false;
  }

  /**
   * Adds equations to earlier choices. Returns the choices left, newest first, or null at a clash.
   */
  @Nullable List<Choice> simplify(List<Equation> added, List<Choice> earlier) {
    rigid.clear();
    flexible.clear();
    rigid.addAll(added);
    List<Choice> choices = new ArrayList<>(earlier);
    wake(choices);
    while (!rigid.isEmpty()) {
      int before = assignment.mark();
      int fresh = 0;
      while (!rigid.isEmpty() || !flexible.isEmpty()) {
        budget.spend();
        boolean postpone = !rigid.isEmpty();
        Equation equation = (postpone ? rigid : flexible).pop().resolve(assignment);
        Choice choice = step(equation, postpone);
        if (choice == null) {
          continue;
        }
        if (choice.impossible()) {
          return null;
        }
        choices.add(fresh++, choice);
      }
      if (assignment.mark() > before) {
        wake(choices);
      }
    }
    return choices;
  }

  @SuppressWarnings("ReferenceEquality")
  private void wake(List<Choice> choices) {
    choices.removeIf(
        choice -> {
          Equation now = choice.equation().resolve(assignment);
          return now != choice.equation() && rigid.add(now);
        });
  }

  /** Returns null if the equation is solved or replaced by others. */
  private @Nullable Choice step(Equation equation, boolean postpone) {
    Expr pattern = equation.pattern();
    Expr target = equation.target();
    if (pattern.equals(target)) {
      return null;
    }
    Flex left = Flex.of(pattern);
    Flex right = Flex.of(target);
    boolean swap =
        right != null
            && (left == null || right.unknown().role().compareTo(left.unknown().role()) > 0);
    Flex first = swap ? right : left;
    Flex second = swap ? left : right;
    Expr other = swap ? pattern : target;
    if (assignBare(first, other) || assignBare(second, swap ? target : pattern)) {
      return null;
    }
    Unknown indexed = Flex.indexed(pattern) != null ? Flex.indexed(pattern) : Flex.indexed(target);
    if (indexed != null) {
      if (pattern instanceof Subst && pattern.headAtom() == target.headAtom()) {
        if (((Subst.Tail) pattern).offset() != ((Subst.Tail) target).offset()) {
          return fail(Reason.CYCLE, equation, true);
        }
      }
      assignment.put(indexed, indexed.split());
      rigid.push(equation);
      return null;
    }
    if (first == null) {
      return decompose(equation);
    }
    if (postpone) {
      flexible.add(equation);
      return null;
    }
    if (second == null) {
      return flexRigid(equation, first, other);
    }
    if (first.unknown() != second.unknown()) {
      return Moves.flexFlex(equation, first, second);
    }
    guessed = true;
    return push(equation, pattern.parts(), target.parts());
  }

  private boolean assignBare(@Nullable Flex flex, Expr value) {
    if (flex == null || !flex.bare() || value.mentions(flex.unknown())) {
      return false;
    }
    assignment.put(flex.unknown(), value);
    return true;
  }

  private @Nullable Choice flexRigid(Equation equation, Flex flex, Expr target) {
    Choice choice = Moves.flexRigid(equation, flex, target);
    if (choice.moves().isEmpty()) {
      boolean cyclic = target.mentions(flex.unknown());
      if (cyclic || choice.complete()) {
        return fail(cyclic ? Reason.CYCLE : whyNot(flex, target), equation, !choice.complete());
      }
    }
    if (!choice.forced()) {
      return choice;
    }
    assignment.put(flex.unknown(), choice.moves().get(0).value());
    rigid.push(equation);
    return null;
  }

  static Reason whyNot(Flex flex, Expr target) {
    Expr tail = target instanceof Term.First first ? first.tail() : target;
    if (tail instanceof Subst.Shift) {
      return Range.of(flex).end() instanceof Subst.Shift ? Reason.UNDER_SHIFT : Reason.OUT_OF_RANGE;
    }
    return flex.unknown().sort() == Sort.INDEX && Range.of(flex).end() instanceof Subst.Shift
        ? Reason.NOT_A_RENAMING
        : Reason.OUT_OF_RANGE;
  }

  private @Nullable Choice decompose(Equation equation) {
    Expr a = equation.pattern();
    Expr b = equation.target();
    if (a instanceof Subst x && b instanceof Subst y) {
      if (x instanceof Subst.Block p && y instanceof Subst.Block q) {
        return push(equation, p.parts(), q.parts());
      }
      if (x instanceof Subst.Block || y instanceof Subst.Block) {
        return decomposeBlock(equation, x, y);
      }
      if (x instanceof Subst.Cons || y instanceof Subst.Cons) {
        return x.ground() && y.ground()
            ? fail(Reason.SUBSTITUTIONS, equation, false)
            : push(
                equation,
                List.of(Sigma.first(x), Sigma.drop(1, x)),
                List.of(Sigma.first(y), Sigma.drop(1, y)));
      }
      return ((Subst.Tail) x).offset() == ((Subst.Tail) y).offset()
          ? decomposeAtoms(equation, a, b, Reason.SUBSTITUTIONS)
          : fail(Reason.SUBSTITUTIONS, equation, waitsForSize(a) || waitsForSize(b));
    }
    if (a instanceof Term.Con x && b instanceof Term.Con y && x.constructor() == y.constructor()) {
      return push(equation, x.parts(), y.parts());
    }
    if (a instanceof Term.First x && b instanceof Term.First y) {
      boolean variables = x.tail() instanceof Subst.Shift && y.tail() instanceof Subst.Shift;
      return x.tail().offset() == y.tail().offset() && !variables
          ? decomposeAtoms(equation, x.tail(), y.tail(), Reason.HEADS)
          : fail(variables ? Reason.VARIABLES : Reason.HEADS, equation, false);
    }
    return decomposeAtoms(
        equation, a, b, isConstructor(a) && isConstructor(b) ? Reason.CONSTRUCTORS : Reason.HEADS);
  }

  /** A block against something else: wait for its size, or η-expand the other side. */
  private @Nullable Choice decomposeBlock(Equation equation, Subst x, Subst y) {
    Subst.Block block = (Subst.Block) (x instanceof Subst.Block ? x : y);
    if (!block.size().ground()) {
      return waiting(equation);
    }
    Term size = block.size();
    return x.ground() && y.ground()
        ? fail(Reason.SUBSTITUTIONS, equation, false)
        : push(
            equation,
            List.of(Blocks.front(size, x), Blocks.rest(size, x)),
            List.of(Blocks.front(size, y), Blocks.rest(size, y)));
  }

  private @Nullable Choice decomposeAtoms(Equation equation, Expr a, Expr b, Reason otherwise) {
    if (a.headAtom() instanceof Rigid x && b.headAtom() instanceof Rigid y && x.sameSymbol(y)) {
      push(equation, a.parts(), b.parts());
      return push(equation, x.args(), y.args());
    }
    return waitsForSize(a) || waitsForSize(b)
        ? waiting(equation)
        : fail(otherwise, equation, false);
  }

  /**
   * {@code zero_p >> ?σ} reduces once ?σ is a block, and {@code shift_p ?p} once ?p is a numeral.
   */
  private static boolean waitsForSize(Expr expr) {
    return expr instanceof Subst subst && !expr.ground() && Blocks.partOf(subst) != null;
  }

  private static Choice waiting(Equation equation) {
    List<Choice.Move> moves = new ArrayList<>();
    for (Expr side : List.of(equation.pattern(), equation.target())) {
      if (waitsForSize(side)
          && side.headAtom() instanceof Rigid part
          && !part.args().isEmpty()
          && side.parts().get(0).headAtom() instanceof Unknown whole) {
        Subst front = whole.part(whole.sort(), true).subst();
        Subst rest = whole.part(whole.sort(), true).subst();
        moves.add(new Choice.Move(whole, Blocks.join((Term) part.args().get(0), front, rest)));
      }
    }
    return new Choice(equation, Choice.Certainty.OPEN_SUBSTITUTION, moves, false);
  }

  private static boolean isConstructor(Expr expr) {
    return expr instanceof Term.Con
        || (expr instanceof Term.First first && first.tail() instanceof Subst.Shift);
  }

  private @Nullable Choice push(
      Equation whole, List<? extends Expr> patterns, List<? extends Expr> targets) {
    for (int i = patterns.size() - 1; i >= 0; i--) {
      rigid.push(whole.part(patterns.get(i), targets.get(i)));
    }
    return null;
  }

  Choice fail(Reason reason, Equation equation, boolean unsure) {
    guessed |= unsure;
    if (firstClash == null && equation.source() != Equation.HINT) {
      firstClash = new Clash(reason, equation);
    }
    return new Choice(equation, Choice.Certainty.FINITE, List.of(), true);
  }
}
