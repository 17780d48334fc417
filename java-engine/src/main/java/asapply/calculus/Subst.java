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

  /** A substitution that lists no entry. It starts by skipping {@code offset} indices. */
  public abstract static sealed class Tail extends Subst {
    private final int offset;

    Tail(Sort sort, int offset, int hash, boolean ground) {
      super(sort, mix(hash, offset), ground);
      this.offset = offset;
    }

    public final int offset() {
      return offset;
    }

    /** The same tail, started elsewhere. */
    public abstract Tail at(int newOffset);
  }

  /** {@code ↑^offset}, followed by the variable constructor. */
  public static final class Shift extends Tail {
    public Shift(Sort sort, int offset) {
      super(sort, offset, sort.hashCode(), true);
    }

    @Override
    public Shift at(int newOffset) {
      return new Shift(sort(), newOffset);
    }

    @Override
    public List<Expr> parts() {
      return List.of();
    }

    @Override
    boolean sameParts(Expr other) {
      return other instanceof Shift s && sort() == s.sort() && offset() == s.offset();
    }
  }

  /** {@code ↑^offset >> atom >> [vec]}, for an atom that is a function on indices. */
  public static final class Through extends Tail {
    private final Atom atom;
    private final Vec vec;

    Through(int offset, Atom atom, Vec vec) {
      super(
          vec.result(atom),
          offset,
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
    public Through at(int newOffset) {
      return new Through(newOffset, atom, vec);
    }

    @Override
    public List<Subst> parts() {
      return vec.substs();
    }

    @Override
    boolean sameParts(Expr other) {
      return other instanceof Through t
          && offset() == t.offset()
          && atom.equals(t.atom)
          && vec.equals(t.vec);
    }
  }
}
