package asapply.rocq.kernel;

/** The terms without parts, other than variables and metas. */
public abstract sealed class Leaf extends Node {
  private Leaf(int hash, int loose) {
    super(hash, loose, 0, false);
  }

  /** A de Bruijn index, from 1. */
  public static final class Rel extends Leaf {
    public Rel(int index) {
      super(index * 7919, index);
    }

    @Override
    public boolean sameLabel(Node other) {
      return other instanceof Rel && loose() == other.loose();
    }
  }

  /** A constant, an inductive type or a constructor. */
  public static final class Global extends Leaf {
    private final Symbol name;
    private final boolean polymorphic;

    public Global(Symbol name) {
      this(name, false);
    }

    public Global(Symbol name, boolean polymorphic) {
      super(name.name().hashCode(), 0);
      this.name = name;
      this.polymorphic = polymorphic;
    }

    /** Whether it stands at universes of its own, which an equal node need not share. */
    public boolean polymorphic() {
      return polymorphic;
    }

    public Symbol name() {
      return name;
    }

    @Override
    public boolean sameLabel(Node other) {
      return other instanceof Global global && name == global.name;
    }
  }

  /** One of Rocq's sorts, without its level. */
  public static final class Universe extends Leaf {
    private final String family;

    /** The family is {@code prop}, {@code sprop}, {@code set} or {@code type}. */
    public Universe(String family) {
      super(family.hashCode(), 0);
      this.family = family;
    }

    public String family() {
      return family;
    }

    public boolean isProp() {
      return family.equals("prop");
    }

    @Override
    public boolean sameLabel(Node other) {
      return other instanceof Universe universe && family.equals(universe.family);
    }
  }

  /** A closed term that only Rocq can see into. It is valid during one call. */
  public static final class Opaque extends Leaf {
    private final Node type;

    public Opaque(Node type) {
      super(type.hashCode() + 1, 0);
      this.type = type;
    }

    public Node type() {
      return type;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean sameLabel(Node other) {
      return this == other;
    }
  }
}
