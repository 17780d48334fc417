package asapply.calculus;

import java.util.List;

/** A constructor other than that of variables. Compared by identity. */
public final class Constructor {
  /**
   * Binds variables of a sort.
   *
   * @param sizeField the field that says how many, or {@link #ONE}
   */
  public record Binder(Sort sort, int sizeField) {
    public static final int ONE = -1;
  }

  /**
   * An argument: a term, or a function into terms.
   *
   * @param binders outermost first
   */
  public record Field(Sort sort, boolean function, List<Binder> binders) {}

  private final String name;
  private final Sort sort;
  private final List<Field> fields;

  public Constructor(String name, Sort sort, List<Field> fields) {
    this.name = name;
    this.sort = sort;
    this.fields = List.copyOf(fields);
  }

  public String name() {
    return name;
  }

  public Sort sort() {
    return sort;
  }

  public List<Field> fields() {
    return fields;
  }

  /**
   * The vector that acts on one field of a term with these arguments, when {@code vec} acts on it.
   */
  public Vec lift(Vec vec, int field, List<Expr> args) {
    Vec lifted = vec;
    for (Binder binder : fields.get(field).binders()) {
      lifted =
          binder.sizeField() == Binder.ONE
              ? lifted.lift(binder.sort())
              : lifted.lift(binder.sort(), (Term) args.get(binder.sizeField()));
    }
    return lifted;
  }

  @Override
  public String toString() {
    return name;
  }
}
