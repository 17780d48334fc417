package asapply.match;

import asapply.calculus.Assignment;
import asapply.calculus.Expr;
import asapply.calculus.Lifted;
import asapply.calculus.Subst;
import asapply.calculus.Sums;
import asapply.calculus.Term;
import asapply.calculus.Unknown;
import asapply.match.Choice.Move;
import asapply.match.Clash.Reason;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes every step that involves no choice, and puts the choices on the agenda. Each step returns
 * false at a clash, after which the caller restores the agenda.
 */
final class Propagator {
  private final Agenda agenda;
  private final Budget budget;
  private final Deque<Equation> rigid = new ArrayDeque<>();
  private final Deque<Equation> flexible = new ArrayDeque<>();
  private @Nullable Clash firstClash;
  private boolean guessed;
  private boolean guessedAtOnce;

  private final boolean hopeful;
  private final Theory theory;
  private final TheoryMoves theoryMoves;
  private final GroundVerdicts decided;

  Propagator(Agenda agenda, Budget budget, Theory theory) {
    this(agenda, budget, theory, new GroundVerdicts(), false);
  }

  /** Whether the equations may have a solution. Whatever needs a law is taken to hold. */
  static boolean mayHold(List<Equation> equations, Budget budget, Theory theory) {
    Agenda apart = new Agenda(new Assignment(theory));
    Propagator hoping = new Propagator(apart, budget, theory, new GroundVerdicts(), true);
    return hoping.assume(equations) && !new Explorer(apart, hoping, budget).explore(() -> false);
  }

  private Propagator(
      Agenda agenda, Budget budget, Theory theory, GroundVerdicts decided, boolean hopeful) {
    this.hopeful = hopeful;
    this.theory = theory;
    this.theoryMoves = new TheoryMoves(theory, agenda.assignment(), budget, decided, hopeful);
    this.decided = decided;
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
    guessed = guessedAtOnce;
  }

  /** Assumes the equations of the problem itself, whose guesses are never forgotten. */
  boolean start(List<Equation> equations) {
    boolean consistent = assume(equations);
    for (Equation equation : equations) {
      // Equal terms may then have different normal forms.
      guessed |=
          equation.pattern().contains(Sums::isUndecided)
              || equation.target().contains(Sums::isUndecided);
    }
    guessedAtOnce = guessed;
    return consistent;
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
    if ((pattern instanceof Term) != (target instanceof Term)) {
      // The arguments of a polymorphic atom differ in kind where its types do.
      return fail(Reason.HEADS, equation);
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
    if (theoryMoves.isDenotation(pattern) || theoryMoves.isDenotation(target)) {
      return denotation(equation, first, other);
    }
    if (assignBare(first, other) || assignBare(second, own)) {
      return true;
    }
    List<Equation> named = theoryMoves.name(equation);
    if (named != null) {
      return push(named);
    }
    Subst.Through indexed =
        Flex.indexed(pattern) != null ? Flex.indexed(pattern) : Flex.indexed(target);
    if (indexed != null) {
      return expand(equation, indexed);
    }
    if (first == null) {
      return (theory.interprets(pattern) || theory.interprets(target))
          ? interpreted(equation)
          : decompose(equation);
    }
    if (postpone) {
      return flexible.add(equation);
    }
    Term blocker = CountMoves.blocker(own);
    if (blocker != null) {
      return choose(CountMoves.of(equation, blocker, other));
    }
    return second == null
        ? flexRigid(equation, first, other)
        : choose(Moves.flexFlex(equation, first, own, second, other, theory));
  }

  /** Lists the entries of an unknown substitution that a side takes or skips. */
  private boolean expand(Equation equation, Subst.Through indexed) {
    if (equation.pattern() instanceof Subst.Tail a
        && equation.target() instanceof Subst.Tail b
        && a.headAtom() == b.headAtom()
        && !a.start().equals(b.start())) {
      return choose(new Choice(equation, Choice.Certainty.TWO_UNKNOWNS, List.of(), false));
    }
    Unknown unknown = (Unknown) indexed.headAtom();
    return make(new Move(unknown, Cut.before(indexed.start()).expand(unknown), List.of(equation)));
  }

  /** An unknown is not given the denotation until the other equations have said what it is. */
  private boolean denotation(Equation equation, @Nullable Flex flex, Expr other) {
    if (flex != null && flex.bare() && !other.mentions(flex.unknown())) {
      return choose(theoryMoves.of(equation, List.of(new Move(flex.unknown(), other, List.of()))));
    }
    if (flex != null) {
      return choose(
          theoryMoves.of(equation, Moves.flexRigid(equation, flex, other, theory).moves()));
    }
    return interpreted(equation);
  }

  private boolean interpreted(Equation equation) {
    if (equation.lineage().stage() == Lineage.Stage.LITERAL
        || (Shapes.sameHead(equation.pattern(), equation.target())
            && theory.isInjective(equation.pattern())
            && theory.isInjective(equation.target()))) {
      return decompose(equation);
    }
    if (equation.ground()) {
      return decided.holds(equation, () -> decide(equation)) || fail(Reason.HEADS, equation);
    }
    return choose(choice(equation));
  }

  private Choice choice(Equation equation) {
    Equation literal = equation.with(equation.lineage().at(Lineage.Stage.LITERAL));
    boolean denotation =
        theoryMoves.isDenotation(equation.pattern()) || theoryMoves.isDenotation(equation.target());
    boolean hopeless = denotation && !Shapes.sameHead(equation.pattern(), equation.target());
    return theoryMoves.of(
        equation, hopeless ? List.of() : List.of(Move.to(equation, List.of(literal))));
  }

  /** One proof of an equation without unknowns is enough, so it is looked for apart. */
  private boolean decide(Equation equation) {
    Agenda inner = new Agenda(new Assignment(theory));
    Propagator propagator = new Propagator(inner, budget, theory, decided, hopeful);
    List<Equation> rewritten = new ArrayList<>(equation.lineage().rewritten());
    rewritten.replaceAll(earlier -> earlier.resolve(agenda.assignment()));
    Lineage lineage = new Lineage(rewritten, false, Lineage.Stage.FRESH);
    inner.add(
        propagator.choice(
            new Equation(
                equation.pattern(), equation.target(), Math.max(equation.source(), 0), lineage)));
    boolean holds = !new Explorer(inner, propagator, budget).explore(() -> false);
    guessed |=
        !holds
            && (theory.rewritesWithin(equation.pattern())
                || theory.rewritesWithin(equation.target()));
    if (!holds && propagator.firstClash != null && equation.source() != Equation.HINT) {
      fail(propagator.firstClash);
    }
    return holds;
  }

  private boolean assignBare(@Nullable Flex flex, Expr value) {
    if (flex == null || !flex.bare() || value.mentions(flex.unknown())) {
      return false;
    }
    agenda.assign(flex.unknown(), value, rigid);
    return true;
  }

  private boolean flexRigid(Equation equation, Flex flex, Expr target) {
    if (theory.rewrites(target)) {
      return choose(
          theoryMoves.of(equation, Moves.flexRigid(equation, flex, target, theory).moves()));
    }
    if (BlockMoves.blocked(target)) {
      Choice moves = Moves.flexRigid(equation, flex, target, theory);
      return choose(new Choice(equation, Choice.Certainty.TWO_UNKNOWNS, moves.moves(), false));
    }
    if (flex.vec().ground() && !target.mentions(flex.unknown())) {
      Inverter inverter = new Inverter(equation, flex, target, theory);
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
    return choose(Moves.flexRigid(equation, flex, target, theory));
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
    if (CountMoves.concerns(equation)) {
      Choice choice = CountMoves.of(equation);
      return (choice.moves().isEmpty() && choice.complete())
          ? fail(Reason.COUNTS, equation)
          : choose(choice);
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
    if ((a instanceof Subst.Tail && b instanceof Subst.Tail)
        || (equation.ground() && !theory.rewritesWithin(a) && !theory.rewritesWithin(b))) {
      return fail(Reason.SUBSTITUTIONS, equation);
    }
    Cut cut = Cut.between((Subst) a, (Subst) b);
    List<Equation> parts = cut.parts(equation);
    for (Expr front : List.of(parts.get(0).pattern(), parts.get(0).target())) {
      Flex flex = cut instanceof Cut.AfterCount ? Flex.of(front) : null;
      if (flex != null
          && flex.unknown().position() != 0
          && Problem.unknownsOf(parts.subList(1, 2)).contains(flex.unknown())) {
        // A front says nothing of the entries beyond it, so those may get an unknown of their own.
        Move apart = new Move(flex.unknown(), cut.expand(flex.unknown()), List.of(equation));
        List<Move> moves = List.of(Move.to(equation, parts), apart);
        return choose(new Choice(equation, Choice.Certainty.FINITE, moves, false));
      }
    }
    // Two fronts that differ may still agree on their first entries.
    guessed |=
        cut instanceof Cut.AfterCount && !parts.get(0).pattern().equals(parts.get(0).target());
    return push(parts);
  }

  private static boolean isConstructor(Expr expr) {
    return (expr instanceof Term.Con con && !con.constructor().isOperation())
        || Shapes.tailOf(expr) instanceof Subst.Shift;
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
            : new Range(flex.unknown().sort(), new Lifted(flex.vec()), theory)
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
