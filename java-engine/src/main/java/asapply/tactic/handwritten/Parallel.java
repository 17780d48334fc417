package asapply.tactic.handwritten;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Refusal;
import asapply.rocq.syntax.Action;
import asapply.rocq.syntax.Numerals;
import asapply.rocq.syntax.Syntax;
import asapply.rocq.syntax.Traversals;
import asapply.rocq.syntax.TypeKinds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Defines the parallel renaming and substitution of the sorts that lack them, and their lifts. */
final class Parallel {
  /** What a function on indices gives. */
  enum Mode {
    REN("ren", "upRen"),
    SUBST("subst", "up");

    private final String action;
    private final String lift;

    Mode(String action, String lift) {
      this.action = action;
      this.lift = lift;
    }
  }

  /** One function for each sort of variables in a vector. */
  record Functions(Mode mode, Map<UserSort, Node> bySort) {
    Node get(UserSort variables) {
      return Objects.requireNonNull(bySort.get(variables));
    }

    List<Node> of(UserSort sort) {
      return sort.vector.stream().map(this::get).toList();
    }

    Functions with(BiFunction<UserSort, Node, Node> change) {
      Map<UserSort, Node> changed = new LinkedHashMap<>();
      bySort.forEach(
          (variables, function) -> changed.put(variables, change.apply(variables, function)));
      return new Functions(mode, changed);
    }
  }

  /** One variable of a sort, or as many as a field says. */
  record Binder(UserSort variables, @Nullable Local count) {}

  private record Key(Mode mode, UserSort sort, @Nullable UserSort bound) {}

  private final Kernel kernel;
  private final Traversals traversals;
  private final UserSorts sorts;
  private final FieldBinders bindings;
  private final RoundDeclarations definitions;
  private final Map<Key, Node> defined = new HashMap<>();

  Parallel(TypeKinds kinds, UserSorts sorts, FieldBinders bindings, RoundDeclarations definitions) {
    this.kernel = kinds.kernel();
    this.traversals = kinds.traversals();
    this.sorts = sorts;
    this.bindings = bindings;
    this.definitions = definitions;
  }

  /** For mutual sorts, once those in their other fields have theirs. */
  List<Node> define(List<UserSort> group, Mode mode) {
    List<UserSort> vector = group.get(0).vector;
    vector.forEach(bound -> vector.forEach(own -> defineLift(mode, bound, own)));
    List<Local> selves = new ArrayList<>();
    for (UserSort sort : group) {
      Node type =
          RoundDeclarations.forall(
              variables(fresh(mode, sort, "f"), sort), new Bind(true, "s", sort.type, sort.type));
      selves.add(Local.fresh(definitions.fresh("as_" + mode.action + "_" + sort.label()), type));
      defined.put(new Key(mode, sort, null), selves.get(selves.size() - 1));
    }
    List<RoundDeclarations.Recursive> functions = new ArrayList<>();
    for (UserSort sort : group) {
      functions.add(
          new RoundDeclarations.Recursive(
              selves.get(functions.size()), sort.vector.size(), body(mode, sort)));
    }
    List<Node> constants = definitions.define(functions, false);
    for (int i = 0; i < group.size(); i++) {
      defined.put(new Key(mode, group.get(i), null), constants.get(i));
    }
    return constants;
  }

  private void defineLift(Mode mode, UserSort bound, UserSort own) {
    Key key = new Key(mode, own, bound);
    if (defined.containsKey(key)) {
      return;
    }
    Local function = function(mode, own, mode == Mode.REN ? "xi" : "sigma");
    Local x = Numerals.variable(kernel, "x");
    Node body = Binders.eta(Bind.fun(x, weaken(mode, bound, own, function.apply(x))));
    if (bound == own) {
      Node zero = Numerals.literal(kernel, 0);
      Node first = mode == Mode.REN ? zero : own.variable(zero);
      body = kernel.law("scons").apply(kernel.typeOf(first), first, body);
    }
    String name = definitions.fresh(mode.lift + "_" + bound.label() + "_" + own.label());
    defined.put(
        key,
        definitions.define(
            name, Bind.forall(function, function.type()), Bind.fun(function, body), false));
  }

  /** The value of a function for the variables of a sort, under one more binder. */
  Node weaken(Mode mode, UserSort bound, UserSort own, Node value) {
    return mode == Mode.SUBST
        ? act(own, shift(bound, own), value)
        : Binders.beta(shift(bound, own).get(own), value);
  }

  /** The renaming that makes room in a sort for one variable. */
  Functions shift(UserSort bound, UserSort sort) {
    Local x = Numerals.variable(kernel, "x");
    return fresh(Mode.REN, sort, "xi")
        .with(
            (own, unused) ->
                own == bound ? Numerals.constructors(kernel).successor() : Bind.fun(x, x));
  }

  private Node body(Mode mode, UserSort sort) {
    Functions functions = fresh(mode, sort, mode == Mode.REN ? "xi" : "sigma");
    List<Node> branches = new ArrayList<>();
    for (Node constructor : kernel.constructors(sort.type)) {
      List<Local> fields = kernel.typer().telescope(kernel.typeOf(constructor));
      Node image = constructor;
      for (int i = 0; i < fields.size(); i++) {
        Functions inside = functions;
        for (Binder binder : binders(sort, new AgreementProof.Field(constructor, fields, i))) {
          inside = lift(inside, binder);
        }
        image = image.apply(Binders.beta(carry(fields.get(i).type(), inside), fields.get(i)));
      }
      if (sort.isVariable(constructor)) {
        image = functions.get(sort).apply(fields);
        image = mode == Mode.REN ? sort.variable(image) : image;
      }
      branches.add(Bind.fun(fields, image));
    }
    Local subject = Local.fresh("s", sort.type);
    return Bind.fun(
        variables(functions, sort),
        Bind.fun(subject, kernel.cases(subject, subject, sort.type, branches)));
  }

  /** The function that takes the action through a field of this type. */
  private Node carry(Node written, Functions functions) {
    Node type = kernel.reducer().whnf(written);
    UserSort sort = sorts.sortOf(type);
    if (sort != null) {
      return action(functions.mode(), sort).apply(functions.of(sort));
    }
    if (sorts.within(type).isEmpty()) {
      return new Bind(false, "x", written, new Leaf.Rel(1));
    }
    return traversals
        .map(Objects.requireNonNull(type.symbol()))
        .apply(type.args())
        .apply(type.args())
        .apply(type.args().stream().map(element -> carry(element, functions)).toList());
  }

  List<Binder> binders(UserSort sort, AgreementProof.Field field) {
    List<Binder> binders = new ArrayList<>();
    for (UserSort variables : sort.vector) {
      FieldBinders.Size size = bindings.at(field.constructor(), field.position(), variables);
      size.fields().forEach(count -> binders.add(new Binder(variables, field.fields().get(count))));
      binders.addAll(Collections.nCopies(size.numeral(), new Binder(variables, null)));
    }
    return binders;
  }

  Functions lift(Functions functions, Binder binder) {
    return functions.with(
        (own, function) -> {
          Node lift =
              Objects.requireNonNull(
                  defined.get(new Key(functions.mode(), own, binder.variables())));
          return binder.count() == null
              ? lift.apply(function)
              : Objects.requireNonNull(kernel.environment().lookup("Coq.Init.Nat.iter"))
                  .apply(binder.count(), kernel.typeOf(function), lift, function);
        });
  }

  Node act(UserSort sort, Functions functions, Node term) {
    return action(functions.mode(), sort).apply(functions.of(sort)).apply(term);
  }

  private Node action(Mode mode, UserSort sort) {
    return sort.known == null
        ? Objects.requireNonNull(defined.get(new Key(mode, sort, null)))
        : known(mode, sort).head().apply(sort.type.args());
  }

  /** The action of a sort that the tactics know. */
  static Action known(Mode mode, UserSort sort) {
    Syntax syntax = Objects.requireNonNull(sort.known);
    Action action = mode == Mode.REN ? syntax.renaming() : syntax.substitution();
    if (action == null || syntax.stages().size() > 1) {
      throw foreign(sort);
    }
    return action;
  }

  static Refusal foreign(UserSort sort) {
    return new Refusal(
        sort.label()
            + " is a syntax already, but its functions and laws are not of the form that AsApply Derive Syntax or Autosubst 2 gives them");
  }

  Functions fresh(Mode mode, UserSort sort, String name) {
    Map<UserSort, Node> functions = new LinkedHashMap<>();
    for (UserSort own : sort.vector) {
      functions.put(
          own, function(mode, own, sort.vector.size() == 1 ? name : name + "_" + own.label()));
    }
    return new Functions(mode, functions);
  }

  private Local function(Mode mode, UserSort own, String name) {
    Node index = Numerals.variable(kernel, "x").type();
    return Local.fresh(name, new Bind(true, "", index, mode == Mode.REN ? index : own.type));
  }

  /** Those of {@link #fresh} functions. */
  static List<Local> variables(Functions functions, UserSort sort) {
    return functions.of(sort).stream().map(Local.class::cast).toList();
  }
}
