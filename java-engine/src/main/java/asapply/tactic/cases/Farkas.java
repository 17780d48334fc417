package asapply.tactic.cases;

import asapply.limits.Limits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Refutes linear inequalities over numbers that are not negative, by Fourier and Motzkin. */
final class Farkas {

  private Farkas() {}

  /**
   * Each row says that its first entry, plus the others times the unknowns, is not negative. The
   * result says how often to take each, for a sum with a negative constant and no positive entry.
   */
  static Optional<int[]> refute(List<int[]> rows, int width) {
    List<int[]> current = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      current.add(Arrays.copyOf(rows.get(i), width + rows.size()));
      current.get(i)[width + i] = 1;
    }
    for (int column = 1; column < width; column++) {
      List<int[]> next = new ArrayList<>();
      for (int[] row : current) {
        if (row[column] <= 0) {
          next.add(row);
          continue;
        }
        for (int[] other : current) {
          if (other[column] < 0 && next.size() < Limits.DERIVED_BOUNDS) {
            combine(row, other, column, width).ifPresent(next::add);
          }
        }
      }
      current = next;
    }
    return current.stream()
        .filter(row -> row[0] < 0)
        .findFirst()
        .map(row -> Arrays.copyOfRange(row, width, row.length));
  }

  private static Optional<int[]> combine(int[] positive, int[] negative, int column, int width) {
    int common =
        BigInteger.valueOf(positive[column]).gcd(BigInteger.valueOf(negative[column])).intValue();
    int[] sum = new int[positive.length];
    for (int i = 0; i < sum.length; i++) {
      long entry =
          (long) positive[i] * (-negative[column] / common)
              + (long) negative[i] * (positive[column] / common);
      if (entry != (int) entry || (i >= width && entry > Limits.BOUND_USES)) {
        return Optional.empty();
      }
      sum[i] = (int) entry;
    }
    return Optional.of(sum);
  }
}
