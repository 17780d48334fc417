package asapply.calculus;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A number of variables: a numeral, and a sum of indices that the calculus cannot see into. The
 * order of the summands does not matter.
 */
public final class Count {
  private static final Count[] SMALL = new Count[16];

  static {
    for (int i = 0; i < SMALL.length; i++) {
      SMALL[i] = new Count(i, List.of());
    }
  }

  public static final Count ZERO = of(0);
  public static final Count ONE = of(1);

  private final int numeral;
  private final List<Term> summands;

  private Count(int numeral, List<Term> summands) {
    this.numeral = numeral;
    this.summands = summands;
  }

  public static Count of(int numeral) {
    return numeral < SMALL.length ? SMALL[numeral] : new Count(numeral, List.of());
  }

  /** The value of a term of {@link Sort#INDEX}. */
  public static Count of(Term index) {
    Sums.Lookup lookup = Sums.lookup(index);
    return lookup != null && lookup.function() instanceof Subst.Shift shift
        ? lookup.index().plus(shift.start())
        : summand(index);
  }

  static Count summand(Term term) {
    return new Count(0, List.of(term));
  }

  private static Count of(int numeral, List<Term> summands) {
    return summands.isEmpty() ? of(numeral) : new Count(numeral, summands);
  }

  public int numeral() {
    return numeral;
  }

  /** Sorted by how they print, so that equal sums are written alike. */
  public List<Term> summands() {
    return summands;
  }

  public boolean symbolic() {
    return !summands.isEmpty();
  }

  public boolean isZero() {
    return numeral == 0 && summands.isEmpty();
  }

  public boolean ground() {
    return summands.isEmpty() || Expr.allGround(summands);
  }

  public Term term() {
    return Sigma.first(new Subst.Shift(Sort.INDEX, this));
  }

  public Count withNumeral(int other) {
    return of(other, summands);
  }

  public Count plus(Count other) {
    if (!symbolic() || !other.symbolic()) {
      return of(numeral + other.numeral, symbolic() ? summands : other.summands);
    }
    List<Term> all = new ArrayList<>(summands);
    all.addAll(other.summands);
    all.sort(Comparator.comparing(Term::toString));
    return of(numeral + other.numeral, all);
  }

  /** What is left once all that it shares with the other is taken away. */
  public Count minus(Count other) {
    List<Term> left = summands;
    if (symbolic() && other.symbolic()) {
      left = new ArrayList<>(summands);
      other.summands.forEach(left::remove);
    }
    return of(Math.max(numeral - other.numeral, 0), left);
  }

  public Count common(Count other) {
    return minus(minus(other));
  }

  /** Whether it is at most the other, whatever the summands are. */
  public boolean within(Count other) {
    return minus(other).isZero();
  }

  /** The counts that are {@link #within} it, larger ones first, and at most so many. */
  public List<Count> parts(int most) {
    Set<Count> sums = new LinkedHashSet<>(List.of(ZERO));
    for (Term summand : summands) {
      List<Count> without = List.copyOf(sums);
      sums.clear();
      without.forEach(sum -> sums.add(sum.plus(summand(summand))));
      sums.addAll(without.subList(0, Math.min(without.size(), most)));
    }
    List<Count> parts = new ArrayList<>();
    for (Count sum : sums) {
      for (int i = numeral; i >= 0 && parts.size() < most; i--) {
        parts.add(sum.withNumeral(i));
      }
    }
    return parts;
  }

  /** The very same object if no summand changes. */
  public Count map(UnaryOperator<Term> change) {
    List<Term> changed = Sigma.map(summands, change);
    if (changed == summands) {
      return this;
    }
    Count sum = of(numeral);
    for (Term term : changed) {
      sum = sum.plus(of(term));
    }
    return sum;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Count that
            && numeral == that.numeral
            && summands.size() == that.summands.size()
            && within(that));
  }

  @Override
  public int hashCode() {
    int hash = numeral;
    for (int i = 0; i < summands.size(); i++) {
      hash += Expr.mix(11, summands.get(i).hashCode());
    }
    return hash;
  }

  @Override
  public String toString() {
    return Printer.count(this);
  }
}
