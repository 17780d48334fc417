package asapply.calculus;

import asapply.calculus.Subst.Block;
import asapply.calculus.Subst.Cons;
import asapply.calculus.Subst.Shift;
import asapply.calculus.Subst.Through;
import asapply.calculus.Term.Closure;
import asapply.calculus.Term.Con;
import asapply.calculus.Term.First;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Takes a composition apart where that needs no search. */
public final class Factors {
  private Factors() {}

  /**
   * Finds {@code e} with {@code e[vec] = expr} by folding alone: it never projects onto an entry of
   * the vector. So it is complete for shifts outside binders, and otherwise a heuristic.
   */
  public static @Nullable Expr strip(Expr expr, Vec vec) {
    return strip(expr, new Lifted(vec), true);
  }

  /** Like {@link #strip}, but without the law {@code ↑ >> (s .: σ) = σ}, as in σ_min. */
  public static @Nullable Expr fold(Expr expr, Vec vec) {
    return strip(expr, new Lifted(vec), false);
  }

  private static @Nullable Expr strip(Expr expr, Lifted vec, boolean skip) {
    Sort sort = expr.sort();
    if (!vec.affects(sort)) {
      return expr;
    }
    if (Sums.isNumbered(expr)) {
      return variable((Shift) ((First) expr).tail(), vec, skip);
    }
    if (expr instanceof Term term
        && sort.hasVariables()
        && vec.bound(sort) == 0
        && vec.from(sort, 0).count().symbolic()
        && Sums.tailAt(term) instanceof Shift sum) {
      Subst shift = shift(sum, vec.vec().get(sort), skip);
      return shift == null ? null : Sigma.first(shift);
    }
    if (expr instanceof Subst subst && sort.hasVariables()) {
      Subst shift = shift(subst, vec.vec().get(sort), skip);
      if (shift != null || subst instanceof Shift) {
        return shift;
      }
    }
    List<Expr> parts = new ArrayList<>();
    for (Expr part : expr.parts()) {
      Lifted inner = expr instanceof Con con ? vec.under(con, parts.size()) : vec;
      boolean size = expr instanceof Block && parts.isEmpty();
      Expr stripped = size ? part : strip(part, inner, skip);
      if (stripped == null) {
        return null;
      }
      parts.add(stripped);
    }
    return rebuild(expr, parts);
  }

  /** The shift with {@code ↑^k >> own = subst}. */
  private static @Nullable Subst shift(Subst subst, Subst own, boolean skip) {
    Subst rest = own;
    for (int skipped = 0; ; skipped++) {
      if (rest.equals(subst)) {
        return new Shift(subst.sort(), skipped);
      }
      if (rest instanceof Subst.Tail by
          && subst instanceof Subst.Tail all
          && (by instanceof Shift || Blocks.partOf(by) == Blocks.Part.WHOLE)
          && by.start().within(all.start())
          && by.at(all.start()).equals(all)) {
        return new Shift(all.sort(), all.start().minus(by.start()).plus(Count.of(skipped)));
      }
      if (!skip || !(rest instanceof Cons cons)) {
        return null;
      }
      rest = cons.rest();
    }
  }

  /** A variable that the vector shifts, or that a lift leaves in place. */
  private static @Nullable Term variable(Shift variable, Lifted vec, boolean skip) {
    Sort sort = variable.sort();
    int bound = vec.bound(sort);
    Term term = Sigma.first(variable);
    if (variable.offset() >= bound) {
      Subst shift = shift(variable, vec.from(sort, bound), skip);
      if (shift != null) {
        return Sigma.first(Sigma.drop(bound, shift));
      }
    }
    return vec.entry(sort, variable.offset()).equals(term) ? term : null;
  }

  /** The renaming ξ with {@code ξ >> var = subst}, if there is one. */
  public static @Nullable Subst renaming(Subst subst) {
    return (Subst) indices(subst);
  }

  /** The index of a variable, or the renaming of a substitution by variables. */
  public static @Nullable Expr indices(Expr expr) {
    if (expr.sort() == Sort.INDEX) {
      return expr;
    }
    if (expr instanceof Shift shift) {
      return new Shift(Sort.INDEX, shift.start());
    }
    Atom atom = expr.headAtom();
    if (expr instanceof Con || (atom != null && atom.sort() != Sort.INDEX)) {
      return null;
    }
    List<Expr> parts = new ArrayList<>();
    for (Expr part : expr.parts()) {
      Expr converted = indices(part);
      if (converted == null) {
        return null;
      }
      parts.add(converted);
    }
    return rebuild(expr, parts);
  }

  /** The normal form of {@code expr} with other parts. */
  public static Expr rebuild(Expr expr, List<? extends Expr> parts) {
    return rebuild(expr, expr.count(), parts);
  }

  /** The normal form of {@code expr} with another count and other parts. */
  public static Expr rebuild(Expr expr, Count count, List<? extends Expr> parts) {
    if (expr instanceof Shift shift) {
      return shift.at(count);
    }
    if (expr instanceof Subst.Splice) {
      return Splices.join(count, (Subst) parts.get(0), (Subst) parts.get(1));
    }
    if (expr instanceof Con con) {
      return new Con(con.constructor(), List.copyOf(parts));
    }
    if (expr instanceof Closure closure) {
      return Sigma.closure(closure.headAtom(), vec(closure.vec(), parts));
    }
    if (expr instanceof Through through) {
      return Sigma.through(count, through.headAtom(), vec(through.vec(), parts));
    }
    if (expr instanceof First) {
      return Sigma.first((Subst) parts.get(0));
    }
    if (expr instanceof Cons) {
      return Sigma.cons((Term) parts.get(0), (Subst) parts.get(1));
    }
    return Blocks.join((Term) parts.get(0), (Subst) parts.get(1), (Subst) parts.get(2));
  }

  private static Vec vec(Vec shape, List<? extends Expr> parts) {
    return Vec.tabulate(shape.sorts(), sort -> (Subst) parts.get(shape.sorts().indexOf(sort)));
  }

  /** The normal form after a change to each immediate subexpression, arguments included. */
  @SuppressWarnings("ReferenceEquality") // The same object signals that nothing changed.
  public static Expr map(Expr expr, UnaryOperator<Expr> change) {
    Count count = expr.count().map(summand -> (Term) change.apply(summand));
    List<Expr> parts = List.copyOf(expr.parts());
    List<Expr> changed = Sigma.map(parts, change);
    if (expr.headAtom() instanceof Rigid rigid) {
      List<Expr> args = Sigma.map(rigid.args(), change);
      if (args != rigid.args()) {
        Vec vec = vec(rigid.sort().identity(), changed);
        Rigid atom = rigid.withArgs(args);
        return expr instanceof Term ? Sigma.closure(atom, vec) : Sigma.through(count, atom, vec);
      }
    }
    return changed == parts && count == expr.count() ? expr : rebuild(expr, count, changed);
  }

  /** Puts a value for an atom, wherever that stands. What was shared stays shared. */
  public static Expr replace(Expr expr, Atom atom, Expr value) {
    return replace(expr, atom, value, new IdentityHashMap<>());
  }

  private static Expr replace(Expr expr, Atom atom, Expr value, IdentityHashMap<Expr, Expr> done) {
    Expr result = done.get(expr);
    if (result == null) {
      Expr inside = map(expr, inner -> replace(inner, atom, value, done));
      result =
          atom.equals(inside.headAtom()) && atom.equals(expr.headAtom())
              ? Sigma.replaceHead(value, inside.count(), vec(inside))
              : inside;
      done.put(expr, result);
    }
    return result;
  }

  /** The vector of a closure or a composition. */
  public static Vec vec(Expr headed) {
    return headed instanceof Closure closure ? closure.vec() : ((Through) headed).vec();
  }

  /** {@code ⇑^count inner >> then}. */
  public record Iterated(Count count, Subst inner, Subst then) {}

  /** Writes a substitution that lists a symbolic number of entries as {@code ⇑^k σ >> τ}. */
  public static @Nullable Iterated iterated(Subst subst) {
    Splices.Prefix prefix = Splices.prefix(subst);
    if (prefix == null || !subst.sort().hasVariables()) {
      return null;
    }
    Vec weaken = Vec.of(subst.sort(), Sigma.drop(prefix.size(), prefix.front()));
    return strip(prefix.rest(), weaken) instanceof Subst inner
        ? new Iterated(prefix.size(), inner, prefix.front())
        : null;
  }
}
