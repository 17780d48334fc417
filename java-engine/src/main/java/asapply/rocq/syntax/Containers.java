package asapply.rocq.syntax;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Fix;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Reducer;
import asapply.rocq.kernel.Symbol;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the map of a container by what it does to each constructor. A container is an
 * inductive type whose parameters are types, and whose fields are elements, the container itself,
 * or neither mention them. Each map is rewritten to the container's own, which has the laws.
 */
final class Containers {

  private final TypeKinds kinds;
  private final Kernel kernel;
  private final Catalogue catalogue;
  private final Map<Node, Optional<Mapping>> recognised = new HashMap<>();

  /** What a function applies to the elements, and why it is the own map if not by conversion. */
  private record Mapping(Action action, Node own, List<Node> functions, @Nullable Node proof) {}

  Containers(TypeKinds kinds) {
    this.kinds = kinds;
    this.kernel = kinds.kernel();
    this.catalogue = kinds.catalogue();
  }

  /** Whether the type, in weak head normal form, is a container at all its parameters. */
  boolean isContainer(Node type) {
    Symbol symbol = type.symbol();
    if (symbol == null
        || symbol.kind() != Symbol.Kind.INDUCTIVE
        || symbol.parameters() == 0
        || type.args().size() != symbol.parameters()) {
      return false;
    }
    if (isStandard(symbol)) {
      return true;
    }
    Boolean known = catalogue.containers.get(symbol);
    if (known == null) {
      known = kernel.knowsTypeOf(type) && hasPlainFields(type.head());
      catalogue.containers.put(symbol, known);
    }
    return known;
  }

  private static boolean isStandard(Symbol symbol) {
    return symbol.isStandard("list") || symbol.isStandard("option") || symbol.isStandard("prod");
  }

  private boolean hasPlainFields(Node inductive) {
    List<Local> parameters = kernel.typer().telescope(kernel.typeOf(inductive));
    Node type = inductive.apply(parameters);
    for (Local parameter : parameters) {
      if (!(kernel.reducer().whnf(parameter.type()) instanceof Leaf.Universe sort)
          || sort.isProp()) {
        return false;
      }
    }
    if (kernel.typer().isProposition(type)) {
      return false;
    }
    for (Node constructor : kernel.constructors(type)) {
      for (Local field : kernel.typer().telescope(kernel.typeOf(constructor))) {
        Node own = field.type();
        if (own.newest() > 0 && !own.equals(type) && !parameters.contains(own)) {
          return false;
        }
      }
    }
    return true;
  }

  /** The container's own map, with its laws. */
  Action action(Symbol container) {
    Action action = catalogue.maps.get(container);
    if (action == null) {
      if (isStandard(container)) {
        String name = container.label() + "_map";
        action = Action.map(kernel.law(name), container.parameters());
        action.setExtensionality(kernel.law(name + "_ext"));
        action.setIdentity(kernel.law(name + "_id"));
        action.setComposition(action, kernel.law(name + "_comp"));
      } else {
        action = new ContainerLaws(kernel, container).action();
      }
      catalogue.maps.put(container, action);
    }
    return action;
  }

  /**
   * If the term maps functions over its last argument, the step that does so with the container's
   * own map, or the equation that leads there.
   *
   * @param asWritten keeps the spelling, and passes over definitions that only wrap a map
   */
  @Nullable Shape view(App term, boolean asWritten) {
    if (!kernel.knowsTypeOf(term)) {
      return null;
    }
    Node type = kernel.reducer().whnf(kernel.typeOf(term));
    if (!isContainer(type) || !kinds.of(type).holdsVariables()) {
      return null;
    }
    Optional<Mapping> found = recognised.get(term.function());
    if (found == null) {
      found = Optional.ofNullable(recognise(term, type));
      recognised.put(term.function(), found);
    }
    Mapping mapping = found.orElse(null);
    if (mapping == null
        || (asWritten
            && !kinds.roles().isMapping(term)
            && !term.args().containsAll(mapping.functions()))) {
      return null;
    }
    Node own = mapping.own().apply(term.last());
    if (mapping.proof() != null) {
      return new Shape.Rewritten(term, own, mapping.proof().apply(term.last()));
    }
    Shape.Act act = new Shape.Act(mapping.action(), mapping.functions());
    return asWritten
        ? new Shape.Step(term, term.function(), term.last(), act)
        : new Shape.Step(own, mapping.own(), term.last(), act);
  }

  private @Nullable Mapping recognise(App term, Node type) {
    Node from = kernel.reducer().whnf(kernel.typeOf(term.last()));
    Symbol container = Objects.requireNonNull(type.symbol());
    if (from.symbol() != container || !mayMap(term)) {
      return null;
    }
    Action known = catalogue.maps.get(container);
    if (known != null && known.isHeadOf(term)) {
      return new Mapping(known, term.function(), known.functions(term), null);
    }
    List<Node> functions = functions(term.function(), from);
    if (functions == null) {
      return null;
    }
    remember(container, term, functions);
    Action action = action(container);
    Node own = action.head().apply(from.args()).apply(type.args()).apply(functions);
    boolean same =
        recursion(own).equals(recursion(term.function()))
            || kernel.convertible(own, term.function());
    return new Mapping(
        action,
        own,
        functions,
        same ? null : new ContainerLaws(kernel, container).agree(from, term.function(), own));
  }

  /** The function with its definitions unfolded, down to a bare {@code fix} if it has one. */
  private Node recursion(Node function) {
    Node reduced = kernel.reducer().whnf(function);
    Symbol symbol = reduced.symbol();
    Node body =
        symbol != null && symbol.kind() == Symbol.Kind.CONSTANT
            ? kernel.environment().body(symbol)
            : null;
    return body == null ? reduced : Binders.beta(body, reduced.args());
  }

  /** A map is given a function, or else is a recursion of its own. */
  private boolean mayMap(App term) {
    for (Node argument : term.function().args()) {
      if (kernel.knowsTypeOf(argument)
          && kernel.typer().asProduct(kernel.typeOf(argument)) != null) {
        return true;
      }
    }
    return recursion(term.function()).head() instanceof Fix;
  }

  /** What it applies to each kind of element. Null if it does anything but map them. */
  private @Nullable List<Node> functions(Node map, Node from) {
    Node[] functions = new Node[from.args().size()];
    ContainerLaws shape = new ContainerLaws(kernel, Objects.requireNonNull(from.symbol()));
    for (Node constructor : kernel.constructors(from)) {
      List<Local> fields = kernel.typer().telescope(kernel.typeOf(constructor));
      Node image = kernel.reducer().whnf(map.apply(constructor.apply(fields)));
      if (!image.head().equals(constructor.head())) {
        return null;
      }
      List<Integer> roles = shape.roles(constructor);
      for (int i = 0; i < fields.size(); i++) {
        Local field = fields.get(i);
        Node mapped = Reducer.fields(image).get(i);
        int role = roles.get(i);
        if (role >= 0 && functions[role] == null) {
          Node function = Binders.eta(Bind.fun(field, mapped));
          if (fields.stream().anyMatch(other -> other.occursIn(function))) {
            return null;
          }
          functions[role] = function;
        } else if (!kernel.convertible(
            mapped,
            role >= 0
                ? functions[role].apply(field)
                : role == ContainerLaws.ITSELF ? map.apply(field) : field)) {
          return null;
        }
      }
    }
    return Arrays.asList(functions).contains(null) ? null : List.of(functions);
  }

  /** Notes the map for writing, if it takes its types, then the functions, then the container. */
  private void remember(Symbol container, App term, List<Node> functions) {
    List<Node> args = term.function().args();
    int before = args.size() - functions.size();
    if (before < 0
        || !args.subList(before, args.size()).equals(functions)
        || term.head() instanceof Fix) {
      return;
    }
    int kept = before;
    while (kept > 0
        && kernel.reducer().whnf(kernel.typeOf(args.get(kept - 1))) instanceof Leaf.Universe) {
      kept--;
    }
    Node head = term.head().apply(args.subList(0, kept));
    if (head.newest() == 0 && !head.hasMetas() && !kinds.roles().isMapping(term) && kept < before) {
      kinds.usage().saw(container, head);
    }
  }

  /**
   * The map to write: the one that the call's terms show, or else one in scope, or else its own.
   */
  Node spelling(Symbol container) {
    Node known = kinds.usage().map(container);
    if (known != null) {
      return known;
    }
    Node own = action(container).head();
    Node named =
        kernel
            .environment()
            .lookup(container.isStandard("list") ? "List.map" : container.label() + "_map");
    return named != null && Binders.arity(kernel.typeOf(named)) == Binders.arity(kernel.typeOf(own))
        ? named
        : own;
  }
}
