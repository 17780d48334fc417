package asapply.calculus;

/** A term or a substitution to be found. Compared by identity. */
public final class Unknown implements Atom {
  /** Of two unknowns that must be equal, the one whose role comes later is assigned. */
  public enum Role {
    GOAL,
    LEMMA,
    AUXILIARY
  }

  /** The position of an unknown that is no part of an unknown substitution. */
  public static final int WHOLE = -1;

  private final String name;
  private final Sort sort;
  private final boolean function;
  private final Role role;
  private final int position;

  public Unknown(String name, Sort sort, boolean function, Role role) {
    this(name, sort, function, role, WHOLE);
  }

  private Unknown(String name, Sort sort, boolean function, Role role, int position) {
    this.name = name;
    this.sort = sort;
    this.function = function;
    this.role = role;
    this.position = position;
  }

  /** A new unknown for a part of this one's value. */
  public Unknown part(Sort partSort, boolean partFunction) {
    return new Unknown(name, partSort, partFunction, Role.AUXILIARY);
  }

  /** The most general value of this unknown substitution: {@code ?head .: ?rest}. */
  public Subst split() {
    int start = Math.max(position, 0);
    return Sigma.cons(
        new Unknown(name, sort, false, Role.AUXILIARY, start).term(),
        new Unknown(name, sort, true, Role.AUXILIARY, start + 1).subst());
  }

  /** A new unknown for the first entries of this unknown substitution. */
  public Unknown front() {
    return new Unknown(name, sort, true, Role.AUXILIARY, 0);
  }

  /** Whether it stands for a substitution. */
  public boolean function() {
    return function;
  }

  public Role role() {
    return role;
  }

  /** The index at which it starts in the substitution that it was split from, or {@link #WHOLE}. */
  public int position() {
    return position;
  }

  public Expr expr() {
    return function ? subst() : term();
  }

  @Override
  public Sort sort() {
    return sort;
  }

  @Override
  public boolean ground() {
    return false;
  }

  @Override
  public String name() {
    return "?" + name;
  }

  @Override
  public String toString() {
    return name();
  }
}
