package asapply.calculus;

import asapply.calculus.Subst.Cons;
import asapply.calculus.Subst.Splice;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The laws of substitutions that list a symbolic number of entries, such as {@code ⇑^k σ}. In a
 * normal form the numeral of a size is listed entry by entry, a front holds nothing that lies
 * beyond its size, and a rest does not begin by continuing the front.
 */
public final class Splices {
  /** The entries up to the end of the first splice, as one, and what follows them. */
  public record Prefix(Count size, Subst front, Subst rest) {}

  private Splices() {}

  /** The first {@code size} entries of {@code front}, and then {@code rest}. */
  public static Subst join(Count size, Subst front, Subst rest) {
    if (size.isZero()) {
      return rest;
    }

    Prefix inner = prefix(front);
    Count shared = inner == null ? Count.ZERO : size.withNumeral(0).common(inner.size());
    if (inner != null && !shared.isZero()) {
      return join(shared, inner.front(), join(size.minus(shared), Sigma.drop(shared, front), rest));
    }
    if (size.numeral() > 0) {
      return Sigma.cons(
          Sigma.first(front), join(size.minus(Count.ONE), Sigma.drop(1, front), rest));
    }
    Subst beyond = Sigma.drop(size, front);
    if (beyond.equals(rest)) {
      return front;
    }
    if (rest instanceof Cons cons && cons.head().equals(Sigma.first(beyond))) {
      return join(size.plus(Count.ONE), front, cons.rest());
    }
    if (rest instanceof Splice next && next.front().equals(take(next.size(), beyond))) {
      return join(size.plus(next.size()), front, next.rest());
    }
    return new Splice(size, front, rest);
  }

  /**
   * {@code head .: rest}, if the head is stuck in a splice that all the entries together resolve.
   */
  static @Nullable Subst regroup(Term head, Subst rest) {
    boolean stuck =
        head instanceof Term.First first && Blocks.partOf(first.tail()) == Blocks.Part.WHOLE;
    Prefix later = stuck ? prefix(rest) : null;
    if (later == null) {
      return null;
    }
    Subst front = Sigma.cons(head, later.front());
    Prefix inner = prefix(front);
    return inner != null && later.size().common(inner.size()).symbolic()
        ? join(later.size().plus(Count.ONE), front, later.rest())
        : null;
  }

  /** A substitution with the same first entries, without what is known to lie beyond them. */
  public static Subst take(Count size, Subst subst) {
    Prefix prefix = prefix(subst);
    return prefix != null && size.within(prefix.size()) ? take(size, prefix.front()) : subst;
  }

  /** Null if the entries that it lists do not lead to a splice. */
  public static @Nullable Prefix prefix(Subst subst) {
    if (subst instanceof Splice splice) {
      return new Prefix(splice.size(), splice.front(), splice.rest());
    }
    Subst end = subst;
    while (end instanceof Cons cons) {
      end = cons.rest();
    }
    if (!(end instanceof Splice)) {
      return null;
    }
    Cons cons = (Cons) subst;
    Prefix later = Objects.requireNonNull(prefix(cons.rest()));
    return new Prefix(
        later.size().plus(Count.ONE), Sigma.cons(cons.head(), later.front()), later.rest());
  }

  /** {@code ↑^count >> σ} for a σ that lists entries. Null if none of them is known to go. */
  static @Nullable Subst drop(Count count, Subst subst) {
    Prefix prefix = count.symbolic() ? prefix(subst) : null;
    Count shared = prefix == null ? Count.ZERO : count.common(prefix.size());
    if (prefix == null || shared.isZero()) {
      return null;
    }
    Subst left =
        join(prefix.size().minus(shared), Sigma.drop(shared, prefix.front()), prefix.rest());
    return Sigma.drop(count.minus(shared), left);
  }
}
