package asapply.tactic.handwritten;

import asapply.limits.Limits;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Fix;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Reducer;
import asapply.rocq.kernel.Refusal;
import asapply.rocq.kernel.Symbol;
import asapply.rocq.syntax.Numerals;
import asapply.rocq.syntax.Traversals;
import asapply.rocq.syntax.TypeKinds;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the walks, the sorts and the variables, by running the functions on each constructor. */
final class Survey {

  /** A constant at variables for its arguments. */
  record Named(Node constant, List<Local> parameters, Node call) {}

  private final TypeKinds kinds;
  private final Kernel kernel;
  private final Traversals traversals;

  /** The arguments that the sorts' types depend on. All functions share them, by position. */
  final List<Local> shared = new ArrayList<>();

  final List<Named> named = new ArrayList<>();
  final UserSorts sorts;
  private final Map<Node, Walk> walks = new LinkedHashMap<>();
  private final Map<Node, Walk> byConstant = new HashMap<>();

  Survey(TypeKinds kinds, List<Node> functions) {
    this.kinds = kinds;
    this.kernel = kinds.kernel();
    this.traversals = kinds.traversals();
    this.sorts = new UserSorts(kinds);
    functions.forEach(this::name);
    for (int i = 0; i < walks.size(); i++) {
      run(walks().get(i));
    }
    sorts.complete();
  }

  List<Walk> walks() {
    return List.copyOf(walks.values());
  }

  /** Null for a function on a container, which is checked once its elements are a sort. */
  private @Nullable Walk name(Node constant) {
    if (named.stream().anyMatch(each -> each.constant().equals(constant))) {
      return byConstant.get(constant);
    }
    List<Local> parameters = new ArrayList<>();
    Node call = constant;
    int position = 0;
    for (Bind type; (type = kernel.typer().asProduct(kernel.typeOf(call))) != null; ) {
      Local variable = type.variable();
      if (type.dependent()) {
        variable = share(constant, variable, position++);
      } else {
        parameters.add(variable);
      }
      call = call.apply(variable);
    }
    Node type = kernel.reducer().whnf(kernel.typeOf(call));
    if (type.args().size() > Reducer.parameters(type).size()) {
      throw indexed(constant, type);
    }
    boolean standard = type.isStandard(type.head().toString());
    if (!constant.hasHead(Symbol.Nature.CONSTANT)
        || !type.hasHead(Symbol.Nature.INDUCTIVE)
        || (standard && !traversals.isContainer(type))) {
      throw new Refusal(constant + " is no function from the terms of a syntax to its terms");
    }
    named.add(new Named(constant, parameters, call));
    Walk.Use use = standard ? null : use(call);
    if (use == null && !standard) {
      throw new Refusal(
          constant
              + " does not compute by cases on a term of type "
              + type.head()
              + ", as a lift or a substitution does");
    }
    if (use == null) {
      return null;
    }
    byConstant.put(constant, use.walk());
    use.args().forEach(argument -> findHelpers(argument, new HashSet<>(), new HashSet<>()));
    return use.walk();
  }

  private Local share(Node constant, Local variable, int position) {
    if (position == shared.size()) {
      shared.add(variable);
    } else if (!kernel.convertible(shared.get(position).type(), variable.type())) {
      throw new Refusal(constant + " does not take the same parameters as the other functions");
    }
    return shared.get(position);
  }

  private static Refusal indexed(Node function, Node type) {
    return new Refusal(
        function
            + " is about "
            + type.head()
            + ", which is indexed. Intrinsically typed or scoped syntax cannot be derived");
  }

  /** The walk that a term calls, once the definitions that only wrap it are unfolded. */
  Walk.@Nullable Use use(Node start) {
    Node call = kernel.reducer().core(start);
    for (Node next = kernel.reducer().unfold(call);
        next != null && isFunction(next.head());
        next = kernel.reducer().unfold(call)) {
      call = next;
    }
    if (!isFunction(call.head())) {
      return null;
    }
    // Types, and functions as a generic traversal takes them, are part of the walk itself.
    List<Local> parameters = new ArrayList<>();
    List<Node> args = new ArrayList<>();
    List<Node> own = new ArrayList<>();
    Node generic = keep(call.head(), parameters, args);
    for (Node argument : call.args()) {
      Bind type = kernel.typer().product(kernel.typeOf(generic));
      if (type.dependent() || isHigherOrder(type.domain())) {
        generic = generic.apply(keep(argument, parameters, args));
      } else {
        Local parameter = Local.fresh(type.name(), kernel.reducer().whnf(type.domain()));
        parameters.add(parameter);
        args.add(argument);
        own.add(parameter);
        generic = generic.apply(parameter);
      }
    }
    Node key = Bind.fun(parameters, generic);
    Walk walk = walks.get(key);
    if (walk == null) {
      int subject = subject(generic, own);
      if (subject < 0) {
        return null;
      }
      if (walks.size() == Limits.WALKS) {
        throw new Refusal(call.head() + " gives itself another function under each binder");
      }
      String name =
          (call.head() instanceof Fix || parameters.size() > own.size() ? start : call)
              .head()
              .toString();
      walk =
          new Walk(
              name,
              parameters,
              generic,
              parameters.indexOf(own.get(subject)),
              sorts.sort(kernel.typeOf(generic)));
      walks.put(key, walk);
    }
    return new Walk.Use(walk, args);
  }

  private static boolean isFunction(Node head) {
    return head instanceof Fix || head.hasHead(Symbol.Nature.CONSTANT);
  }

  /** Whether it is a type of functions, other than those on indices. */
  private boolean isHigherOrder(Node type) {
    Bind function = kernel.typer().asProduct(type);
    return function != null && (!kinds.isIndex(function.domain()) || Binders.arity(function) > 1);
  }

  /** The term over new parameters, whose values are the variables that it mentions. */
  private Node keep(Node term, List<Local> parameters, List<Node> args) {
    if (term.newest() == 0 || shared.contains(term)) {
      return term;
    }
    if (!(term instanceof Local variable)) {
      return term.map(child -> keep(child, parameters, args));
    }
    if (!args.contains(variable)) {
      parameters.add(Local.fresh(variable.name(), kernel.reducer().whnf(variable.type())));
      args.add(variable);
    }
    return parameters.get(args.indexOf(variable));
  }

  /** The position of the parameter whose constructor lets the function go on, or -1. */
  private int subject(Node call, List<Node> parameters) {
    Node type = kernel.typeOf(call);
    Node stuck = kernel.reducer().whnf(call);
    for (Node constructor : kernel.constructors(type)) {
      Node sample = constructor.apply(kernel.typer().telescope(kernel.typeOf(constructor)));
      for (int i = 0; i < parameters.size(); i++) {
        Local parameter = (Local) parameters.get(i);
        if (kernel.convertible(parameter.type(), type)) {
          Node further = kernel.reducer().whnf(Binders.replace(call, parameter, sample));
          if (stuck.hasHead(Symbol.Nature.CONSTRUCTOR)
              || !further.equals(Binders.replace(stuck, parameter, sample))) {
            return i;
          }
        }
      }
    }
    return -1;
  }

  private void run(Walk walk) {
    for (Node constructor : kernel.constructors(walk.sort.type)) {
      List<Local> fields = kernel.typer().telescope(kernel.typeOf(constructor));
      Node term = constructor.apply(fields);
      Node image = kernel.reducer().whnf(Walk.Use.generic(walk).on(term));
      if (kernel.convertible(image, term)) {
        continue;
      }
      if (fields.size() == 1 && Numerals.isNumber(kernel, fields.get(0))) {
        moveVariables(walk, constructor);
      } else if (image.head().equals(constructor.head())) {
        for (int i = 0; i < fields.size(); i++) {
          descend(
              walk,
              new Walk.Descent(constructor, fields, i, fields, Walk.Use.generic(walk)),
              fields.get(i),
              Reducer.fields(image).get(i));
        }
      } else {
        throw refusal(
            walk,
            constructor,
            "does not keep the constructor. Only a variable may change, and its one field must be its index");
      }
    }
    findHelpers(walk.call, walk.helpers, new HashSet<>());
  }

  private static void moveVariables(Walk walk, Node constructor) {
    Node other = walk.sort.variable;
    if (other != null && !walk.sort.isVariable(constructor)) {
      throw refusal(
          walk,
          constructor,
          "changes an index, but the variables of "
              + walk.sort.label()
              + " are made by "
              + other.head()
              + ". A type can have one constructor of variables");
    }
    walk.sort.variable = constructor;
    walk.movesVariables = true;
  }

  /** Goes through containers to the subterms of a field, and notes what is called on each. */
  private void descend(Walk walk, Walk.Descent place, Local part, Node image) {
    if (kernel.convertible(image, part)) {
      return;
    }
    if (sorts.isContainer(part.type())) {
      for (Node constructor : kernel.constructors(part.type())) {
        List<Local> fields = kernel.typer().telescope(kernel.typeOf(constructor));
        Node mapped =
            kernel.reducer().whnf(Binders.replace(image, part, constructor.apply(fields)));
        if (!mapped.head().equals(constructor.head())) {
          throw unexpected(walk, place);
        }
        List<Local> locals = Stream.concat(place.locals().stream(), fields.stream()).toList();
        Walk.Descent deeper =
            new Walk.Descent(
                place.constructor(), place.fields(), place.position(), locals, place.use());
        for (int i = 0; i < fields.size(); i++) {
          if (!kernel.convertible(fields.get(i).type(), part.type())) {
            descend(walk, deeper, fields.get(i), Reducer.fields(mapped).get(i));
          }
        }
      }
      return;
    }
    Walk.Use use = kinds.isIndex(part.type()) ? null : use(image);
    if (use == null || !kernel.convertible(use.subject(), part)) {
      throw unexpected(walk, place);
    }
    walk.descents.add(
        new Walk.Descent(
            place.constructor(), place.fields(), place.position(), place.locals(), use));
  }

  private static Refusal unexpected(Walk walk, Walk.Descent place) {
    return refusal(
        walk,
        place.constructor(),
        "does more with argument " + (place.position() + 1) + " than to go into its subterms");
  }

  static Refusal refusal(Walk walk, Node constructor, String what) {
    return new Refusal("at " + constructor.head() + ", " + walk.name + " " + what);
  }

  /** The user need not name the functions that the named ones call. */
  private void findHelpers(Node term, Set<Walk> helpers, Set<Node> visited) {
    if (!(term instanceof Leaf.Global global)) {
      term.children().forEach(child -> findHelpers(child, helpers, visited));
      return;
    }
    Symbol symbol = global.name();
    if (symbol.kind() != Symbol.Nature.CONSTANT
        || !visited.add(term)
        || !sorts.isAboutSort(kernel.typeOf(term))) {
      return;
    }
    Walk helper = mapsSort(term) ? name(term) : null;
    if (helper != null) {
      helpers.add(helper);
    }
    Node body = kernel.environment().body(symbol);
    if (body != null) {
      findHelpers(body, helpers, visited);
    }
  }

  /** Whether it is a first-order function that goes by cases from a sort to that sort. */
  private boolean mapsSort(Node constant) {
    List<Local> parameters = kernel.typer().telescope(kernel.typeOf(constant));
    Node call = constant.apply(parameters);
    Node result = kernel.reducer().whnf(kernel.typeOf(call));
    return sorts.isAboutSort(result.head())
        && parameters.stream().noneMatch(parameter -> isHigherOrder(parameter.type()))
        && !kernel.reducer().whnf(call).hasHead(Symbol.Nature.CONSTRUCTOR)
        && subject(call, List.copyOf(parameters)) >= 0;
  }
}
