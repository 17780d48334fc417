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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the map of a container by what it does to each constructor. A container is an
 * inductive type whose parameters are types, whose indices are plain data, and whose fields are
 * elements, the container itself, or neither mention them. Each map is rewritten to the container's
 * own, which has the laws.
 */
final class Containers {

  private final TypeKinds kinds;
  private final Kernel kernel;
  private final Catalogue catalogue;
  private final Map<Node, Optional<Mapping>> recognised = new HashMap<>();

  /** What a function applies to the elements, and why it is the own map if not by conversion. */
  private record Mapping(
      Action action,
      Node own,
      List<Node> functions,
      @Nullable Node proof,
      Optional<Node> spelling) {}

  Containers(TypeKinds kinds) {
    this.kinds = kinds;
    this.kernel = kinds.kernel();
    this.catalogue = kinds.catalogue();
  }

  /** Whether the type, in weak head normal form, is a container at all its parameters. */
  boolean isContainer(Node type) {
    Symbol symbol = type.symbol();
    if (symbol == null
        || symbol.kind() != Symbol.Nature.INDUCTIVE
        || symbol.parameters() == 0
        || type.args().size() < symbol.parameters()) {
      return false;
    }
    if (isStandard(symbol)) {
      return true;
    }
    Boolean known = catalogue.containers.get(symbol);
    if (known == null) {
      known = kernel.knowsTypeOf(type) && hasPlainFields(symbol);
      catalogue.containers.put(symbol, known);
    }
    return known;
  }

  private static boolean isStandard(Symbol symbol) {
    return symbol.isStandard("list") || symbol.isStandard("option") || symbol.isStandard("prod");
  }

  private boolean hasPlainFields(Symbol symbol) {
    Node inductive = new Leaf.Global(symbol);
    List<Local> variables = kernel.typer().telescope(kernel.typeOf(inductive));
    List<Local> parameters = variables.subList(0, symbol.parameters());
    Node type = inductive.apply(variables);
    for (Local parameter : parameters) {
      if (!(kernel.reducer().whnf(parameter.type()) instanceof Leaf.Universe sort)
          || sort.isProp()) {
        return false;
      }
    }
    if (kernel.typer().isProposition(type)
        || variables.stream()
            .anyMatch(variable -> mentions(List.of(variable.type()), parameters))) {
      return false;
    }
    for (Node constructor : kernel.constructors(type)) {
      List<Local> mapped = new ArrayList<>(parameters);
      List<Local> fields = kernel.typer().telescope(kernel.typeOf(constructor));
      for (Local field : fields) {
        Node own = field.type();
        boolean itself = own.symbol() == symbol && Reducer.parameters(own).equals(parameters);
        if (!parameters.contains(own)
            && mentions(itself ? Reducer.fields(own) : List.of(own), mapped)) {
          return false;
        }
        if (itself || parameters.contains(own)) {
          mapped.add(field);
        }
      }
      if (mentions(Reducer.fields(kernel.typeOf(constructor.apply(fields))), mapped)) {
        return false;
      }
    }
    return true;
  }

  private static boolean mentions(List<Node> terms, List<Local> variables) {
    return terms.stream()
        .anyMatch(term -> variables.stream().anyMatch(variable -> variable.occursIn(term)));
  }

  /** The container's own map, with its laws. */
  Action action(Symbol container) {
    Action action = catalogue.maps.get(container);
    if (action == null) {
      if (isStandard(container)) {
        String name = container.label() + "_map";
        action = Action.map(kernel.law(name), container.parameters(), 0);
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
      return new Mapping(known, term.function(), known.functions(term), null, Optional.empty());
    }
    ContainerLaws laws = new ContainerLaws(kernel, container);
    Node general = MapSpellings.atAnyIndices(kernel, term, laws.indices()).orElse(null);
    List<Node> functions = general == null ? null : functions(general, from, laws);
    if (general == null || functions == null) {
      return null;
    }
    Optional<Node> spelling =
        kinds.roles().isMapping(term) ? Optional.empty() : MapSpellings.of(kernel, term, functions);
    spelling.ifPresent(map -> kinds.usage().saw(container, map));
    Action action = action(container);
    List<Node> types = Reducer.parameters(from);
    Node mapping = laws.mapping(action.head(), types, Reducer.parameters(type), functions);
    Node own = Binders.beta(mapping, Reducer.fields(from));
    boolean same =
        recursion(own).equals(recursion(term.function()))
            || kernel.convertible(own, term.function());
    return new Mapping(
        action,
        own,
        functions,
        same ? null : laws.agree(types, general, mapping).apply(Reducer.fields(from)),
        spelling);
  }

  /** Notes the map in a term that a substitution has made, for the calls that show none. */
  void noteUsedBySyntax(App term) {
    Symbol container = kernel.reducer().whnf(kernel.typeOf(term)).symbol();
    view(term, false);
    recognised
        .getOrDefault(term.function(), Optional.empty())
        .flatMap(Mapping::spelling)
        .ifPresent(map -> catalogue.mapSpellings.putIfAbsent(container, map));
  }

  /** The function with its definitions unfolded, down to a bare {@code fix} if it has one. */
  private Node recursion(Node function) {
    Node reduced = kernel.reducer().whnf(function);
    Symbol symbol = reduced.symbol();
    Node body =
        symbol != null && symbol.kind() == Symbol.Nature.CONSTANT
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
  private @Nullable List<Node> functions(Node map, Node from, ContainerLaws shape) {
    Node[] functions = new Node[Reducer.parameters(from).size()];
    for (Node constructor : kernel.constructors(from)) {
      List<Local> fields = kernel.typer().telescope(kernel.typeOf(constructor));
      Node image = kernel.reducer().whnf(shape.at(map, constructor.apply(fields)));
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
                : role == ContainerLaws.ITSELF ? shape.at(map, field) : field)) {
          return null;
        }
      }
    }
    return Arrays.asList(functions).contains(null) ? null : List.of(functions);
  }

  /**
   * The map to write: the one that the call's terms show, or else one in scope, or that of a
   * syntax, or else its own.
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
    if (named == null && container.isStandard("list")) {
      named = kernel.environment().lookup("ListDef.map"); // Its place since Rocq 9.
    }
    return named != null && Binders.arity(kernel.typeOf(named)) == Binders.arity(kernel.typeOf(own))
        ? named
        : catalogue.mapSpellings.getOrDefault(container, own);
  }
}
