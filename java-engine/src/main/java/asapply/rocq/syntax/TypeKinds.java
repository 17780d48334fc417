package asapply.rocq.syntax;

import asapply.calculus.Sort;
import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Match;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Reducer;
import asapply.rocq.kernel.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Classifies types, and has a syntax learnt when its type first turns up. */
public final class TypeKinds {
  private final Kernel kernel;
  private final Catalogue catalogue;
  private final Discovery discovery;
  private final Map<Node, Optional<Syntax>> abstracts;
  private final Set<Syntax> seen = new LinkedHashSet<>();
  private final Set<String> doubts = new LinkedHashSet<>();

  private final Usage usage = new Usage();
  private final Containers containers;
  private final FunctionLaws laws;
  private final Traversals traversals;
  private final Bounds bounds;
  private final Roles roles;

  public TypeKinds(Kernel kernel, Catalogue catalogue) {
    this(catalogue, kernel, new HashMap<>());
    discovery.refresh();
    kernel.reducer().recognise(discovery::action);
  }

  private TypeKinds(Catalogue catalogue, Kernel kernel, Map<Node, Optional<Syntax>> abstracts) {
    this.abstracts = abstracts;
    this.kernel = kernel;
    this.catalogue = catalogue;
    this.discovery = new Discovery(kernel, catalogue, this, abstracts);
    this.containers = new Containers(this);
    this.laws = new FunctionLaws(this);
    this.traversals = new Traversals(this, catalogue.traversals);
    this.bounds = new Bounds(this);
    this.roles = new Roles(this);
  }

  /** One for looking at terms that are not the call's own, which must leave no trace in it. */
  TypeKinds aside() {
    return new TypeKinds(catalogue, kernel, abstracts);
  }

  public Roles roles() {
    return roles;
  }

  public Usage usage() {
    return usage;
  }

  public Traversals traversals() {
    return traversals;
  }

  public Bounds bounds() {
    return bounds;
  }

  public FunctionLaws laws() {
    return laws;
  }

  Containers containers() {
    return containers;
  }

  public Kernel kernel() {
    return kernel;
  }

  Catalogue catalogue() {
    return catalogue;
  }

  public TypeKind ofTerm(Node term) {
    return of(kernel.typeOf(term));
  }

  /**
   * What the term is inside a normal form. There every function on indices is a substitution, even
   * one that {@link #of} leaves to unification because its values are predicates or functions.
   */
  public TypeKind inCalculus(Node term) {
    Node type = kernel.typeOf(term);
    TypeKind kind = of(type);
    return kind.isOther() && expose(type) instanceof Bind bind && isOnIndices(bind)
        ? new TypeKind(Sort.OTHER, true)
        : kind;
  }

  private boolean isOnIndices(Bind type) {
    return type.product() && !type.dependent() && isIndex(type.domain());
  }

  /**
   * For {@code (P .: ρ) x v}, the entry {@code (P .: ρ) x} that is applied further. The environment
   * is a primitive or an unknown: any other head is just a function of several arguments.
   */
  public Optional<Node> appliedEntry(Node term) {
    Role role = roles.of(term);
    boolean environment =
        role == Role.CONS
            || role == Role.JOIN
            || role == Role.COMPOSE
            || term.head() instanceof Meta;
    for (int at = 0; environment && at < term.args().size() - 1; at++) {
      Node function = term.head().apply(term.args().subList(0, at));
      if (inCalculus(function).function()) {
        return Optional.of(function.apply(term.args().get(at)));
      }
      environment = role != Role.NONE;
    }
    return Optional.empty();
  }

  /**
   * Whether the primitives build it: a function on indices, an entry of one, or that applied
   * further.
   */
  public boolean isEnvironment(Node term) {
    return term instanceof App app
        && roles.unfolds(term)
        && (inCalculus(term).function()
            || inCalculus(app.function()).function()
            || appliedEntry(term).isPresent());
  }

  public TypeKind of(Node start) {
    Node type = expose(start);
    if (isIndexExposed(type)) {
      return TypeKind.INDEX;
    }
    if (type instanceof Bind bind) {
      if (!isOnIndices(bind)) {
        return TypeKind.OTHER;
      }
      Node values = expose(bind.body());
      boolean first = !(values instanceof Bind || values instanceof Leaf.Universe);
      return first ? new TypeKind(of(values).sort(), true) : TypeKind.OTHER;
    }
    Symbol symbol = type.symbol();
    if (symbol != null && containers.isContainer(type)) {
      TypeKind kind = functor(symbol, Reducer.parameters(type));
      if (!kind.isOther() || symbol.isStandard(symbol.label())) {
        return kind;
      }
    }
    boolean inductive = symbol != null && symbol.kind() == Symbol.Nature.INDUCTIVE;
    Syntax syntax = symbol != null && inductive ? syntax(symbol) : abstractSyntax(type, start);
    return syntax == null ? TypeKind.OTHER : new TypeKind(syntax.sort(), false);
  }

  /** A type variable, a parameter or a field of one is a sort if it has Autosubst 1's instances. */
  private @Nullable Syntax abstractSyntax(Node type, Node written) {
    boolean named =
        type instanceof Local || type instanceof Match || type.hasHead(Symbol.Nature.CONSTANT);
    Syntax syntax =
        named && type.newest() == 0 && !type.hasMetas()
            ? discovery.learnAbstract(type, type instanceof Match ? Metas.resolve(written) : type)
            : null;
    if (syntax != null) {
      seen.add(syntax);
    }
    return syntax;
  }

  public @Nullable Syntax syntax(Symbol inductive) {
    Syntax syntax = discovery.learn(inductive);
    if (syntax != null) {
      seen.add(syntax);
    } else if (!catalogue.others.getOrDefault(inductive, "").isEmpty()) {
      doubts.add(catalogue.others.get(inductive));
    }
    return syntax;
  }

  /** Null for the sort of a functor, of indices, or of other things. */
  public @Nullable Syntax syntax(Sort sort) {
    return catalogue.bySort.get(sort);
  }

  /** The kinds of the parameters of a functor's sort. Other sorts have none. */
  public List<TypeKind> elements(Sort sort) {
    Catalogue.Functor functor = catalogue.functorsBySort.get(sort);
    return functor == null ? List.of() : functor.elements();
  }

  /** The map to write for a container's sort, before its type arguments. */
  public Node map(Sort sort) {
    return containers.spelling(
        Objects.requireNonNull(catalogue.functorsBySort.get(sort)).inductive());
  }

  /** Whether Autosubst 1 is loaded, which assumes functional extensionality. */
  public boolean hasAutosubst1() {
    return DerivedSource.library(kernel) != null;
  }

  /** The sorts that this call has met, in order. */
  public Set<Syntax> seen() {
    return seen;
  }

  /** Why some types that this call has met were not taken for a syntax. */
  public Set<String> doubts() {
    return doubts;
  }

  /** Whether the term is itself a type or a proposition. */
  public boolean isType(Node term) {
    return kernel.reducer().whnf(kernel.typeOf(term)) instanceof Leaf.Universe;
  }

  public boolean isIndex(Node type) {
    return isIndexExposed(expose(type));
  }

  /** Whether it is {@code fin n}, folded or not. */
  public boolean isScopedIndex(Node start) {
    Node type = expose(start);
    return isFamily(type)
        || (type.isStandard("option")
            && type.args().size() == 1
            && (isScopedIndex(type.args().get(0))
                || kernel.reducer().whnf(type.args().get(0)).isStandard("False")));
  }

  private boolean isIndexExposed(Node type) {
    return type.isStandard("nat")
        || isScopedIndex(type)
        || catalogue.codomainIndices.contains(type.head());
  }

  /** The weak head normal form, except that {@code fin} stays folded. */
  private Node expose(Node start) {
    Reducer reducer = kernel.reducer();
    Node type = reducer.core(start);
    while (!isFamily(type)) {
      Node next = reducer.unfold(type);
      if (next == null) {
        break;
      }
      type = next;
    }
    return type;
  }

  /** A family of indices is any constant F with {@code F (S n) = option (F n)}. */
  private boolean isFamily(Node type) {
    Symbol symbol = type.symbol();
    if (symbol == null || symbol.kind() != Symbol.Nature.CONSTANT || type.args().size() != 1) {
      return false;
    }
    Boolean known = catalogue.indexFamilies.get(symbol);
    if (known == null) {
      known = false;
      if (kernel.typeOf(type.head()) instanceof Bind bind && bind.domain().isStandard("nat")) {
        Local size = bind.variable();
        Node larger = kernel.constructors(bind.domain()).get(1).apply(size);
        Node unfolded = kernel.reducer().whnf(type.head().apply(larger));
        known =
            unfolded.isStandard("option")
                && unfolded.args().equals(List.of(type.head().apply(size)));
      }
      catalogue.indexFamilies.put(symbol, known);
    }
    return known;
  }

  private TypeKind functor(Symbol inductive, List<Node> parameters) {
    List<TypeKind> elements = new ArrayList<>();
    Set<Sort> vector = new LinkedHashSet<>();
    for (Node parameter : parameters) {
      TypeKind element = of(parameter);
      elements.add(element);
      if (element.holdsVariables()) {
        vector.addAll(element.sort().vector());
      }
    }
    if (vector.isEmpty()) {
      return TypeKind.OTHER;
    }
    Catalogue.Functor functor = new Catalogue.Functor(inductive, elements);
    Sort sort = catalogue.functors.get(functor);
    if (sort == null) {
      sort = new Sort(inductive.label());
      sort.setVector(new ArrayList<>(vector));
      catalogue.functors.put(functor, sort);
      catalogue.functorsBySort.put(sort, functor);
    }
    return new TypeKind(sort, false);
  }
}
