package asapply.rocq.syntax;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Fix;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Match;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Reducer;
import asapply.rocq.kernel.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Defines the map of a container and proves its laws, each by one induction on the container. */
final class ContainerLaws {
  /** The role of a field that is again the container. An element's is its parameter's position. */
  static final int ITSELF = -1;

  private static final int CONSTANT = -2;

  private final Kernel kernel;
  private final Symbol container;
  private final Node inductive;

  ContainerLaws(Kernel kernel, Symbol container) {
    this.kernel = kernel;
    this.container = container;
    this.inductive = new Leaf.Global(container);
  }

  List<Integer> roles(Node constructor) {
    List<Local> parameters = types();
    List<Integer> roles = new ArrayList<>();
    for (Local field :
        kernel.typer().telescope(kernel.typeOf(constructor.head().apply(parameters)))) {
      int position = parameters.indexOf(field.type());
      roles.add(position >= 0 ? position : field.type().symbol() == container ? ITSELF : CONSTANT);
    }
    return roles;
  }

  private List<Local> types() {
    return kernel.typer().telescope(kernel.typeOf(inductive)).subList(0, container.parameters());
  }

  /** New variables for the indices, whose types mention no parameter. */
  List<Local> indices() {
    return kernel.typer().telescope(kernel.typeOf(inductive.apply(types())));
  }

  /** The indices of a term of the container. */
  List<Node> indicesOf(Node term) {
    return Reducer.fields(kernel.reducer().whnf(kernel.typeOf(term)));
  }

  /** A function that takes the indices and then the container, at this container. */
  Node at(Node function, Node subject) {
    List<Node> args = new ArrayList<>(indicesOf(subject));
    args.add(subject);
    return Binders.beta(function, args);
  }

  private static List<Local> functions(List<Local> from, List<Local> to) {
    List<Local> functions = new ArrayList<>();
    for (int i = 0; i < from.size(); i++) {
      functions.add(Local.fresh("f", new Bind(true, "", from.get(i), to.get(i))));
    }
    return functions;
  }

  /** What to make of one constructor, given the recursive function. */
  private interface Branch {
    Node of(Node constructor, List<Local> fields, List<Integer> roles, Node recursion);
  }

  /** A function on the indices and the container by recursion, whose result may mention them. */
  private Node recursion(List<? extends Node> types, UnaryOperator<Node> result, Branch branch) {
    List<Local> binders = subject(types);
    Local subject = binders.get(binders.size() - 1);
    Node predicate = Bind.fun(binders, result.apply(subject));
    Node type = result.apply(subject);
    for (int i = binders.size() - 1; i >= 0; i--) {
      type = Bind.forall(binders.get(i), type);
    }
    Local self = Local.fresh("go", type);
    List<Node> branches = new ArrayList<>();
    for (Node constructor : kernel.constructors(subject.type())) {
      List<Local> fields = kernel.typer().telescope(kernel.typeOf(constructor));
      branches.add(Bind.fun(fields, branch.of(constructor, fields, roles(constructor), self)));
    }
    return Fix.recursion(
        self,
        binders.size() - 1,
        Bind.fun(binders, Match.of(container, predicate, subject, branches)));
  }

  /** New variables for the indices, and then for a container of these types. */
  private List<Local> subject(List<? extends Node> types) {
    List<Local> binders = indices();
    binders.add(Local.fresh("l", inductive.apply(types).apply(binders)));
    return binders;
  }

  /** The map takes the two lists of types, the indices, the functions and the container. */
  Action action() {
    List<Local> a = types();
    List<Local> b = types();
    List<Local> c = types();
    List<Local> f = functions(a, b);
    List<Local> indices = indices();
    Node body =
        recursion(
            a,
            subject -> inductive.apply(b).apply(indicesOf(subject)),
            (constructor, fields, roles, go) -> {
              Node built = constructor.head().apply(b);
              for (int i = 0; i < fields.size(); i++) {
                int role = roles.get(i);
                Node field = fields.get(i);
                built =
                    built.apply(
                        role == CONSTANT
                            ? field
                            : role == ITSELF ? at(go, field) : f.get(role).apply(field));
              }
              return built;
            });
    // The definition is wrapped, so that it has a head to be known by.
    Node definition = Bind.fun(concat(a, b, indices, f), body.apply(indices));
    Node map = kernel.law("named").apply(kernel.typeOf(definition), definition);
    Action action = Action.map(map, a.size(), indices.size());
    List<Local> g = functions(a, b);
    action.setExtensionality(
        law(concat(a, b, f, g), a, f, g, mapping(map, a, b, f), mapping(map, a, b, g)));
    List<Local> own = functions(a, a);
    List<Node> identities = a.stream().map(ContainerLaws::identity).toList();
    List<Local> binders = subject(a);
    Local subject = binders.get(binders.size() - 1);
    action.setIdentity(
        law(
            concat(a, own),
            a,
            own,
            identities,
            mapping(map, a, a, own),
            Bind.fun(binders, subject)));
    List<Local> h = functions(b, c);
    List<Node> composed = new ArrayList<>();
    for (int i = 0; i < a.size(); i++) {
      Local x = Local.fresh("x", a.get(i));
      composed.add(Bind.fun(x, h.get(i).apply(f.get(i).apply(x))));
    }
    Node twice = Bind.fun(binders, at(mapping(map, b, c, h), at(mapping(map, a, b, f), subject)));
    action.setComposition(
        action, Bind.fun(concat(a, b, c, f, h), agree(a, twice, mapping(map, a, c, composed))));
    return action;
  }

  /** The own map of these functions, as a function of the indices and the container. */
  Node mapping(
      Node map,
      List<? extends Node> from,
      List<? extends Node> to,
      List<? extends Node> functions) {
    List<Local> indices = indices();
    return Bind.fun(indices, map.apply(from).apply(to).apply(indices).apply(functions));
  }

  private static Node identity(Node type) {
    return new Bind(false, "x", type, new Leaf.Rel(1));
  }

  @SafeVarargs
  private static List<Local> concat(List<Local>... lists) {
    List<Local> all = new ArrayList<>();
    for (List<Local> list : lists) {
      all.addAll(list);
    }
    return all;
  }

  private Node law(
      List<Local> binders,
      List<Local> types,
      List<Local> f,
      List<? extends Node> g,
      Node left,
      Node right) {
    List<Local> premises = new ArrayList<>();
    for (int i = 0; i < types.size(); i++) {
      Local x = Local.fresh("x", types.get(i));
      premises.add(
          Local.fresh("H", Bind.forall(x, equation(f.get(i).apply(x), Binders.beta(g.get(i), x)))));
    }
    return Bind.fun(concat(binders, premises), agree(types, left, right, premises));
  }

  /** That two maps which do the same to each element agree, at all indices and containers. */
  Node agree(List<? extends Node> types, Node left, Node right) {
    return agree(types, left, right, List.of());
  }

  private Node agree(List<? extends Node> types, Node left, Node right, List<Local> pointwise) {
    return recursion(
        types,
        subject -> equation(at(left, subject), at(right, subject)),
        (constructor, fields, roles, go) -> {
          Node result = kernel.reducer().whnf(at(left, constructor.apply(fields)));
          Node proof = kernel.law("refl").apply(kernel.typeOf(result), result);
          List<Node> args = new ArrayList<>(result.args());
          for (int i = 0; i < fields.size(); i++) {
            int role = roles.get(i);
            if (role == ITSELF || (role >= 0 && !pointwise.isEmpty())) {
              Node same =
                  role == ITSELF ? at(go, fields.get(i)) : pointwise.get(role).apply(fields.get(i));
              List<Node> sides = kernel.typeOf(same).args();
              Local hole = Local.fresh("y", sides.get(0));
              int at = container.parameters() + i;
              args.set(at, hole);
              Local unused = Local.fresh("", equation(sides.get(1), hole));
              Node predicate =
                  Bind.fun(List.of(hole, unused), equation(result, result.head().apply(args)));
              proof =
                  Match.of(
                      Objects.requireNonNull(unused.type().symbol()),
                      predicate,
                      same,
                      List.of(proof));
              args.set(at, sides.get(2));
            }
          }
          return proof;
        });
  }

  private Node equation(Node left, Node right) {
    return Binders.conclusion(kernel.typeOf(kernel.law("refl")))
        .head()
        .apply(kernel.typeOf(left), left, right);
  }
}
