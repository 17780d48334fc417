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
  private final Map<Rigid, Unknown> names = new HashMap<>();

  TheoryMoves(Theory theory, Assignment assignment, Budget budget) {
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
    Certainty certainty = flexible && denotation ? Certainty.UNCONSTRAINED : Certainty.LAW;
    return new Choice(equation, certainty, lazily(() -> late(equation, plain)), false);
  }

  private List<Move> early(Equation equation, List<Move> plain) {
    List<Move> moves = new ArrayList<>(plain);
    if (equation.lineage().rewritten().isEmpty()) {
      add(equation, true, theory.shown(equation.pattern()), moves);
    }
    moves.add(Move.to(equation, List.of(equation.with(equation.lineage().at(Stage.DEFERRED)))));
    return moves;
  }

  private List<Move> late(Equation equation, List<Move> plain) {
    List<Move> moves = new ArrayList<>(plain);
    if (equation.lineage().rewritten().size() < Limits.LAW_DEPTH && !isCircular(equation)) {
      if (equation.pattern() instanceof Subst) {
        theory
            .pointwise(equation)
            .ifPresent(at -> moves.add(Move.to(equation, List.of(descendant(equation, at)))));
      }
      add(equation, true, theory.alternatives(equation.pattern()), moves);
      add(equation, false, theory.alternatives(equation.target()), moves);
    }
    return moves;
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

  private void add(
      Equation equation, boolean left, List<Alternative> alternatives, List<Move> moves) {
    budget.spend(Limits.LAW_COST * alternatives.size());
    Flex flex = Flex.of(left ? equation.target() : equation.pattern());
    for (Alternative alternative : alternatives) {
      Expr result = alternative.result();
      List<Equation> equations = new ArrayList<>();
      alternative.conditions().forEach(condition -> equations.add(descendant(equation, condition)));
      Equation rest =
          result == null
              ? equation
              : left
                  ? equation.part(result, equation.target())
                  : equation.part(equation.pattern(), result);
      equations.add(rest.with(equation.lineage().after(equation)));
      // The unknown most likely stands for the function that the law takes the substitution out of.
      if (flex != null
          && result instanceof Term.Closure closure
          && !closure.vec().isIdentity()
          && closure.headAtom().sort() == flex.unknown().sort()
          && !flex.unknown().function()
          && !result.mentions(flex.unknown())) {
        List<Equation> directed =
            new ArrayList<>(Guesses.sameVector(new Lifted(flex.vec()), closure.parts()));
        directed.replaceAll(each -> descendant(equation, each));
        directed.addAll(equations.subList(0, equations.size() - 1));
        directed.add(
            descendant(
                equation,
                new Equation(flex.unknown().term(), closure.headAtom().term(), Equation.HINT)));
        moves.add(Move.to(equation, directed));
      }
      moves.add(Move.to(equation, equations));
    }
  }

  private static Equation descendant(Equation parent, Equation child) {
    Lineage lineage = parent.lineage().after(parent).at(child.lineage().stage());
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
