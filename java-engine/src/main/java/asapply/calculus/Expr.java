package asapply.calculus;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A term or a substitution in normal form. {@link Sigma} builds them. */
public abstract sealed class Expr permits Term, Subst {
  private static final int FEW = 8;

  private final Sort sort;
  private final int hash;
  private final boolean ground;
  private @Nullable List<Unknown> firstUnknowns;

  Expr(Sort sort, int hash, boolean ground) {
    this.sort = sort;
    this.hash = hash;
    this.ground = ground;
  }

  /** The sort of a term, or of the entries of a substitution. */
  public final Sort sort() {
    return sort;
  }

  /** Whether it is free of unknowns. */
  public final boolean ground() {
    return ground;
  }

  /** The immediate subexpressions, other than its {@link #arguments}. */
  public abstract List<? extends Expr> parts();

  /** The atom at its head, for a closure or a composition. */
  public @Nullable Atom headAtom() {
    return null;
  }

  /** Where a tail starts, or the size of a splice. */
  public Count count() {
    return Count.ZERO;
  }

  /** The immediate subexpressions that no substitution enters: its atom's, and its summands. */
  public final List<? extends Expr> arguments() {
    List<Expr> args = headAtom() instanceof Rigid rigid ? rigid.args() : List.of();
    if (!count().symbolic()) {
      return args;
    }
    List<Expr> all = new ArrayList<>(args);
    all.addAll(count().summands());
    return all;
  }

  /** Whether it or any subexpression passes the test. A shared one is looked into once. */
  public final boolean contains(Predicate<Expr> test) {
    return contains(test, Collections.newSetFromMap(new IdentityHashMap<>()));
  }

  private boolean contains(Predicate<Expr> test, Set<Expr> seen) {
    if (!seen.add(this)) {
      return false;
    }
    if (test.test(this)) {
      return true;
    }
    for (Expr inner : arguments()) {
      if (inner.contains(test, seen)) {
        return true;
      }
    }
    for (Expr inner : parts()) {
      if (inner.contains(test, seen)) {
        return true;
      }
    }
    return false;
  }

  abstract boolean sameParts(Expr other);

  /** Visits every occurrence of an unknown, from left to right. */
  public final void forEachUnknown(Consumer<Unknown> action) {
    if (ground) {
      return;
    }
    if (headAtom() instanceof Unknown unknown) {
      action.accept(unknown);
    }
    for (Expr arg : arguments()) {
      arg.forEachUnknown(action);
    }
    for (Expr part : parts()) {
      part.forEachUnknown(action);
    }
  }

  /** Adds its unknowns, from left to right. */
  public final void addUnknownsTo(Set<Unknown> unknowns) {
    List<Unknown> few = fewUnknowns();
    if (few != null) {
      unknowns.addAll(few);
    } else {
      forEachUnknown(unknowns::add);
    }
  }

  /**
   * Its unknowns, or null if they are many. They are remembered, so that to look for one on the way
   * down to an evar does not take quadratic time.
   */
  final @Nullable List<Unknown> fewUnknowns() {
    List<Unknown> first = firstUnknowns();
    return first.size() <= FEW ? first : null;
  }

  /** Its unknowns from left to right, up to one more than a few. */
  private List<Unknown> firstUnknowns() {
    if (ground) {
      return List.of();
    }
    if (firstUnknowns == null) {
      List<Unknown> found = headAtom() instanceof Unknown unknown ? List.of(unknown) : List.of();
      found = extend(found, arguments());
      firstUnknowns = extend(found, parts());
    }
    return firstUnknowns;
  }

  private static List<Unknown> extend(List<Unknown> known, List<? extends Expr> exprs) {
    List<Unknown> found = known;
    for (int i = 0; i < exprs.size() && found.size() <= FEW; i++) {
      Expr expr = exprs.get(i);
      List<Unknown> more = expr.firstUnknowns();
      if (found.isEmpty()) {
        found = more;
      } else if (!found.containsAll(more)) {
        Set<Unknown> union = new LinkedHashSet<>(found);
        union.addAll(more);
        found = List.copyOf(union).subList(0, Math.min(union.size(), FEW + 1));
      }
    }
    return found;
  }

  public final boolean mentions(Atom wanted) {
    List<Unknown> few = wanted instanceof Unknown ? fewUnknowns() : null;
    if (few != null) {
      return few.contains(wanted);
    }
    Atom atom = headAtom();
    return wanted.equals(atom) || anyMentions(arguments(), wanted) || anyMentions(parts(), wanted);
  }

  private static boolean anyMentions(List<? extends Expr> exprs, Atom wanted) {
    for (Expr expr : exprs) {
      if (expr.mentions(wanted)) {
        return true;
      }
    }
    return false;
  }

  static boolean allGround(List<? extends Expr> exprs) {
    for (Expr expr : exprs) {
      if (!expr.ground) {
        return false;
      }
    }
    return true;
  }

  /** Spreads the bits, so that permuted subterms do not collide. */
  static int mix(int left, int right) {
    int h = (left ^ Integer.rotateLeft(right * 0xcc9e2d51, 15)) * 0x85ebca6b;
    return h ^ (h >>> 13);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return this == other || (other instanceof Expr e && hash == e.hash && sameParts(e));
  }

  @Override
  public final int hashCode() {
    return hash;
  }

  @Override
  public final String toString() {
    return Printer.print(this);
  }
}
