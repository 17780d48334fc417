package asapply.rocq.prove;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import asapply.rocq.syntax.Role;
import asapply.rocq.syntax.Roles;
import asapply.rocq.syntax.TypeKinds;
import asapply.rocq.syntax.UsualNames;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;

/**
 * Proves an equation that ends in {@code up σ x} by the syntax's own lemma about that lift. Under k
 * binders this takes k lemmas, where cases on x would take k splits with ever longer shifts.
 */
final class LiftLaws {
  private final Roles roles;

  private final Kernel kernel;
  private final Equalities equalities;
  private final LawInstantiator laws;

  LiftLaws(TypeKinds kinds, Equalities equalities, LawInstantiator laws) {
    this.roles = kinds.roles();
    this.kernel = kinds.kernel();
    this.equalities = equalities;
    this.laws = laws;
  }

  Attempt<Proof> equal(Node a, Node b) {
    if (isLift(b)) {
      return towards(a, b);
    }
    return isLift(a) ? towards(b, a).map(proof -> equalities.sym(b, a, proof)) : Attempt.unequal();
  }

  private boolean isLift(Node term) {
    return term instanceof App && roles.of(term) == Role.LIFT;
  }

  private Attempt<Proof> towards(Node other, Node lifted) {
    Symbol lift = Objects.requireNonNull(lifted.symbol());
    for (String name : UsualNames.lawsOfLift(lift)) {
      Node law = kernel.environment().sibling(lift, name);
      Attempt<Proof> proof =
          laws.use(law, other, lifted)
              .map(LawInstantiator.Instance::proof)
              .filter(found -> isComplete(found, other, lifted));
      if (proof.isDone()) {
        return proof;
      }
    }
    return Attempt.unequal();
  }

  /** Whether the two sides have determined all of the lemma's arguments. */
  private static boolean isComplete(Proof proof, Node left, Node right) {
    Set<Meta> open = new HashSet<>();
    Metas.forEachOpen(Objects.requireNonNull(proof.term()), open::add);
    Metas.forEachOpen(left, open::remove);
    Metas.forEachOpen(right, open::remove);
    return open.isEmpty();
  }
}
