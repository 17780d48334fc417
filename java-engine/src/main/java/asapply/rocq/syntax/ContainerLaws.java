package asapply.rocq.syntax;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Fix;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Match;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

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
    return kernel.typer().telescope(kernel.typeOf(inductive));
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

  /** A function on the container by recursion, whose result may mention the variable. */
  private Node recursion(Local variable, Node result, Branch branch) {
    Local self = Local.fresh("go", Bind.forall(variable, result));
    List<Node> branches = new ArrayList<>();
    for (Node constructor : kernel.constructors(variable.type())) {
      List<Local> fields = kernel.typer().telescope(kernel.typeOf(constructor));
      branches.add(Bind.fun(fields, branch.of(constructor, fields, roles(constructor), self)));
    }
    Local argument = Local.fresh(variable.name(), variable.type());
    Node body = Bind.fun(argument, kernel.cases(argument, variable, result, branches));
    return Fix.recursion(self, 0, body);
  }

  Action action() {
    List<Local> a = types();
    List<Local> b = types();
    List<Local> c = types();
    List<Local> f = functions(a, b);
    Local subject = Local.fresh("l", inductive.apply(a));
    Node body =
        recursion(
            subject,
            inductive.apply(b),
            (constructor, fields, roles, go) -> {
              Node built = constructor.head().apply(b);
              for (int i = 0; i < fields.size(); i++) {
                int role = roles.get(i);
                built =
                    built.apply(
                        role == CONSTANT
                            ? fields.get(i)
                            : (role == ITSELF ? go : f.get(role)).apply(fields.get(i)));
              }
              return built;
            });
    // The definition is wrapped, so that it has a head to be known by.
    Node definition = Bind.fun(concat(a, b, f), body);
    Node map = kernel.law("named").apply(kernel.typeOf(definition), definition);
    Action action = Action.map(map, a.size());
    List<Local> g = functions(a, b);
    action.setExtensionality(
        law(concat(a, b, f, g), a, f, g, map.apply(concat(a, b, f)), map.apply(concat(a, b, g))));
    List<Local> own = functions(a, a);
    List<Node> identities = a.stream().map(ContainerLaws::identity).toList();
    action.setIdentity(
        law(
            concat(a, own),
            a,
            own,
            identities,
            map.apply(concat(a, a, own)),
            identity(subject.type())));
    List<Local> h = functions(b, c);
    List<Node> composed = new ArrayList<>();
    for (int i = 0; i < a.size(); i++) {
      Local x = Local.fresh("x", a.get(i));
      composed.add(Bind.fun(x, h.get(i).apply(f.get(i).apply(x))));
    }
    Node twice =
        Bind.fun(
            subject, map.apply(concat(b, c, h)).apply(map.apply(concat(a, b, f)).apply(subject)));
    action.setComposition(
        action,
        Bind.fun(
            concat(a, b, c, f, h),
            agree(subject.type(), twice, map.apply(concat(a, c)).apply(composed))));
    return action;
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
    return Bind.fun(
        concat(binders, premises), agree(inductive.apply(types), left, right, premises));
  }

  /** {@code forall l, left l = right l}, for two maps that do the same to each element. */
  Node agree(Node type, Node left, Node right) {
    return agree(type, left, right, List.of());
  }

  private Node agree(Node type, Node left, Node right, List<Local> pointwise) {
    Local subject = Local.fresh("l", type);
    Node statement = equation(Binders.beta(left, subject), Binders.beta(right, subject));
    return recursion(
        subject,
        statement,
        (constructor, fields, roles, go) -> {
          Node result = kernel.reducer().whnf(left.apply(constructor.apply(fields)));
          Node proof = kernel.law("refl").apply(kernel.typeOf(result), result);
          List<Node> args = new ArrayList<>(result.args());
          for (int i = 0; i < fields.size(); i++) {
            int role = roles.get(i);
            if (role == ITSELF || (role >= 0 && !pointwise.isEmpty())) {
              Node same = (role == ITSELF ? go : pointwise.get(role)).apply(fields.get(i));
              List<Node> sides = kernel.typeOf(same).args();
              Local hole = Local.fresh("y", sides.get(0));
              int at = container.parameters() + i;
              args.set(at, hole);
              Local unused = Local.fresh("", equation(sides.get(1), hole));
              Node predicate =
                  Bind.fun(List.of(hole, unused), equation(result, result.head().apply(args)));
              proof =
                  Match.of(
                      Objects.requireNonNull(statement.symbol()), predicate, same, List.of(proof));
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
