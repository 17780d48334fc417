package asapply.rocq.prove;

import asapply.rocq.kernel.Node;
import org.jspecify.annotations.Nullable;

/** A proof of an equation. It has no term if the two sides are convertible. */
record Proof(@Nullable Node term) {
  static final Proof CONVERSION = new Proof(null);

  boolean isConversion() {
    return term == null;
  }
}
