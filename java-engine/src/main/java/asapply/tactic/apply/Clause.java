package asapply.tactic.apply;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * A lemma applied to holes: one of the readings that {@code eapply} tries.
 *
 * @param variables the holes that the rest of the statement mentions
 * @param premises the other holes
 */
public record Clause(Node proof, Node conclusion, List<Meta> variables, List<Meta> premises) {

  public static Clause of(Kernel kernel, Node proof, Node type) {
    return new Clause(proof, kernel.reducer().refold(type), List.of(), List.of());
  }

  /**
   * Tries the readings in the order of {@code eapply}, until the test accepts one: with all
   * products applied, then under definitions, then each side of a conjunction.
   *
   * @param goal if it is a product, readings that keep some products are tried too
   */
  public boolean anyReading(Kernel kernel, Node goal, Predicate<Clause> test) {
    List<Clause> stages = new ArrayList<>(List.of(this));
    Clause last = this;
    while (kernel.reducer().core(last.conclusion) instanceof Bind bind && bind.product()) {
      last = last.apply(bind);
      stages.add(last);
    }
    int preferred = Math.max(stages.size() - 1 - Binders.arity(goal), 0);
    boolean product = kernel.typer().asProduct(goal) != null;
    if (test.test(stages.get(preferred))) {
      return true;
    }
    for (int i = stages.size() - 1; product && i >= 0; i--) {
      if (i != preferred && test.test(stages.get(i))) {
        return true;
      }
    }
    return last.anyInside(kernel, goal, test);
  }

  private boolean anyInside(Kernel kernel, Node goal, Predicate<Clause> test) {
    Node type = kernel.reducer().whnf(conclusion);
    if (type instanceof Bind bind) {
      return apply(bind).anyReading(kernel, goal, test);
    }
    List<Node> constructors = kernel.constructors(type);
    if (constructors.size() != 1 || !kernel.typer().isConnective(type)) {
      return false;
    }
    List<Local> fields = kernel.typer().telescope(kernel.typeOf(constructors.get(0)));
    for (Local field : fields) {
      if (field.type().newest() < fields.get(0).newest()) {
        Node projection =
            kernel.cases(
                proof, Local.fresh("", type), field.type(), List.of(Bind.fun(fields, field)));
        if (new Clause(projection, field.type(), variables, premises)
            .anyReading(kernel, goal, test)) {
          return true;
        }
      }
    }
    return false;
  }

  private Clause apply(Bind product) {
    Meta hole = Meta.hole(product.name(), product.domain());
    List<Meta> longer = new ArrayList<>(product.dependent() ? variables : premises);
    longer.add(hole);
    return new Clause(
        proof.apply(hole),
        product.open(hole),
        product.dependent() ? longer : variables,
        product.dependent() ? premises : longer);
  }
}
