package asapply.rocq.prove;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Proves an equation that ends in {@code up σ x} by the syntax's own lemma about that lift. Under k
 * binders this takes k lemmas, where cases on x would take k splits with ever longer shifts.
 */
final class LiftLaws {
  private static final List<String> OF_SUBSTITUTIONS =
      List.of("up_subst_ren", "up_subst_subst", "up_ren_subst", "upExt", "rinstInst_up");
  private static final List<String> OF_RENAMINGS = List.of("up_ren_ren", "upExtRen");

  private final Kernel kernel;
  private final Equalities equalities;
  private final LawInstantiator laws;

  LiftLaws(Kernel kernel, Equalities equalities, LawInstantiator laws) {
    this.kernel = kernel;
    this.equalities = equalities;
    this.laws = laws;
  }

  Attempt<Proof> equal(Node a, Node b) {
    if (isLift(b)) {
      return towards(a, b);
    }
    return isLift(a) ? towards(b, a).map(proof -> equalities.sym(b, a, proof)) : Attempt.unequal();
  }

  private static boolean isLift(Node term) {
    Symbol symbol = term.symbol();
    return term instanceof App
        && symbol != null
        && !symbol.label().equals("up_ren")
        && (symbol.label().startsWith("up_") || symbol.label().startsWith("upRen_"));
  }

  private Attempt<Proof> towards(Node other, Node lifted) {
    Symbol lift = Objects.requireNonNull(lifted.symbol());
    String sorts = lift.label().substring(lift.label().indexOf('_'));
    for (String name : lift.label().startsWith("up_") ? OF_SUBSTITUTIONS : OF_RENAMINGS) {
      Node law = kernel.environment().sibling(lift, name + sorts);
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
