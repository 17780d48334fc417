package asapply.calculus;

import asapply.calculus.Subst.Block;
import asapply.calculus.Subst.Tail;
import asapply.calculus.Subst.Through;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The laws of variadic binders: Autosubst's {@code scons_p}, {@code zero_p} and {@code shift_p}.
 */
public final class Blocks {
  /** The renamings onto the parts of a block. They are the keys of atoms. */
  public enum Part {
    FRONT("zero_p"),
    REST("shift_p"),
    /** The identity. It holds listed entries from which a count cannot be dropped. */
    WHOLE("id");

    private final String label;

    Part(String label) {
      this.label = label;
    }

    @Override
    public String toString() {
      return label;
    }
  }

  private static final Rigid WHOLE = new Rigid(Part.WHOLE, Sort.INDEX);

  private Blocks() {}

  /** {@code scons_p size front rest}. */
  public static Subst join(Term size, Subst front, Subst rest) {
    if (isZero(size)) {
      return rest;
    }
    Term smaller = predecessor(size);
    if (smaller != null) {
      return Sigma.cons(Sigma.first(front), join(smaller, Sigma.drop(1, front), rest));
    }
    if (front instanceof Through through && partOf(through) == Part.FRONT) {
      Subst whole = through.vec().get(Sort.INDEX);
      if (front.equals(front(size, whole)) && rest.equals(rest(size, whole))) {
        return whole;
      }
    }
    return new Block(size, front, rest);
  }

  /** {@code zero_p size >> σ}. */
  public static Subst front(Term size, Subst subst) {
    Term smaller = predecessor(size);
    if (smaller != null) {
      return Sigma.cons(Sigma.first(subst), front(smaller, Sigma.drop(1, subst)));
    }
    return subst instanceof Block block && block.size().equals(size)
        ? block.front()
        : stuck(Part.FRONT, size, subst);
  }

  /** {@code shift_p size >> σ}. */
  public static Subst rest(Term size, Subst subst) {
    if (isZero(size)) {
      return subst;
    }
    Term smaller = predecessor(size);
    if (smaller != null) {
      return rest(smaller, Sigma.drop(1, subst));
    }
    return subst instanceof Block block && block.size().equals(size)
        ? block.rest()
        : stuck(Part.REST, size, subst);
  }

  /** The part that a substitution selects first, if it starts with such a renaming. */
  public static @Nullable Part partOf(Subst subst) {
    return subst.headAtom() instanceof Rigid rigid && rigid.key() instanceof Part part
        ? part
        : null;
  }

  static Subst select(Part part, Rigid atom, Subst subst) {
    return switch (part) {
      case FRONT -> front((Term) atom.args().get(0), subst);
      case REST -> rest((Term) atom.args().get(0), subst);
      case WHOLE -> subst;
    };
  }

  static Tail asTail(Subst blockOrTail) {
    return blockOrTail instanceof Tail tail
        ? tail
        : new Through(Count.ZERO, WHOLE, Vec.of(Sort.INDEX, blockOrTail));
  }

  /** Undoes {@link #asTail}. */
  static Subst fromTail(Tail tail) {
    return tail.start().isZero() && partOf(tail) == Part.WHOLE ? (Subst) tail.parts().get(0) : tail;
  }

  private static Subst stuck(Part part, Term size, Subst subst) {
    return new Through(
        Count.ZERO, new Rigid(part, Sort.INDEX, List.of(size), null), Vec.of(Sort.INDEX, subst));
  }

  private static boolean isZero(Term size) {
    return size.equals(Sigma.variable(Sort.INDEX, 0));
  }

  private static @Nullable Term predecessor(Term size) {
    return (Term) Factors.strip(size, Vec.of(Sort.INDEX, new Subst.Shift(Sort.INDEX, 1)));
  }
}
