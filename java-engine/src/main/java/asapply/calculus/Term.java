package asapply.calculus;

import java.util.List;

/** A term in normal form. */
public abstract sealed class Term extends Expr {
  Term(Sort sort, int hash, boolean ground) {
    super(sort, hash, ground);
  }

  /** A constructor with its arguments. */
  public static final class Con extends Term {
    private final Constructor constructor;
    private final List<Expr> args;

    public Con(Constructor constructor, List<Expr> args) {
      super(constructor.sort(), mix(constructor.hashCode(), args.hashCode()), allGround(args));
      this.constructor = constructor;
      this.args = List.copyOf(args);
    }

    public Constructor constructor() {
      return constructor;
    }

    @Override
    public List<Expr> parts() {
      return args;
    }

    @Override
    boolean sameParts(Expr other) {
      return other instanceof Con c && constructor == c.constructor && args.equals(c.args);
    }
  }

  /** {@code M[σ]} for an atom M. If M is an index, this is {@code σ M}. */
  public static final class Closure extends Term {
    private final Atom atom;
    private final Vec vec;

    public Closure(Atom atom, Vec vec) {
      super(vec.result(atom), mix(atom.hashCode(), vec.hashCode()), atom.ground() && vec.ground());
      this.atom = atom;
      this.vec = vec;
    }

    @Override
    public Atom headAtom() {
      return atom;
    }

    public Vec vec() {
      return vec;
    }

    @Override
    public List<Subst> parts() {
      return vec.substs();
    }

    @Override
    boolean sameParts(Expr other) {
      return other instanceof Closure c && atom.equals(c.atom) && vec.equals(c.vec);
    }
  }

  /** The first entry of a substitution that lists none. That of {@code ↑^k} is the variable k. */
  public static final class First extends Term {
    private final Subst.Tail tail;

    First(Subst.Tail tail) {
      super(tail.sort(), mix(7, tail.hashCode()), tail.ground());
      this.tail = tail;
    }

    public Subst.Tail tail() {
      return tail;
    }

    @Override
    public List<Subst> parts() {
      return List.of(tail);
    }

    @Override
    boolean sameParts(Expr other) {
      return other instanceof First f && tail.equals(f.tail);
    }
  }
}
