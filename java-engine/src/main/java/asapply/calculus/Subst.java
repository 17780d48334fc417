package asapply.calculus;

import java.util.List;

/** A substitution in normal form: entries, then a tail. No η-redex is left. */
public abstract sealed class Subst extends Expr {
  Subst(Sort sort, int hash, boolean ground) {
    super(sort, hash, ground);
  }

  /** {@code head .: rest}. */
  public static final class Cons extends Subst {
    private final Term head;
    private final Subst rest;

    Cons(Term head, Subst rest) {
      super(rest.sort(), mix(head.hashCode(), rest.hashCode()), head.ground() && rest.ground());
      this.head = head;
      this.rest = rest;
    }

    public Term head() {
      return head;
    }

    public Subst rest() {
      return rest;
    }

    @Override
    public List<Expr> parts() {
      return List.of(head, rest);
    }

    @Override
    boolean sameParts(Expr other) {
      return other instanceof Cons c && head.equals(c.head) && rest.equals(c.rest);
    }
  }

  /** {@code size} entries of {@code front}, then {@code rest}, for a size that is not a numeral. */
  public static final class Block extends Subst {
    private final Term size;
    private final Subst front;
    private final Subst rest;

    Block(Term size, Subst front, Subst rest) {
      super(
          rest.sort(),
          mix(mix(size.hashCode(), front.hashCode()), rest.hashCode()),
          size.ground() && front.ground() && rest.ground());
      this.size = size;
      this.front = front;
      this.rest = rest;
    }

    public Term size() {
      return size;
    }

    public Subst front() {
      return front;
    }

    public Subst rest() {
      return rest;
    }

    @Override
    public List<Expr> parts() {
      return List.of(size, front, rest);
    }

    @Override
    boolean sameParts(Expr other) {
      return other instanceof Block b && parts().equals(b.parts());
    }
  }

  /** The first {@code size} entries of {@code front}, then {@code rest}. See {@link Splices}. */
  public static final class Splice extends Subst {
    private final Count size;
    private final Subst front;
    private final Subst rest;

    Splice(Count size, Subst front, Subst rest) {
      super(
          rest.sort(),
          mix(mix(size.hashCode(), front.hashCode()), rest.hashCode()),
          size.ground() && front.ground() && rest.ground());
      this.size = size;
      this.front = front;
      this.rest = rest;
    }

    public Count size() {
      return size;
    }

    public Subst front() {
      return front;
    }

    public Subst rest() {
      return rest;
    }

    @Override
    public Count count() {
      return size;
    }

    @Override
    public List<Subst> parts() {
      return List.of(front, rest);
    }

    @Override
    boolean sameParts(Expr other) {
      return other instanceof Splice s && size.equals(s.size) && parts().equals(s.parts());
    }
  }

  /** A substitution that lists no entry. It starts by skipping some indices. */
  public abstract static sealed class Tail extends Subst {
    private final Count start;

    Tail(Sort sort, Count start, int hash, boolean ground) {
      super(sort, mix(hash, start.hashCode()), ground && start.ground());
      this.start = start;
    }

    public final Count start() {
      return start;
    }

    /** The numeral of its start. */
    public final int offset() {
      return start.numeral();
    }

    @Override
    public final Count count() {
      return start;
    }

    /** The same tail, started elsewhere. */
    public abstract Tail at(Count newStart);
  }

  /** {@code ↑^start}, followed by the variable constructor. */
  public static final class Shift extends Tail {
    public Shift(Sort sort, int offset) {
      this(sort, Count.of(offset));
    }

    public Shift(Sort sort, Count start) {
      super(sort, start, sort.hashCode(), true);
    }

    @Override
    public Shift at(Count newStart) {
      return new Shift(sort(), newStart);
    }

    @Override
    public List<Expr> parts() {
      return List.of();
    }

    @Override
    boolean sameParts(Expr other) {
      return other instanceof Shift s && sort() == s.sort() && start().equals(s.start());
    }
  }

  /** {@code ↑^start >> atom >> [vec]}, for an atom that is a function on indices. */
  public static final class Through extends Tail {
    private final Atom atom;
    private final Vec vec;

    Through(Count start, Atom atom, Vec vec) {
      super(
          vec.result(atom),
          start,
          mix(atom.hashCode(), vec.hashCode()),
          atom.ground() && vec.ground());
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
    public Through at(Count newStart) {
      return new Through(newStart, atom, vec);
    }

    @Override
    public List<Subst> parts() {
      return vec.substs();
    }

    @Override
    boolean sameParts(Expr other) {
      return other instanceof Through t
          && start().equals(t.start())
          && atom.equals(t.atom)
          && vec.equals(t.vec);
    }
  }
}
