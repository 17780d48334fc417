package asapply.rocq.kernel;

import org.jspecify.annotations.Nullable;

/** A global name. Compared by identity. */
public final class Symbol {
  /** What the name stands for. */
  public enum Nature {
    CONSTANT,
    INDUCTIVE,
    CONSTRUCTOR,
    PROJECTION
  }

  private final int id;
  private final String name;
  private final String label;
  private final Nature kind;
  private final int parameters;
  private final int position;
  private final @Nullable Symbol inductive;

  public Symbol(
      int id, String name, Nature kind, int parameters, int position, @Nullable Symbol inductive) {
    this.id = id;
    this.name = name;
    this.label = name.substring(name.lastIndexOf('.') + 1);
    this.kind = kind;
    this.parameters = parameters;
    this.position = position;
    this.inductive = inductive;
  }

  public int id() {
    return id;
  }

  /** The full name, with dots. */
  public String name() {
    return name;
  }

  public String label() {
    return label;
  }

  public Nature kind() {
    return kind;
  }

  /** The number of parameters of the inductive type that it is or belongs to. */
  public int parameters() {
    return parameters;
  }

  /** The place of a constructor or a projection, from 0. */
  public int position() {
    return position;
  }

  /** The type of a constructor. Any other symbol gives itself. */
  public Symbol inductive() {
    return inductive == null ? this : inductive;
  }

  /** Whether it is this name of the standard library, whose root differs between versions. */
  public boolean isStandard(String standardLabel) {
    return label.equals(standardLabel)
        && (name.startsWith("Coq.") || name.startsWith("Corelib.") || name.startsWith("Stdlib."));
  }

  public boolean inModuleOf(Symbol other) {
    int prefix = name.length() - label.length();
    return prefix == other.name.length() - other.label.length()
        && name.regionMatches(0, other.name, 0, prefix);
  }

  @Override
  public String toString() {
    return label;
  }
}
