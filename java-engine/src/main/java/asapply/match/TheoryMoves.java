package asapply.match;

import asapply.calculus.Assignment;
import asapply.calculus.Expr;
import asapply.calculus.Factors;
import asapply.calculus.Lifted;
import asapply.calculus.Rigid;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.calculus.Unknown;
import asapply.limits.Limits;
import asapply.match.Choice.Certainty;
import asapply.match.Choice.Move;
import asapply.match.Lineage.Stage;
import asapply.match.Theory.Alternative;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The moves for an equation that has a function of the {@link Theory} at a head. It is first
 * decomposed or given values that the goal shows. Laws wait until the other equations are solved.
 */
final class TheoryMoves {

  private final Theory theory;
  private final Assignment assignment;
  private final Budget budget;
  private final GroundVerdicts verdicts;
  private final boolean hopeful;
  private final Map<Rigid, Unknown> names = new HashMap<>();

  TheoryMoves(
      Theory theory,
      Assignment assignment,
      Budget budget,
      GroundVerdicts verdicts,
      boolean hopeful) {
    this.verdicts = verdicts;
    this.hopeful = hopeful;
    this.theory = theory;
    this.assignment = assignment;
    this.budget = budget;
  }

  /** Whether the expression is just a denotation that waits for an unknown. */
  boolean isDenotation(Expr expr) {
    return waits(expr) && expr.count().isZero() && Factors.vec(expr).isIdentity();
  }

  private boolean waits(Expr expr) {
    return expr instanceof Subst.Through through
        && through.headAtom() instanceof Rigid function
        && !function.ground()
        && theory.denotes(function);
  }

  /**
   * Puts an unknown for a denotation inside the equation, and adds the equation that defines it.
   * The search then solves for substitutions as usual. Null if there is none.
   */
  @Nullable List<Equation> name(Equation equation) {
    Rigid found = inside(equation.pattern());
    found = found != null ? found : inside(equation.target());
    if (found == null) {
      return null;
    }
    Expr name =
        names
            .computeIfAbsent(
                found, atom -> new Unknown("ρ", atom.sort(), true, Unknown.Role.AUXILIARY))
            .subst();
    return List.of(
        equation.part(
            Factors.replace(equation.pattern(), found, name),
            Factors.replace(equation.target(), found, name)),
        equation.part(found.subst(), name));
  }

  private @Nullable Rigid inside(Expr side) {
    return isDenotation(side) ? null : find(side);
  }

  /** Entries and arguments are left for the equations of their own. */
  private @Nullable Rigid find(Expr expr) {
    if (expr.ground() || (expr instanceof Term && Flex.of(expr) == null)) {
      return null;
    }
    if (waits(expr)) {
      return (Rigid) expr.headAtom();
    }
    for (Expr part : expr.parts()) {
      Rigid found = part instanceof Subst ? find(part) : null;
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** The moves are those of a flexible side, or else decomposition if the heads allow it. */
  Choice of(Equation equation, List<Move> plain) {
    Lineage lineage = equation.lineage();
    boolean flexible = Flex.of(equation.pattern()) != null || Flex.of(equation.target()) != null;
    boolean denotation = isDenotation(equation.pattern()) || isDenotation(equation.target());
    if (lineage.stage() == Stage.FRESH && !equation.ground() && (denotation || !flexible)) {
      return new Choice(
          equation,
          Certainty.APPLICATION,
          lazily(() -> early(equation, flexible ? List.of() : plain)),
          false);
    }
    Certainty law = lineage.resulting() ? Certainty.FURTHER_LAW : Certainty.LAW;
    Certainty certainty = flexible && denotation ? Certainty.UNCONSTRAINED : law;
    return new Choice(equation, certainty, lazily(() -> late(equation, plain)), false);
  }

  private List<Move> early(Equation equation, List<Move> plain) {
    List<Move> moves = new ArrayList<>(plain);
    if (equation.lineage().rewritten().isEmpty()) {
      List<Alternative> shown = theory.shown(equation.pattern());
      budget.spend(Limits.LAW_COST * shown.size());
      shown.forEach(each -> moves.add(move(equation, true, each)));
    }
    for (Alternative cut : theory.cuts(equation.pattern())) {
      budget.spend(Limits.LAW_COST);
      List<Equation> equations = conditions(equation, cut.conditions());
      equations.add(equation);
      moves.add(Move.to(equation, equations));
    }
    moves.add(Move.to(equation, List.of(equation.with(equation.lineage().at(Stage.DEFERRED)))));
    return moves;
  }

  /** Taking apart a substitution that a side shows comes before abstracting the side as a whole. */
  private List<Move> late(Equation equation, List<Move> plain) {
    List<Move> shown = new ArrayList<>();
    List<Move> moves = new ArrayList<>(plain);
    if (!isCircular(equation) && verdicts.allowsLaw(equation)) {
      if (equation.pattern() instanceof Subst) {
        theory
            .pointwise(equation)
            .ifPresent(at -> moves.add(Move.to(equation, List.of(descendant(equation, at)))));
      }
      for (boolean left : List.of(true, false)) {
        Expr side = left ? equation.pattern() : equation.target();
        Expr other = left ? equation.target() : equation.pattern();
        List<Alternative> alternatives = new ArrayList<>(theory.alternatives(side));
        alternatives.removeIf(each -> equation.lineage().resulting() && repeats(each, side));
        budget.spend(Limits.LAW_COST * alternatives.size());
        if (hopeful && !alternatives.isEmpty()) {
          return List.of(Move.to(equation, List.of()));
        }
        alternatives.removeIf(each -> side.ground() && !mayFit(each));
        List<Move> into = !alternatives.isEmpty() && showsSubstitution(side) ? shown : moves;
        for (Alternative alternative : alternatives) {
          directed(equation, Flex.of(other), alternative).ifPresent(into::add);
          moves.add(move(equation, left, alternative));
        }
      }
    }
    shown.addAll(moves);
    return shown;
  }

  private boolean mayFit(Alternative alternative) {
    List<Equation> required = new ArrayList<>(alternative.conditions());
    required.replaceAll(each -> new Equation(each.pattern(), each.target(), 0, each.lineage()));
    return verdicts.fits(alternative, () -> Propagator.mayHold(required, budget, theory));
  }

  /**
   * Whether a law for any substitution would take one out of a variable that a law has just left.
   * That one could have taken out both at once.
   */
  private static boolean repeats(Alternative alternative, Expr side) {
    return alternative.result() instanceof Term result
        && Shapes.sameHead(result, side)
        && side.arguments().stream()
            .map(Flex::of)
            .anyMatch(flex -> flex != null && flex.unknown().role() == Unknown.Role.AUXILIARY)
        && Problem.unknownsOf(alternative.conditions()).stream()
            .anyMatch(unknown -> unknown.function() && !side.mentions(unknown));
  }

  private static boolean showsSubstitution(Expr side) {
    return side.contains(
        part -> part instanceof Term.Closure closure && !closure.vec().isIdentity());
  }

  /** Whether a law has led back to an equation that it was applied to, or to the same value. */
  private boolean isCircular(Equation equation) {
    for (Equation earlier : equation.lineage().rewritten()) {
      if (assignment.resolve(earlier.target()).equals(equation.target())
          && (isDenotation(earlier.pattern())
              || assignment.resolve(earlier.pattern()).equals(equation.pattern()))) {
        return true;
      }
    }
    return false;
  }

  private static List<Equation> conditions(Equation equation, List<Equation> conditions) {
    List<Equation> equations = new ArrayList<>(conditions);
    equations.replaceAll(condition -> descendant(equation, condition));
    return equations;
  }

  private static Move move(Equation equation, boolean left, Alternative alternative) {
    Expr result = alternative.result();
    Equation rest =
        result == null
            ? equation
            : left
                ? equation.part(result, equation.target())
                : equation.part(equation.pattern(), result);
    List<Equation> equations = conditions(equation, alternative.conditions());
    equations.add(rest.with(equation.lineage().after(equation, true)));
    return Move.to(equation, equations);
  }

  /** The unknown most likely stands for the function that the law takes the substitution out of. */
  private static Optional<Move> directed(
      Equation equation, @Nullable Flex flex, Alternative alternative) {
    if (flex == null
        || flex.unknown().function()
        || !(alternative.result() instanceof Term.Closure closure)
        || closure.vec().isIdentity()
        || closure.headAtom().sort() != flex.unknown().sort()
        || closure.mentions(flex.unknown())) {
      return Optional.empty();
    }
    List<Equation> all =
        new ArrayList<>(Guesses.sameVector(new Lifted(flex.vec()), closure.parts()));
    all.addAll(alternative.conditions());
    all.add(new Equation(flex.unknown().term(), closure.headAtom().term(), Equation.HINT));
    return Optional.of(Move.to(equation, conditions(equation, all)));
  }

  private static Equation descendant(Equation parent, Equation child) {
    Lineage lineage = parent.lineage().after(parent, false).at(child.lineage().stage());
    return new Equation(child.pattern(), child.target(), parent.source(), lineage);
  }

  /** Most choices are dropped before they are made, and the caller's work for them is saved. */
  private static List<Move> lazily(Supplier<List<Move>> supplier) {
    return new AbstractList<>() {
      private @Nullable List<Move> moves;

      private List<Move> moves() {
        if (moves == null) {
          moves = supplier.get();
        }
        return moves;
      }

      @Override
      public Move get(int index) {
        return moves().get(index);
      }

      @Override
      public int size() {
        return moves().size();
      }
    };
  }
}
