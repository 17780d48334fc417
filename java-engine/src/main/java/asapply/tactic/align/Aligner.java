package asapply.tactic.align;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import asapply.rocq.kernel.Unifier;
import asapply.rocq.syntax.TypeKind;
import asapply.rocq.syntax.TypeKinds;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Unifies two statements as {@code eapply} would, down to the terms and substitutions in them.
 * Those pairs are left to the matcher.
 */
public final class Aligner extends Unifier {
  /** An argument of the outermost application, counted from 1. */
  public record Place(App pattern, App target, int position) {}

  /** Two subterms, and the argument in which they lie. */
  public record Pair(Node pattern, Node target, @Nullable Place place) {}

  /** A value whose type equals the hole's only by the σ-laws. The hole stays open. */
  public record Deferred(Meta hole, Node value) {}

  private final TypeKinds kinds;
  private final boolean cuts;
  private final List<Pair> pairs = new ArrayList<>();
  private final List<Deferred> deferred = new ArrayList<>();

  private @Nullable Place place;
  private @Nullable Pair firstClash;
  private boolean higherOrder;

  public Aligner(TypeKinds kinds) {
    this(kinds, false);
  }

  /** If it {@code cuts}, a concatenation may stand opposite a constructor. */
  public Aligner(TypeKinds kinds, boolean cuts) {
    super(kinds.kernel(), false);
    this.cuts = cuts;
    this.kinds = kinds;
  }

  public List<Pair> pairs() {
    return pairs;
  }

  public List<Deferred> deferred() {
    return deferred;
  }

  public @Nullable Pair firstClash() {
    return firstClash;
  }

  /** Whether it guessed at an unknown function, where Rocq's heuristics may guess better. */
  public boolean higherOrder() {
    return higherOrder;
  }

  @Override
  protected boolean attempt(BooleanSupplier comparison) {
    int pairsBefore = pairs.size();
    int deferredBefore = deferred.size();
    if (super.attempt(comparison)) {
      return true;
    }
    pairs.subList(pairsBefore, pairs.size()).clear();
    deferred.subList(deferredBefore, deferred.size()).clear();
    return false;
  }

  @Override
  protected boolean compare(Node pattern, Node target) {
    if (pattern.equals(target)) {
      return true;
    }
    Node a = kernel.reducer().core(pattern);
    Node b = kernel.reducer().core(target);
    Node type = kernel.typeOf(b);
    if (kernel.reducer().core(type) instanceof Meta) {
      type = kernel.typeOf(a);
    }
    TypeKind kind = kinds.of(type);
    if ((isPattern(a) || isPattern(b)) && kernel.delegation().unify(a, b)) {
      return true;
    }
    if (kind.isOther() && (a instanceof Meta || b instanceof Meta || !restart(a, b))) {
      higherOrder |= a instanceof App && a.head() instanceof Meta;
      if (attempt(() -> structurally(pattern, target))
          || ((waits(a) || waits(b)) && kernel.delegation().unify(a, b))
          || attempt(() -> (findsStructure(a, b) || findsStructure(b, a)) && compare(a, b))) {
        return true;
      }
      if (!splits(a, b) && !splits(b, a)) {
        return false;
      }
    }
    if (kind.isIndex() && onlyIndicesUnknown(a) && onlyIndicesUnknown(b)) {
      // Scopes must be convertible, and are needed before anything can be written.
      if (kernel.unify(pattern, target)) {
        return true;
      }
    }
    if (!compare(kernel.typeOf(a), kernel.typeOf(b))) {
      return false;
    }
    resolveInstances(pattern);
    resolveInstances(target);
    pairs.add(new Pair(pattern, target, place));
    return true;
  }

  /** Whether it is an unknown function, other than a substitution, at bound variables. */
  private boolean isPattern(Node term) {
    if (!(term instanceof App && term.head() instanceof Meta meta)) {
      return false;
    }
    for (Node argument : term.args()) {
      if (!(argument instanceof Local) || meta.sees(argument)) {
        return false;
      }
    }
    return !kinds.of(meta.type()).function();
  }

  /** Has Rocq find a canonical structure without the arguments, which may need the laws. */
  private boolean findsStructure(Node projection, Node other) {
    Node function = projection;
    Node known = other;
    while (function instanceof App f && known instanceof App g && waits(f.function())) {
      function = f.function();
      known = g.function();
    }
    return !function.equals(projection)
        && kernel.delegation().unify(function, known)
        && !waits(projection);
  }

  /** Where data that is built by a constructor is cut in two is a choice for the matcher. */
  private boolean splits(Node joined, Node data) {
    return cuts
        && joined.hasMetas()
        && kernel.reducer().whnf(data).hasHead(Symbol.Nature.CONSTRUCTOR)
        && Concatenation.awaited(kinds, joined).isPresent();
  }

  private boolean waits(Node term) {
    return term.hasMetas() && !(term instanceof Meta) && kernel.delegation().isStuck(term);
  }

  /** The matcher can read an operation only once the instances for its sorts are known. */
  private void resolveInstances(Node term) {
    List<Meta> open = new ArrayList<>();
    Metas.forEachOpen(term, open::add);
    for (Meta meta : open) {
      Node instance =
          meta.isOpen() && isClassOfSort(Metas.resolve(meta.type()))
              ? kernel.environment().resolve(meta.type())
              : null;
      if (instance != null) {
        kernel.metas().assign(meta, instance);
      }
    }
  }

  /** Whether it may be such a class. Only Rocq knows which definitions are classes. */
  private boolean isClassOfSort(Node type) {
    if (type.hasMetas() || !type.hasHead(Symbol.Nature.CONSTANT)) {
      return false;
    }
    for (Node argument : type.args()) {
      if (kinds.isType(argument) && kinds.of(argument).holdsVariables()) {
        return true;
      }
    }
    return false;
  }

  @Override
  protected boolean restart(Node left, Node right) {
    return MatcherScope.includes(kinds, left, right);
  }

  private boolean onlyIndicesUnknown(Node term) {
    boolean[] only = {true};
    Metas.forEachOpen(term, meta -> only[0] &= kinds.of(meta.type()).isIndex());
    return only[0];
  }

  @Override
  protected boolean arguments(App pattern, App target) {
    if (place != null) {
      return super.arguments(pattern, target);
    }
    boolean equal = true;
    for (int i = 0; equal && i < pattern.args().size(); i++) {
      place = new Place(pattern, target, i + 1);
      equal = compare(pattern.args().get(i), target.args().get(i));
    }
    place = null;
    return equal;
  }

  @Override
  protected boolean assign(Meta meta, Node term) {
    for (Deferred earlier : deferred) {
      if (earlier.hole().equals(meta)) {
        return compare(earlier.value(), term);
      }
    }
    Node value = admissible(meta, term);
    int before = pairs.size();
    if (value == null || !compare(meta.type(), kernel.typeOf(value))) {
      return clash(meta, term);
    }
    if (!meta.isOpen()) {
      return compare(meta, value);
    }
    if (pairs.size() > before) {
      deferred.add(new Deferred(meta, value));
    } else {
      kernel.metas().assign(meta, value);
    }
    return true;
  }

  @Override
  protected boolean clash(Node pattern, Node target) {
    if (firstClash == null) {
      firstClash = new Pair(Metas.resolve(pattern), Metas.resolve(target), place);
    }
    return false;
  }
}
