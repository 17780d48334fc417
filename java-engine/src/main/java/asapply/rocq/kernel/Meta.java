package asapply.rocq.kernel;

import org.jspecify.annotations.Nullable;

/** An existential variable of Rocq, or a hole of the engine. {@link Metas} gives them values. */
public final class Meta extends Node {
  private final String name;
  private final Node type;
  private final boolean evar;
  private final long age;
  private boolean argument;
  @Nullable Node value;

  private Meta(String name, Node type, boolean evar, long age) {
    super(Long.hashCode(age * 0x9e3779b97f4a7c15L), 0, 0, true);
    this.name = name;
    this.type = type;
    this.evar = evar;
    this.age = age;
  }

  public static Meta evar(String name, Node type) {
    return new Meta(name, type, true, Local.tick());
  }

  public static Meta hole(String name, Node type) {
    return new Meta(name, type, false, Local.tick());
  }

  public String name() {
    return name;
  }

  public Node type() {
    return type;
  }

  public boolean isEvar() {
    return evar;
  }

  /** Whether it belongs to the goal, rather than being an argument of the lemma. */
  public boolean isOfGoal() {
    return evar && !argument;
  }

  /** Notes that this evar stands for an implicit argument or a {@code _} of the lemma. */
  public void markArgument() {
    argument = true;
  }

  public boolean isOpen() {
    return value == null;
  }

  /** Whether the term mentions no binder that was opened after this meta was made. */
  public boolean sees(Node term) {
    return term.newest() < age;
  }

  public boolean olderThan(Meta other) {
    return age < other.age;
  }

  /** Of two metas that must be equal, a hole gives way to an evar, and the newer to the older. */
  boolean givesWayTo(Meta other) {
    return evar == other.evar
        ? (isOfGoal() == other.isOfGoal() ? age > other.age : other.isOfGoal())
        : other.evar;
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public boolean sameLabel(Node other) {
    return this == other;
  }
}
