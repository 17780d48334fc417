package asapply.rocq.kernel;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * First-order unification up to reduction. It compares arguments before it unfolds a definition. A
 * subclass can take over some pairs of subterms.
 */
public class Unifier {
  protected final Kernel kernel;
  private final boolean rigid;

  /** Without this, comparing arguments and then unfolding takes exponential time to fail. */
  private final Set<List<Node>> different = new HashSet<>();

  /** A rigid unifier gives no meta a value, so it checks conversion. */
  protected Unifier(Kernel kernel, boolean rigid) {
    this.kernel = kernel;
    this.rigid = rigid;
  }

  /** Leaves the metas as they were if it fails. */
  public final boolean unify(Node left, Node right) {
    return attempt(() -> compare(left, right));
  }

  /** Takes back all that a comparison did, if it fails. */
  protected boolean attempt(BooleanSupplier comparison) {
    try (var trial = kernel.metas().trial()) {
      return trial.keepIf(comparison.getAsBoolean());
    }
  }

  /** May leave values behind if it fails. */
  protected boolean compare(Node left, Node right) {
    return left.equals(right) || structurally(left, right);
  }

  protected final boolean structurally(Node left, Node right) {
    boolean fixed = rigid || !(left.hasMetas() || right.hasMetas());
    if (fixed && !different.isEmpty() && different.contains(List.of(left, right))) {
      return false;
    }
    boolean equal = reduceAndCompare(left, right);
    if (fixed && !equal) {
      different.add(List.of(left, right));
    }
    return equal;
  }

  private boolean reduceAndCompare(Node left, Node right) {
    Reducer reducer = kernel.reducer();
    Node a = reducer.core(left);
    Node b = reducer.core(right);
    if (a instanceof Meta meta && !(b instanceof Meta other && other.givesWayTo(meta))) {
      return a.equals(b) || (!rigid && assign(meta, b instanceof Meta ? b : right));
    }
    if (b instanceof Meta meta) {
      return !rigid && assign(meta, a instanceof Meta ? a : left);
    }
    while (true) {
      if (Arithmetic.isOperation(a) || Arithmetic.isOperation(b)) {
        BigInteger x = reducer.arithmetic.value(a);
        BigInteger y = x == null ? null : reducer.arithmetic.value(b);
        if (y != null) {
          return y.equals(x) || clash(a, b);
        }
      }
      if (attemptShapes(a, b)) {
        return true;
      }
      List<Node> unfolded = reducer.unfoldEither(a, b);
      if (unfolded == null) {
        if (successor(a, b) || successor(b, a)) {
          return compare(a, b);
        }
        return delegated(a, b) || clash(a, b);
      }
      a = unfolded.get(0);
      b = unfolded.get(1);
      if (a instanceof Meta || b instanceof Meta || restart(a, b)) {
        return compare(a, b);
      }
    }
  }

  private boolean attemptShapes(Node a, Node b) {
    return attempt(() -> sameShape(a, b));
  }

  private boolean delegated(Node a, Node b) {
    Delegation rocq = kernel.delegation();
    return rocq.mayConvert(a, b) && (rigid ? rocq.convertible(a, b) : rocq.unify(a, b));
  }

  /** Whether a pair that unfolding gave is one that a subclass wants to see. */
  protected boolean restart(Node left, Node right) {
    return false;
  }

  /** Called with two terms that cannot be made equal. Returns false. */
  protected boolean clash(Node left, Node right) {
    return false;
  }

  private boolean sameShape(Node a, Node b) {
    if (a instanceof App x && b instanceof App y) {
      int extra = x.args().size() - y.args().size();
      if (extra == 0) {
        return sameShapeOrMeta(x.head(), y.head()) && arguments(x, y);
      }
      return (extra < 0 ? x : y).head() instanceof Meta
          && compare(x.function(), y.function())
          && compare(x.last(), y.last());
    }
    if (a instanceof Bind x && b instanceof Bind y && x.sameLabel(y)) {
      Local variable = y.variable();
      return compare(x.domain(), y.domain()) && compare(x.open(variable), y.open(variable));
    }
    if (isFunction(a) || isFunction(b)) {
      Local variable = ((Bind) (isFunction(a) ? a : b)).variable();
      return kernel.typer().asProduct(kernel.typeOf(isFunction(a) ? b : a)) != null
          && compare(a.apply(variable), b.apply(variable));
    }
    if (a instanceof Match && a.sameLabel(b)) {
      return all(a.children(), b.children());
    }
    if (a instanceof Leaf.Universe && b instanceof Leaf.Universe) {
      return true;
    }
    return Metas.resolve(a).equals(Metas.resolve(b));
  }

  private boolean sameShapeOrMeta(Node a, Node b) {
    return (a instanceof Meta || b instanceof Meta) ? compare(a, b) : sameShape(a, b);
  }

  /** Compares the arguments of two applications of one function. */
  protected boolean arguments(App left, App right) {
    return all(left.args(), right.args());
  }

  private boolean all(List<Node> left, List<Node> right) {
    for (int i = 0; i < left.size(); i++) {
      if (!compare(left.get(i), right.get(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isFunction(Node term) {
    return term instanceof Bind bind && !bind.product();
  }

  /** {@code fin ?n} is an {@code option} only if ?n is a successor. */
  private boolean successor(Node stuck, Node other) {
    if (rigid
        || !other.isStandard("option")
        || !stuck.hasHead(Symbol.Nature.CONSTANT)
        || stuck.args().size() != 1
        || !(kernel.reducer().core(stuck.args().get(0)) instanceof Meta size)
        || !(kernel.reducer().whnf(size.type()) instanceof Leaf.Global nat)
        || !nat.isStandard("nat")
        || Metas.occurs(size, other)) {
      return false;
    }
    Node successor = kernel.environment().constructors(nat.name()).get(1);
    kernel.metas().assign(size, successor.apply(Meta.hole(size.name(), nat)));
    return kernel.reducer().whnf(stuck).isStandard("option");
  }

  protected boolean assign(Meta meta, Node term) {
    Node value = admissible(meta, term);
    if (value == null) {
      return clash(meta, term);
    }
    kernel.metas().assign(meta, value);
    return compare(meta.type(), kernel.typeOf(value));
  }

  /** The term with its metas resolved, if the meta may have it as its value. */
  public static @Nullable Node admissible(Meta meta, Node term) {
    Node value = Metas.resolve(term);
    return meta.sees(value) && !Metas.occurs(meta, value) ? value : null;
  }
}
