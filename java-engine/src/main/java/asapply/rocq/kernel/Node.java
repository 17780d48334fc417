package asapply.rocq.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A term of Rocq's kernel. Binders are opened with {@link Local}s, so a term in hand has no loose
 * {@link Leaf.Rel}. Equality ignores the names of binders, universes and the values of metas.
 */
public abstract sealed class Node permits App, Bind, Let, Match, Fix, Leaf, Local, Meta {
  static final Node[] NONE = {};

  final Node[] children;
  private final int hash;
  private final int loose;
  private final long newest;
  private final boolean metas;

  Node(int hash, int loose, long newest, boolean metas) {
    this.children = NONE;
    this.hash = hash;
    this.loose = loose;
    this.newest = newest;
    this.metas = metas;
  }

  /** The children from {@code firstBody} on lie under this many binders. */
  Node(int seed, Node[] children, int firstBody, int binders) {
    int h = seed;
    int maxLoose = 0;
    long maxNewest = 0;
    boolean anyMeta = false;
    for (int i = 0; i < children.length; i++) {
      Node child = children[i];
      h = Integer.rotateLeft(h * 0x85ebca6b, 13) ^ child.hash;
      maxLoose = Math.max(maxLoose, child.loose - (i < firstBody ? 0 : binders));
      maxNewest = Math.max(maxNewest, child.newest);
      anyMeta |= child.metas;
    }
    this.children = children;
    this.hash = h * 0xcc9e2d51;
    this.loose = maxLoose;
    this.newest = maxNewest;
    this.metas = anyMeta;
  }

  /** Whether the two are equal once their children are. */
  public abstract boolean sameLabel(Node other);

  /** The same node over other children. */
  public Node with(Node[] newChildren) {
    return this;
  }

  /** How many binders lie between this node and a child. */
  public int bindersOver(int child) {
    return 0;
  }

  public final List<Node> children() {
    return Arrays.asList(children);
  }

  /** The function of an application, or else the term itself. */
  public Node head() {
    return this;
  }

  public List<Node> args() {
    return List.of();
  }

  /** The global at the head, if there is one. */
  public final @Nullable Symbol symbol() {
    return head() instanceof Leaf.Global global ? global.name() : null;
  }

  public final boolean hasHead(Symbol.Nature kind) {
    return head() instanceof Leaf.Global global && global.name().kind() == kind;
  }

  /** Whether its head is this name of the standard library. */
  public final boolean isStandard(String label) {
    return head() instanceof Leaf.Global global && global.name().isStandard(label);
  }

  public final Node apply(Node... arguments) {
    return App.of(this, Arrays.asList(arguments));
  }

  public final Node apply(List<? extends Node> arguments) {
    return App.of(this, arguments);
  }

  /** The largest de Bruijn index that points out of the term, or 0. */
  public final int loose() {
    return loose;
  }

  /** The age of the newest opened binder that it mentions, or 0. */
  public final long newest() {
    return newest;
  }

  /** Whether it holds a {@link Meta}, with or without a value. */
  public final boolean hasMetas() {
    return metas;
  }

  /** Changes each child, and returns this very node if none changes. Bodies arrive unopened. */
  public final Node map(UnaryOperator<Node> change) {
    Node[] changed = children;
    for (int i = 0; i < children.length; i++) {
      changed = replace(changed, i, change.apply(children[i]));
    }
    return changed == children ? this : with(changed);
  }

  /** Puts a term for each occurrence of another. Both must be closed. */
  public final Node replace(Node old, Node replacement) {
    return equals(old) ? replacement : map(child -> child.replace(old, replacement));
  }

  /** Copies the children at the first change. */
  @SuppressWarnings("ReferenceEquality") // Equal nodes may differ in names and universes.
  final Node[] replace(Node[] changed, int i, Node child) {
    if (child == children[i]) {
      return changed;
    }
    Node[] copy = changed == children ? children.clone() : changed;
    copy[i] = child;
    return copy;
  }

  /** Whether the term or any subterm passes the test. */
  public final boolean contains(Predicate<Node> test) {
    if (test.test(this)) {
      return true;
    }
    for (Node child : children) {
      if (child.contains(test)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Node node
            && hash == node.hash
            && sameLabel(node)
            && Arrays.equals(children, node.children));
  }

  @Override
  public final int hashCode() {
    return hash;
  }

  @Override
  public final String toString() {
    return NodePrinter.print(this);
  }
}
