package asapply.generator.emit;

import org.jspecify.annotations.Nullable;

/**
 * Going under a binder of the sort {@code bound}, as seen by a map on the variables of {@code
 * sort}. A variadic binder has a {@code count}, which is a Rocq variable.
 */
record Lift(String bound, @Nullable String count, String sort) {
  boolean variadic() {
    return count != null;
  }

  /** Whether the map gets new indices. Otherwise only its values move. */
  boolean extendsDomain() {
    return bound.equals(sort);
  }

  /** The same binder, as seen from another sort. */
  Lift on(String other) {
    return new Lift(bound, count, other);
  }

  String name(String prefix) {
    return prefix + (variadic() ? "_list_" : "_") + bound + "_" + sort;
  }

  /** The count as an operand: none, unless the binder is variadic. */
  String counted() {
    return count == null ? "" : count;
  }
}
