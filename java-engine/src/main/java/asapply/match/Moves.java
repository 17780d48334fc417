package asapply.match;

import asapply.calculus.Atom;
import asapply.calculus.Blocks;
import asapply.calculus.Constructor;
import asapply.calculus.Expr;
import asapply.calculus.Sigma;
import asapply.calculus.Sort;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.calculus.Unknown;
import asapply.calculus.Vec;
import asapply.match.Choice.Certainty;
import asapply.match.Choice.Move;
import java.util.ArrayList;
import java.util.List;

/** Lists the projections and imitations for {@code ?X[ρ] = target}. Projections abstract more. */
final class Moves {
  private final Equation equation;
  private final Unknown unknown;
  private final Sort sort;
  private final Range range;
  private final List<Move> moves = new ArrayList<>();

  private Moves(Equation equation, Flex flex) {
    this.equation = equation;
    this.unknown = flex.unknown();
    this.sort = unknown.sort();
    this.range = Range.of(flex);
  }

  static Choice flexRigid(Equation equation, Flex flex, Expr target) {
    Moves moves = new Moves(equation, flex);
    if (target instanceof Term term) {
      return moves.term(term);
    }
    return moves.range.open() == null ? moves.subst((Subst) target) : moves.split((Subst) target);
  }

  /** Guesses that one unknown is an instance of the other. The first is the one to give way. */
  static Choice flexFlex(Equation equation, Flex first, Flex second) {
    Moves moves = new Moves(equation, first);
    if (first.unknown().function() && moves.sort.hasVariables() && moves.range.open() != null) {
      moves.add(Sigma.identity(moves.sort));
    }
    moves.imitate(second.unknown().expr());
    Moves reverse = new Moves(equation, second);
    reverse.imitate(first.unknown().expr());
    moves.moves.addAll(reverse.moves);
    return moves.choice(Certainty.TWO_UNKNOWNS, false);
  }

  private Choice term(Term target) {
    Unknown open = range.open();
    project(target, false);
    int size = range.entries().size();
    if (target instanceof Term.First first) {
      int index = range.indexOf(first.tail());
      if (index >= 0) {
        add(Sigma.variable(sort, index));
      }
      guessRange(first.tail());
    }
    if (range.end() instanceof Subst.Block block) {
      projectIntoBlock(block, target);
    }
    // An entry of an unknown substitution most likely stands for an unknown entry of the range.
    boolean entry = unknown.position() != Unknown.WHOLE;
    if (entry) {
      project(target, true);
    }
    boolean cyclic = target.mentions(unknown);
    if (!cyclic) {
      imitate(target);
    }
    if (!entry) {
      project(target, true);
    }
    if (open == null) {
      return choice(Certainty.FINITE, !cyclic);
    }
    add(Sigma.variable(sort, size));
    boolean variable = target instanceof Term.First first && first.tail() instanceof Subst.Shift;
    Certainty other = variable ? Certainty.OPEN_VARIABLE : Certainty.OPEN_CLOSURE;
    return choice(target instanceof Term.Con ? Certainty.OPEN_CONSTRUCTOR : other, false);
  }

  /** The target is an entry of a tail, so an open range may end in that tail. */
  private void guessRange(Subst.Tail tail) {
    Unknown open = range.open();
    Subst end = range.end();
    if (open == null || end == null) {
      return;
    }
    if (tail instanceof Subst.Through) {
      Term index = Sigma.variable(sort, range.entries().size() + tail.offset());
      moves.add(new Move(unknown, index, List.of(equation.part(end, tail.at(0)))));
    } else if (open.sort().hasVariables()) {
      moves.add(new Move(open, Sigma.identity(open.sort())));
    }
  }

  private void project(Term target, boolean flexible) {
    for (int i = 0; i < range.entries().size(); i++) {
      Term entry = range.entries().get(i);
      if (Range.flexible(entry) == flexible && Range.mayEqual(entry, target)) {
        add(Sigma.variable(sort, i));
      }
    }
  }

  private void projectIntoBlock(Subst.Block block, Expr target) {
    Subst variables = new Subst.Shift(sort, range.entries().size());
    List<Subst> onto =
        List.of(Blocks.front(block.size(), variables), Blocks.rest(block.size(), variables));
    List<Subst> parts = List.of(block.front(), block.rest());
    for (int i = 0; i < 2; i++) {
      // Imitation already reaches the entries of a tail at an opaque index.
      if (target instanceof Subst
          || target instanceof Term.First
          || !(parts.get(i) instanceof Subst.Tail)) {
        Expr index = unknown.part(Sort.INDEX, unknown.function()).expr();
        add(Sigma.act(index, Vec.of(Sort.INDEX, onto.get(i))));
      }
    }
  }

  private Choice subst(Subst target) {
    if (target.mentions(unknown)) {
      return choice(Certainty.TWO_UNKNOWNS, false);
    }
    if (!(target instanceof Subst.Tail tail) || range.singlesOutFirst(tail)) {
      expand(target);
      return choice(Certainty.FINITE, true);
    }
    int index = range.indexOf(tail);
    if (index >= 0) {
      add(new Subst.Shift(sort, index));
    }
    if (range.end() instanceof Subst.Block block) {
      if (Blocks.partOf(tail) == null && block.front().equals(Blocks.front(block.size(), tail))) {
        expand(block);
      }
      projectIntoBlock(block, tail);
    }
    imitate(tail);
    if (range.hasFlexibleEntry()) {
      return choice(Certainty.TAIL_WITH_UNKNOWN_ENTRIES, false);
    }
    return choice(tail instanceof Subst.Shift ? Certainty.FINITE : Certainty.TAIL, true);
  }

  /** Splits the target between the unknown and an open range, which takes the most first. */
  private Choice split(Subst target) {
    for (int skipped = 0; skipped <= range.entries().size(); skipped++) {
      add(new Subst.Shift(sort, skipped));
    }
    Unknown open = range.open();
    if (target instanceof Subst.Shift shift && open != null && open.sort().hasVariables()) {
      for (int offset = Math.max(shift.offset() - 1, 0); offset >= 0; offset--) {
        moves.add(new Move(open, new Subst.Shift(open.sort(), offset)));
      }
    } else if (!target.mentions(unknown)) {
      if (target instanceof Subst.Through through && range.end() != null) {
        guessShiftedRange(through, range.end());
        imitate(target);
      } else if (!(target instanceof Subst.Shift)) {
        expand(target);
      }
    }
    return choice(Certainty.OPEN_SUBSTITUTION, false);
  }

  private void guessShiftedRange(Subst.Through target, Subst end) {
    if (target.offset() > 0) {
      Subst skip = new Subst.Shift(sort, range.entries().size() + target.offset());
      moves.add(new Move(unknown, skip, List.of(equation.part(end, target.at(0)))));
    }
  }

  /** η-expands the unknown substitution, which loses no solution. */
  private void expand(Subst like) {
    add(
        like instanceof Subst.Block block
            ? Blocks.join(block.size(), part(sort), part(sort))
            : unknown.split());
  }

  private void imitate(Expr target) {
    if (target instanceof Term.Con con) {
      if (sort == con.sort()) {
        add(new Term.Con(con.constructor(), fields(con)));
      }
      return;
    }
    Expr head = target instanceof Term.First first ? first.tail() : target;
    Atom atom = head.headAtom();
    if (atom == null || (atom.sort() != Sort.INDEX && atom.sort() != sort)) {
      return;
    }
    Vec vec = Vec.tabulate(atom.sort().vector(), own -> part(own == Sort.INDEX ? sort : own));
    if (head instanceof Subst.Through through) {
      Subst tail = Sigma.through(through.offset(), atom, vec);
      add(target instanceof Term ? Sigma.first(tail) : tail);
    } else {
      add(new Term.Closure(atom, vec));
    }
  }

  /** Fields that hold no variables are copied, so that the sizes of binders are known. */
  private List<Expr> fields(Term.Con con) {
    List<Expr> args = new ArrayList<>();
    for (Constructor.Field field : con.constructor().fields()) {
      boolean fixed = field.sort() == Sort.INDEX || field.sort().vector().isEmpty();
      args.add(
          fixed
              ? con.parts().get(args.size())
              : unknown.part(field.sort(), field.function()).expr());
    }
    return args;
  }

  private Subst part(Sort partSort) {
    return unknown.part(partSort, true).subst();
  }

  private void add(Expr value) {
    moves.add(new Move(unknown, value));
  }

  private Choice choice(Certainty certainty, boolean complete) {
    return new Choice(equation, certainty, moves, complete);
  }
}
