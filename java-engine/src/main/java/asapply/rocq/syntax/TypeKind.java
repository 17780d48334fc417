package asapply.rocq.syntax;

import asapply.calculus.Sort;
import org.jspecify.annotations.Nullable;

/** What a Rocq type is to the calculus: a sort, or the functions from indices into a sort. */
public record TypeKind(Sort sort, boolean function) {
  public static final TypeKind OTHER = new TypeKind(Sort.OTHER, false);
  public static final TypeKind INDEX = new TypeKind(Sort.INDEX, false);

  public boolean isIndex() {
    return !function && sort == Sort.INDEX;
  }

  public boolean isOther() {
    return !function && sort == Sort.OTHER;
  }

  /** Whether a substitution can act on it. */
  public boolean holdsVariables() {
    return sort != Sort.INDEX && sort != Sort.OTHER;
  }

  // The first use of a record's own equals or hashCode would add some 40 ms to the first call.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TypeKind that && sort == that.sort && function == that.function;
  }

  @Override
  public int hashCode() {
    return 2 * sort.hashCode() + (function ? 1 : 0);
  }
}
