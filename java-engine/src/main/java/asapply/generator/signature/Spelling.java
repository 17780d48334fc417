package asapply.generator.signature;

import java.util.Collection;
import java.util.Optional;

/** Finds the name that a mistyped one stands for. */
final class Spelling {
  private Spelling() {}

  /** The first candidate that differs by case, by one character, or by one transposition. */
  static Optional<String> nearest(String word, Collection<String> candidates) {
    return candidates.stream()
        .filter(c -> c.equalsIgnoreCase(word) || (word.length() > 1 && oneEdit(word, c)))
        .findFirst();
  }

  private static boolean oneEdit(String a, String b) {
    int shorter = Math.min(a.length(), b.length());
    int prefix = 0;
    while (prefix < shorter && a.charAt(prefix) == b.charAt(prefix)) {
      prefix++;
    }
    int suffix = 0;
    while (prefix + suffix < shorter
        && a.charAt(a.length() - 1 - suffix) == b.charAt(b.length() - 1 - suffix)) {
      suffix++;
    }
    String x = a.substring(prefix, a.length() - suffix);
    String y = b.substring(prefix, b.length() - suffix);
    return (x.length() <= 1 && y.length() <= 1)
        || (x.length() == 2 && y.contentEquals(new StringBuilder(x).reverse()));
  }
}
