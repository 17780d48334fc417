package asapply.calculus;

import java.util.List;

/**
 * A constructor other than that of variables, or an operation: a function that substitutions move
 * through as through a constructor. Compared by identity.
 */
public final class Constructor {
  /**
   * Binds variables of a sort.
   *
   * @param sizeField the field that says how many, or {@link #ONE}
   * @param block whether they form a variadic block, as opposed to that many single binders
   */
  public record Binder(Sort sort, int sizeField, boolean block) {
    public static final int ONE = -1;

    public Binder(Sort sort, int sizeField) {
      this(sort, sizeField, sizeField != ONE);
    }

    Vec lift(Vec vec, List<Expr> args) {
      if (sizeField == ONE) {
        return vec.lift(sort);
      }
      Term size = (Term) args.get(sizeField);
      return block ? vec.lift(sort, size) : vec.lift(sort, Count.of(size));
    }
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

  private final boolean operation;

  public Constructor(String name, Sort sort, List<Field> fields) {
    this(name, sort, fields, false);
  }

  public static Constructor operation(String name, Sort sort, List<Field> fields) {
    return new Constructor(name, sort, fields, true);
  }

  private Constructor(String name, Sort sort, List<Field> fields, boolean operation) {
    this.operation = operation;
    this.name = name;
    this.sort = sort;
    this.fields = List.copyOf(fields);
  }

  /** An operation need not be injective, and may equal a term with another head. */
  public boolean isOperation() {
    return operation;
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
      lifted = binder.lift(lifted, args);
    }
    return lifted;
  }

  @Override
  public String toString() {
    return name;
  }
}
