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
  Attempt<Instance> use(@Nullable Node law, Node left, @Nullable Node right) {
    if (law == null) {
      return Attempt.unequal();
    }
    try (var trial = kernel.metas().trial()) {
      List<Meta> holes = new ArrayList<>();
      Node type = kernel.open(kernel.typeOf(law), holes);
      boolean fits =
          type.isStandard("eq")
              && kernel.unify(type.args().get(1), left)
              && (right == null || kernel.unify(type.args().get(2), right))
              && !assignsOthers(trial, holes);
      return fits ? provePremises(law, type, holes) : Attempt.unequal();
    }
  }

  /** A law without premises at a right side. The instance holds the left side. */
  Attempt<Instance> backward(@Nullable Node law, Node right) {
    if (law == null) {
      return Attempt.unequal();
    }
    try (var trial = kernel.metas().trial()) {
      List<Meta> holes = new ArrayList<>();
      Node type = kernel.open(kernel.typeOf(law), holes);
      boolean fits =
          kernel.unify(type.args().get(2), right)
              && !Metas.anyOpen(holes)
              && !assignsOthers(trial, holes);
      Proof proof = new Proof(Metas.resolve(law.apply(holes)));
      return fits
          ? Attempt.of(new Instance(Metas.resolve(type.args().get(1)), proof, true))
          : Attempt.unequal();
    }
  }

  private Attempt<Instance> provePremises(Node law, Node type, List<Meta> holes) {
    boolean trivial = true;
    for (Meta hole : holes) {
      Bind premise = hole.isOpen() ? kernel.typer().asProduct(hole.type()) : null;
      if (premise != null && premise.body().isStandard("eq")) {
        Local index = Local.fresh("x", Metas.resolve(premise.domain()));
        Node equation = Metas.resolve(premise.open(index));
        Node left = equation.args().get(1);
        Attempt<Proof> proof = premise(index, left, equation.args().get(2), holes);
        if (!(proof instanceof Attempt.Done<Proof> done)) {
          return proof.blocked();
        }
        trivial &= done.value().isConversion();
        kernel.metas().assign(hole, Bind.fun(index, prover.equalities().term(done.value(), left)));
      }
    }
    Node proof = Metas.resolve(law.apply(holes));
    return Attempt.of(new Instance(Metas.resolve(type.args().get(2)), new Proof(proof), trivial));
  }

  /** The user's own metas must stay open. */
  private static boolean assignsOthers(Metas.Trial trial, List<Meta> holes) {
    for (Meta meta : trial.assigned()) {
      if (meta.isEvar() || meta.olderThan(holes.get(0))) {
        return true;
      }
    }
    return false;
  }

  private Attempt<Proof> premise(Local index, Node left, Node right, List<Meta> holes) {
    if (right.head() instanceof Meta function && holes.contains(function)) {
      return kernel.unify(function, Binders.eta(Bind.fun(index, left)))
          ? Prover.CONVERTS
          : Attempt.unequal();
    }
    return prover.everywhere(index, left, right);
  }
}
