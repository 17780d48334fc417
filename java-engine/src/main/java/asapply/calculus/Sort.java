package asapply.calculus;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sort of terms, with the sorts whose variables its terms can hold. Compared by identity. */
public final class Sort {
  /** De Bruijn indices. A renaming is a substitution into this sort. */
  public static final Sort INDEX = new Sort("index");

  /** Everything that no substitution acts on. */
  public static final Sort OTHER = new Sort("other");

  static {
    INDEX.setVector(List.of(INDEX));
  }

  private final String name;
  private List<Sort> vector = List.of();
  private @Nullable Vec identity;

  public Sort(String name) {
    this.name = name;
  }

  /** Separate from construction because sorts may be mutual. Call it before any other use. */
  public void setVector(List<Sort> sorts) {
    vector = List.copyOf(sorts);
    identity = null;
  }

  public String name() {
    return name;
  }

  /** The sorts of the substitutions that act on a term of this sort, in order. */
  public List<Sort> vector() {
    return vector;
  }

  public boolean hasVariables() {
    return vector.contains(this);
  }

  /** The vector that leaves terms of this sort as they are. */
  public Vec identity() {
    if (identity == null) {
      identity = Vec.tabulate(vector, Sigma::identity);
    }
    return identity;
  }

  @Override
  public String toString() {
    return name;
  }
}
