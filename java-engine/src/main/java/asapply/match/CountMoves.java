package asapply.match;

import asapply.calculus.Atom;
import asapply.calculus.Blocks;
import asapply.calculus.Count;
import asapply.calculus.Expr;
import asapply.calculus.Factors;
import asapply.calculus.Sigma;
import asapply.calculus.Sort;
import asapply.calculus.Subst;
import asapply.calculus.Sums;
import asapply.calculus.Term;
import asapply.limits.Limits;
import asapply.match.Choice.Move;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The moves for sums: what both sides share is cancelled, and an unknown count is enumerated. */
final class CountMoves {

  private CountMoves() {}

  /** The first summand with an unknown on which the shape of the expression depends. */
  static @Nullable Term blocker(Expr expr) {
    if (expr.ground() || expr instanceof Term.Con) {
      return null;
    }
    for (Term summand : expr.count().summands()) {
      if (!summand.ground()) {
        return summand;
      }
    }
    for (Expr part : expr.parts()) {
      Term found = part instanceof Subst ? blocker(part) : null;
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** Whether a symbolic count decides how the two rigid sides come apart. */
  static boolean concerns(Equation equation) {
    return counts(equation.pattern()) || counts(equation.target());
  }

  private static boolean counts(Expr side) {
    if (side instanceof Term term) {
      Sums.Lookup lookup = Sums.lookup(term);
      return lookup != null && (lookup.index().summands().size() > 1 || blocker(term) != null);
    }
    return !side.count().ground()
        || (Blocks.partOf((Subst) side) == Blocks.Part.WHOLE && blocker(side) != null);
  }

  /** The choice for two sides that {@link #concerns}. */
  static Choice of(Equation equation) {
    Expr a = equation.pattern();
    Expr b = equation.target();
    Subst.Tail left = a instanceof Term term ? Sums.tailAt(term) : Shapes.tailOf(a);
    Subst.Tail right = b instanceof Term term ? Sums.tailAt(term) : Shapes.tailOf(b);
    List<Move> moves = new ArrayList<>();
    if (left != null && right != null && Shapes.sameFunction(left, right)) {
      Count x = left.start().minus(right.start());
      Count y = right.start().minus(left.start());
      List<Equation> parts = new ArrayList<>(List.of(equation.part(x.term(), y.term())));
      if (!parts.get(0).pattern().equals(a)) {
        parts.addAll(equation.part(left.at(Count.ZERO), right.at(Count.ZERO)).parts());
        moves.add(Move.to(equation, parts));
        if (left instanceof Subst.Shift) {
          return new Choice(equation, Choice.Certainty.FINITE, moves, true);
        }
      }
    }
    if (a instanceof Term x && b instanceof Term y) {
      generalise(equation, x, y, moves);
    }
    Term blocker = blocker(a);
    enumerate(equation, blocker != null ? blocker : blocker(b), blocker != null ? b : a, moves);
    return new Choice(equation, Choice.Certainty.COUNT, moves, equation.ground());
  }

  /** The choice for {@code ?X[ρ]}, where the shape of ρ depends on the summand. */
  static Choice of(Equation equation, Term blocker, Expr other) {
    List<Move> moves = new ArrayList<>();
    enumerate(equation, blocker, other, moves);
    return new Choice(equation, Choice.Certainty.COUNT, moves, false);
  }

  /** Two lookups that share an index are equal if they are as functions of it. */
  private static void generalise(Equation equation, Term a, Term b, List<Move> moves) {
    Map<Atom, Subst> right = functions(b);
    functions(a)
        .forEach(
            (index, function) -> {
              Subst other = right.get(index);
              if (other != null && !(function.ground() && other.ground())) {
                moves.add(Move.to(equation, List.of(equation.part(function, other))));
              }
            });
  }

  /** The term as a function of each index atom in its sum. */
  private static Map<Atom, Subst> functions(Term term) {
    Map<Atom, Subst> functions = new LinkedHashMap<>();
    if (term instanceof Term.Closure closure && closure.headAtom().sort() == Sort.INDEX) {
      functions.put(closure.headAtom(), closure.vec().get(Sort.INDEX));
    } else if (term instanceof Term.First first) {
      Count start = first.tail().start();
      Subst whole = first.tail().at(Count.ZERO);
      whole = Blocks.partOf(whole) == Blocks.Part.WHOLE ? (Subst) whole.parts().get(0) : whole;
      for (Term summand : start.summands()) {
        Subst rest = Sigma.drop(start.minus(Count.of(summand)), whole);
        functions(summand)
            .forEach(
                (index, function) -> functions.putIfAbsent(index, Sigma.reindex(function, rest)));
      }
    }
    return functions;
  }

  private static void enumerate(
      Equation equation, @Nullable Term blocker, Expr other, List<Move> moves) {
    if (blocker == null) {
      return;
    }
    Set<Count> shown = new LinkedHashSet<>();
    collect(other, shown);
    Set<Count> candidates = new LinkedHashSet<>();
    shown.forEach(count -> candidates.addAll(count.parts(Limits.COUNT_CANDIDATES)));
    candidates.remove(Count.ZERO);
    List<Count> values =
        new ArrayList<>(candidates)
            .subList(0, Math.min(candidates.size(), Limits.COUNT_CANDIDATES));
    values.add(Count.ZERO);
    for (Count count : values) {
      Term value = count.term();
      if (!value.contains(blocker::equals) && !Count.of(blocker).within(count)) {
        Equation replaced =
            equation.part(
                replace(equation.pattern(), blocker, value),
                replace(equation.target(), blocker, value));
        moves.add(Move.to(equation, List.of(equation.part(blocker, value), replaced)));
      }
    }
  }

  private static Expr replace(Expr expr, Term summand, Term value) {
    return expr.equals(summand)
        ? value
        : Factors.map(expr, inner -> inner.ground() ? inner : replace(inner, summand, value));
  }

  /** How many entries each substitution lists, where each tail starts, and each index. */
  private static void collect(Expr expr, Set<Count> counts) {
    if (expr instanceof Term term) {
      Sums.Lookup lookup = Sums.lookup(term);
      if (lookup != null) {
        counts.add(lookup.index());
      }
    }
    Count listed = Count.ZERO;
    Expr rest = expr;
    List<Expr> entries = new ArrayList<>();
    for (; rest instanceof Subst.Cons || rest instanceof Subst.Splice; rest = rest.parts().get(1)) {
      listed = listed.plus(rest instanceof Subst.Cons ? Count.ONE : rest.count());
      entries.add(rest.parts().get(0));
    }
    counts.add(listed);
    counts.add(rest.count());
    rest.parts().forEach(part -> collect(part, counts));
    entries.forEach(entry -> collect(entry, counts));
  }
}
