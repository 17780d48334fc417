package asapply.calculus;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A term or a substitution in normal form. {@link Sigma} builds them. */
public abstract sealed class Expr permits Term, Subst {
  private final Sort sort;
  private final int hash;
  private final boolean ground;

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

  /** The immediate subexpressions, other than the arguments of its atom. */
  public abstract List<? extends Expr> parts();

  /** The atom at its head, for a closure or a composition. */
  public @Nullable Atom headAtom() {
    return null;
  }

  abstract boolean sameParts(Expr other);

  /** Visits every occurrence of an unknown, from left to right. */
  public final void forEachUnknown(Consumer<Unknown> action) {
    if (ground) {
      return;
    }
    Atom atom = headAtom();
    if (atom instanceof Unknown unknown) {
      action.accept(unknown);
    } else if (atom instanceof Rigid rigid) {
      for (Expr arg : rigid.args()) {
        arg.forEachUnknown(action);
      }
    }
    for (Expr part : parts()) {
      part.forEachUnknown(action);
    }
  }

  public final void addUnknownsTo(Set<Unknown> unknowns) {
    if (!ground) {
      forEachUnknown(unknowns::add);
    }
  }

  public final boolean mentions(Atom wanted) {
    if (ground && wanted instanceof Unknown) {
      return false;
    }
    Atom atom = headAtom();
    return wanted.equals(atom)
        || (atom instanceof Rigid rigid && anyMentions(rigid.args(), wanted))
        || anyMentions(parts(), wanted);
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
