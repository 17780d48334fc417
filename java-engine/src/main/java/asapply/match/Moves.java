package asapply.match;

import asapply.calculus.Count;
import asapply.calculus.Expr;
import asapply.calculus.Sigma;
import asapply.calculus.Sort;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.calculus.Unknown;
import asapply.calculus.Vec;
import asapply.match.Choice.Certainty;
import asapply.match.Choice.Move;
import asapply.match.Range.Leaf;
import java.util.ArrayList;
import java.util.List;

/** Lists the projections and imitations for {@code ?X[ρ] = target}. Projections abstract more. */
final class Moves {
  private final Equation equation;
  private final Unknown unknown;
  private final Vec vec;
  private final Inverter inverter;
  private final Range range;
  private final List<Leaf> open;
  private final boolean cyclic;
  private final List<Move> moves = new ArrayList<>();

  private Moves(Equation equation, Flex flex, Expr target, Theory theory) {
    this.equation = equation;
    this.unknown = flex.unknown();
    this.vec = flex.vec();
    this.inverter = new Inverter(equation, flex, target, theory);
    this.range = inverter.range();
    this.open = range.openLeaves();
    this.cyclic = target.mentions(unknown);
  }

  static Choice flexRigid(Equation equation, Flex flex, Expr target, Theory theory) {
    Moves moves = new Moves(equation, flex, target, theory);
    Subst blocker = moves.range.blocker();
    if (blocker != null && (target instanceof Subst || target instanceof Term.First)) {
      BlockMoves.unblock(equation, blocker, target, moves.moves);
    }
    if (target instanceof Term term) {
      return moves.term(term);
    }
    return moves.open.isEmpty() ? moves.subst((Subst) target) : moves.split((Subst) target);
  }

  /** Guesses that one unknown is an instance of the other. The first is the one to give way. */
  static Choice flexFlex(
      Equation equation, Flex first, Expr firstSide, Flex second, Expr other, Theory theory) {
    if (first.unknown() == second.unknown()) {
      return new Choice(equation, Certainty.TWO_UNKNOWNS, List.of(Move.decompose(equation)), false);
    }
    Moves moves = new Moves(equation, first, other, theory);
    if (first.unknown().function() && !moves.open.isEmpty()) {
      moves.add(Sigma.identity(first.unknown().sort()));
    }
    moves.addAll(moves.range.projections(other));
    moves.imitate();
    Moves reverse = new Moves(equation, second, firstSide, theory);
    reverse.imitate();
    reverse.prune();
    moves.moves.addAll(reverse.moves);
    moves.prune();
    return moves.choice(Certainty.TWO_UNKNOWNS, false);
  }

  private Choice term(Term target) {
    addAll(range.projections(target));
    if (target instanceof Term.First first) {
      open.removeIf(leaf -> leaf.skips(first));
      guessRange(first.tail());
    }
    // An entry of an unknown substitution most likely stands for an unknown entry of the range.
    if (unknown.position() != Unknown.WHOLE) {
      addAll(range.wildcards());
      imitate();
    } else {
      imitate();
      addAll(range.wildcards());
    }
    if (open.isEmpty()) {
      return choice(vec.ground() ? Certainty.FINITE : Certainty.UNKNOWN_ENTRIES, true);
    }
    for (Leaf leaf : open) {
      if (leaf.address() instanceof Subst.Shift) {
        add(Sigma.first(leaf.address()));
      }
    }
    return choice(openCertainty(target), false);
  }

  private static Certainty openCertainty(Term target) {
    if (target instanceof Term.Con) {
      return Certainty.OPEN_CONSTRUCTOR;
    }
    if (target instanceof Term.Closure closure && closure.vec().isIdentity()) {
      return Certainty.OPEN_IDENTITY;
    }
    return Shapes.tailOf(target) instanceof Subst.Shift
        ? Certainty.OPEN_VARIABLE
        : Certainty.OPEN_CLOSURE;
  }

  /** The target is in a tail, so an open range may end in that tail. */
  private void guessRange(Subst.Tail tail) {
    for (Leaf leaf : open) {
      if (tail instanceof Subst.Through) {
        Subst address = Sigma.drop(tail.start(), leaf.address());
        Expr value = unknown.function() ? address : Sigma.first(address);
        moves.add(
            new Move(unknown, value, List.of(equation.part(leaf.value(), tail.at(Count.ZERO)))));
      } else {
        guessShift(leaf, Count.ZERO);
      }
    }
  }

  private void guessShift(Leaf leaf, Count start) {
    if (leaf.value().headAtom() instanceof Unknown end && end.sort().hasVariables()) {
      moves.add(new Move(end, new Subst.Shift(end.sort(), start), List.of(equation)));
    }
  }

  private Choice subst(Subst target) {
    if (cyclic) {
      return choice(Certainty.TWO_UNKNOWNS, false);
    }
    Cut cut = range.cut(target);
    if (cut != null) {
      expand(cut, target);
      return choice(Certainty.FINITE, !(cut instanceof Cut.AfterCount));
    }
    addAll(range.projections(target));
    imitate();
    // With two preimages, each of the infinitely many entries of a tail may take either.
    boolean single = target instanceof Subst.Shift && moves.size() == 1;
    return choice(
        vec.ground() ? Certainty.TAIL : Certainty.TAIL_WITH_UNKNOWN_ENTRIES,
        moves.isEmpty() || (single && range.wildcards().isEmpty()));
  }

  /** Splits the target between the unknown and an open range, which takes the most first. */
  private Choice split(Subst target) {
    Sort sort = unknown.sort();
    List<Expr> suffixes = new ArrayList<>();
    Subst rest = vec.get(sort);
    int listed = 0;
    for (; rest instanceof Subst.Cons cons; rest = cons.rest(), listed++) {
      if (Shapes.mayEqual(cons.head(), Sigma.first(target))) {
        suffixes.add(new Subst.Shift(sort, listed));
      }
    }
    if (rest instanceof Subst.Block || rest instanceof Subst.Splice) {
      suffixes.add(new Subst.Shift(sort, listed));
    }
    if (target instanceof Subst.Tail) {
      suffixes.addAll(range.projections(target));
    }
    // The front of an unknown substitution most likely stands for the front of a block.
    for (Leaf leaf : open) {
      if (!leaf.front() || unknown.position() == 0) {
        suffixes.add(leaf.address());
      }
    }
    addAll(suffixes);
    if (target instanceof Subst.Shift shift) {
      List<Count> shorter = shift.start().parts(Integer.MAX_VALUE);
      for (Count start : shorter.subList(shorter.size() > 1 ? 1 : 0, shorter.size())) {
        guessShift(open.get(open.size() - 1), start);
      }
      return choice(
          shift.offset() > listed || shift.start().symbolic()
              ? Certainty.OPEN_TAIL
              : Certainty.OPEN_IDENTITY,
          false);
    }
    if (target instanceof Subst.Through through) {
      if (!through.start().isZero()) {
        guessRange(through);
      }
      imitate();
    } else if (!cyclic) {
      expand(Cut.after(target), target);
    }
    for (Leaf leaf : open) {
      if (leaf.front() && unknown.position() != 0) {
        add(leaf.address());
      }
    }
    boolean longer = Sigma.drop(listed, target) instanceof Subst.Cons;
    return choice(longer ? Certainty.OPEN_ENTRIES : Certainty.OPEN_TAIL, false);
  }

  /** Guesses that the unknown term does not use the entries that its substitution lists. */
  private void prune() {
    int listed = range.entryCount();
    if (listed > 0 && !unknown.function()) {
      Sort sort = unknown.sort();
      Vec skip = Vec.of(sort, new Subst.Shift(sort, listed));
      add(Sigma.apply(unknown.part(sort, false).term(), skip));
    }
  }

  private void expand(Cut cut, Subst target) {
    Subst front =
        cut instanceof Cut.AfterCount after
            ? range.frontOf(after.size(), (Subst) cut.front(target))
            : null;
    Subst value =
        front == null
            ? cut.expand(unknown)
            : cut.join(front, unknown.part(unknown.sort(), true).subst());
    moves.add(
        new Move(unknown, value, cut.parts(equation.part(Sigma.compose(value, vec), target))));
  }

  private void imitate() {
    Move imitation = cyclic ? null : inverter.imitation();
    if (imitation != null) {
      moves.add(imitation);
    }
  }

  private void addAll(List<Expr> values) {
    for (Expr value : values) {
      add(value);
    }
  }

  private void add(Expr value) {
    moves.add(new Move(unknown, value, List.of(equation)));
  }

  private Choice choice(Certainty certainty, boolean complete) {
    if (cyclic) {
      return new Choice(equation, Certainty.TWO_UNKNOWNS, moves, false);
    }
    if (range.blocker() != null && certainty.compareTo(Certainty.BLOCK) < 0) {
      return new Choice(equation, Certainty.BLOCK, moves, false);
    }
    return new Choice(
        equation, certainty, moves, complete && !inverter.guessed() && !range.spliced());
  }
}
