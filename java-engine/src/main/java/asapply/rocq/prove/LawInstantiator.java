package asapply.rocq.prove;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Instantiates a law by its statement, so that the order of its arguments does not matter. */
final class LawInstantiator {
  /**
   * The law at a left side.
   *
   * @param trivial whether conversion proved all its premises
   */
  record Instance(Node right, Proof proof, boolean trivial) {}

  private final Kernel kernel;
  private final Prover prover;

  LawInstantiator(Kernel kernel, Prover prover) {
    this.kernel = kernel;
    this.prover = prover;
  }

  /** With no right side given, a function that only a premise mentions is defined by it. */
  @Nullable Instance use(@Nullable Node law, Node left, @Nullable Node right) {
    if (law == null) {
      return null;
    }
    int mark = kernel.metas().mark();
    Instance instance = instantiate(law, kernel.typeOf(law), left, right);
    kernel.metas().undo(mark);
    return instance;
  }

  /** A law without premises at a right side. The instance holds the left side. */
  @Nullable Instance backward(@Nullable Node law, Node right) {
    if (law == null) {
      return null;
    }
    int mark = kernel.metas().mark();
    List<Meta> holes = new ArrayList<>();
    Node type = kernel.open(kernel.typeOf(law), holes);
    boolean fits = kernel.unify(type.args().get(2), right) && !Metas.anyOpen(holes);
    Proof proof = new Proof(Metas.resolve(law.apply(holes)));
    Instance instance = fits ? new Instance(Metas.resolve(type.args().get(1)), proof, true) : null;
    kernel.metas().undo(mark);
    return instance;
  }

  private @Nullable Instance instantiate(
      Node law, Node statement, Node left, @Nullable Node right) {
    int mark = kernel.metas().mark();
    List<Meta> holes = new ArrayList<>();
    Node type = kernel.open(statement, holes);
    if (!type.isStandard("eq")
        || !kernel.unify(type.args().get(1), left)
        || (right != null && !kernel.unify(type.args().get(2), right))) {
      return null;
    }
    if (assignsOthers(mark, holes)) {
      return null;
    }
    boolean trivial = true;
    for (Meta hole : holes) {
      Bind premise = hole.isOpen() ? kernel.typer().asProduct(hole.type()) : null;
      if (premise != null && premise.body().isStandard("eq")) {
        Local index = Local.fresh("x", Metas.resolve(premise.domain()));
        Node equation = Metas.resolve(premise.open(index));
        Proof proof = premise(index, equation.args().get(1), equation.args().get(2), holes);
        if (proof == null) {
          return null;
        }
        trivial &= proof.isConversion();
        kernel
            .metas()
            .assign(hole, Bind.fun(index, prover.equalities().term(proof, equation.args().get(1))));
      }
    }
    Node proof = Metas.resolve(law.apply(holes));
    return new Instance(Metas.resolve(type.args().get(2)), new Proof(proof), trivial);
  }

  /** The user's own metas must stay open. */
  private boolean assignsOthers(int mark, List<Meta> holes) {
    for (Meta meta : kernel.metas().since(mark)) {
      if (meta.isEvar() || meta.olderThan(holes.get(0))) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Proof premise(Local index, Node left, Node right, List<Meta> holes) {
    if (right.head() instanceof Meta function && holes.contains(function)) {
      return kernel.unify(function, Binders.eta(Bind.fun(index, left))) ? Proof.CONVERSION : null;
    }
    return prover.everywhere(index, left, right);
  }
}
