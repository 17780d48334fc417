package asapply.calculus;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An uninterpreted symbol with its arguments. No substitution enters them. */
public final class Rigid implements Atom {
  private final Object key;
  private final Sort sort;
  private final List<Expr> args;
  private final @Nullable Object origin;
  private final int hash;
  private final boolean ground;

  /**
   * Makes an atom.
   *
   * @param key names the symbol, by {@code equals} and {@code toString}
   * @param origin whatever its maker needs to write it out again; equality ignores it
   */
  public Rigid(Object key, Sort sort, List<Expr> args, @Nullable Object origin) {
    this.key = key;
    this.sort = sort;
    this.args = List.copyOf(args);
    this.origin = origin;
    this.hash = Expr.mix(key.hashCode(), this.args.hashCode());
    this.ground = Expr.allGround(args);
  }

  public Rigid(Object key, Sort sort) {
    this(key, sort, List.of(), null);
  }

  public Object key() {
    return key;
  }

  public List<Expr> args() {
    return args;
  }

  public @Nullable Object origin() {
    return origin;
  }

  public Rigid withArgs(List<Expr> newArgs) {
    return new Rigid(key, sort, newArgs, origin);
  }

  /** Whether the two are equal once their arguments are. */
  public boolean sameSymbol(Rigid other) {
    return key.equals(other.key) && sort == other.sort && args.size() == other.args.size();
  }

  @Override
  public Sort sort() {
    return sort;
  }

  @Override
  public boolean ground() {
    return ground;
  }

  @Override
  public String name() {
    return key.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Rigid r && hash == r.hash && sameSymbol(r) && args.equals(r.args));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
