package asapply.rocq.prove;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.Shape;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Applies a registered law to one side of an equation that the σ-laws alone do not prove. */
final class RegisteredSteps {
  /** How many laws may be applied on the way to one subterm. */
  private static final int DEPTH = 8;

  private final Prover prover;
  private final LawOracle oracle;
  private final Set<List<Node>> open = new HashSet<>();

  RegisteredSteps(Prover prover, LawOracle oracle) {
    this.prover = prover;
    this.oracle = oracle;
  }

  @Nullable Proof equal(HeadForm x, HeadForm y) {
    List<Node> goal = List.of(x.term(), y.term());
    if (prover.kinds().laws().isEmpty() || open.size() >= DEPTH || !open.add(goal)) {
      return null;
    }
    Proof proof = from(x, y.term());
    Proof back = proof != null ? null : from(y, x.term());
    open.remove(goal);
    return back != null ? prover.equalities().sym(y.term(), x.term(), back) : proof;
  }

  private @Nullable Proof from(HeadForm side, Node other) {
    List<HeadForm> spine = side.spine();
    for (int i = 0; i < spine.size(); i++) {
      Node subject = spine.get(i).term();
      if (i < spine.size() - 1 && spine.get(i).frame() instanceof Shape.Act) {
        continue;
      }
      Local hole = Local.fresh("y", prover.kinds().kernel().typeOf(subject));
      Node body = hole;
      for (HeadForm outer : spine.subList(i + 1, spine.size())) {
        body = Binders.beta(outer.function(), body);
      }
      Node context = Bind.fun(hole, body);
      for (LawOracle.Use use : oracle.uses(subject, context, other)) {
        Proof proof = through(use, subject, context, other);
        if (proof != null) {
          return proof;
        }
      }
    }
    return null;
  }

  private @Nullable Proof through(LawOracle.Use use, Node subject, Node context, Node other) {
    Equalities equalities = prover.equalities();
    Proof before = prover.equal(subject, use.left());
    Node next = Binders.beta(context, use.right());
    Proof after = before == null ? null : prover.equal(next, other);
    if (before == null || after == null) {
      return null;
    }
    Proof inside =
        equalities.trans(subject, use.left(), use.right(), before, new Proof(use.proof()));
    return equalities.trans(
        Binders.beta(context, subject),
        next,
        other,
        equalities.congr(context, subject, use.right(), inside),
        after);
  }
}
