package asapply.rocq.prove;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Fix;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Match;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Reducer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Changes the predicates among the parameters of an inductive statement, such as {@code Forall P
 * l}, by induction on its proof. So no axiom is needed under their {@code fun}.
 */
final class Predicates {
  /** Takes a proof of one statement to a proof of another. */
  interface Mover {
    Attempt<Node> along(Node proof, Node from, Node to);
  }

  private final Kernel kernel;
  private final Mover mover;

  Predicates(Kernel kernel, Mover mover) {
    this.kernel = kernel;
    this.mover = mover;
  }

  /** The two statements have the same inductive at their head. */
  Attempt<Node> along(Node proof, Node from, Node to) {
    List<Node> before = Reducer.parameters(from);
    List<Node> after = new ArrayList<>(before);
    for (int i = 0; i < before.size(); i++) {
      if (isPredicate(before.get(i))) {
        after.set(i, to.args().get(i));
      }
    }
    Node source = from.head().apply(before);
    Node target = from.head().apply(after);
    List<Node> indices = Reducer.fields(from);
    return kernel.convertible(source, target)
        ? Attempt.unequal()
        : induction(source, target)
            .then(step -> mover.along(step.apply(indices).apply(proof), target.apply(indices), to));
  }

  private boolean isPredicate(Node parameter) {
    Node type = kernel.typeOf(parameter);
    List<Local> variables = kernel.typer().telescope(type);
    return !variables.isEmpty()
        && kernel.reducer().whnf(kernel.typer().result(type, variables)) instanceof Leaf.Universe;
  }

  /** {@code forall indices, source indices -> target indices}. */
  private Attempt<Node> induction(Node source, Node target) {
    List<Local> indices = kernel.typer().telescope(kernel.typeOf(source));
    Local given = Local.fresh("H", source.apply(indices));
    Node type = Bind.forall(given, target.apply(indices));
    for (int i = indices.size() - 1; i >= 0; i--) {
      type = Bind.forall(indices.get(i), type);
    }
    Local self = Local.fresh("go", type);
    List<Node> branches = new ArrayList<>();
    for (Node constructor : kernel.constructors(given.type())) {
      List<Local> fields = kernel.typer().telescope(kernel.typeOf(constructor));
      Node built = constructor.head().apply(target.args());
      for (Local field : fields) {
        Node own = field.type();
        boolean recursive =
            own.head().equals(source.head()) && Reducer.parameters(own).equals(source.args());
        if (!recursive && Binders.conclusion(own).head().equals(source.head())) {
          return Attempt.unequal();
        }
        Attempt<Node> moved =
            recursive
                ? Attempt.of(self.apply(Reducer.fields(own)).apply(field))
                : mover.along(field, own, kernel.typer().product(kernel.typeOf(built)).domain());
        if (!(moved instanceof Attempt.Done<Node> done)) {
          return moved;
        }
        built = built.apply(done.value());
      }
      branches.add(Bind.fun(fields, built));
    }
    List<Local> binders = new ArrayList<>(indices);
    binders.add(given);
    Node body =
        Bind.fun(
            binders,
            Match.of(
                Objects.requireNonNull(source.symbol()),
                Bind.fun(binders, target.apply(indices)),
                given,
                branches));
    return Attempt.of(Fix.recursion(self, indices.size(), body));
  }
}
