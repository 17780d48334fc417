package asapply.rocq.prove;

import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.Linear;
import asapply.rocq.syntax.Numerals;
import java.util.ArrayList;
import java.util.List;

/**
 * Proves equations between sums of indices. Its terms consist of O, S and + over head normal forms.
 */
final class LinearSums {
  /** A sum, and a proof that another equals it. */
  record Respelled(Node term, Proof proof) {}

  private final Kernel kernel;
  private final Prover prover;

  LinearSums(Kernel kernel, Prover prover) {
    this.kernel = kernel;
    this.prover = prover;
  }

  Node term(Linear linear) {
    return linear.term(kernel);
  }

  Node plus(Node left, Node right) {
    return Numerals.addition(kernel).apply(left, right);
  }

  /** The two must have equal atoms, equally often. */
  Attempt<Proof> equal(Node left, Node right) {
    List<Node> known = new ArrayList<>();
    Respelled a = respell(left, known);
    Respelled b = respell(right, known);
    if (!Linear.of(a.term).minus(Linear.of(b.term)).isZero()
        || !Linear.of(b.term).minus(Linear.of(a.term)).isZero()) {
      return Attempt.unequal();
    }
    Equalities equalities = prover.equalities();
    Proof rest =
        equalities.trans(
            a.term,
            b.term,
            right,
            rearrange(a.term, b.term),
            equalities.sym(right, b.term, b.proof));
    return Attempt.of(equalities.trans(left, a.term, right, a.proof, rest));
  }

  /** Replaces each atom by the known one that it equals. If there is none, it becomes known. */
  Respelled respell(Node sum, List<Node> known) {
    List<Difference> differences = new ArrayList<>();
    Node template = template(sum, known, differences);
    return new Respelled(
        Difference.fill(template, differences, true),
        prover.equalities().congr(template, differences));
  }

  private Node template(Node sum, List<Node> known, List<Difference> differences) {
    if (Linear.isOperator(sum)) {
      return sum.head()
          .apply(
              sum.args().stream().map(operand -> template(operand, known, differences)).toList());
    }
    for (Node atom : known.contains(sum) || isPlain(sum) ? List.<Node>of() : known) {
      if (!isPlain(atom) && prover.equal(sum, atom) instanceof Attempt.Done<Proof> same) {
        Local hole = Local.fresh("y", kernel.typeOf(sum));
        differences.add(
            new Difference(hole, sum, atom, prover.equalities().term(same.value(), sum)));
        return hole;
      }
    }
    if (!known.contains(sum)) {
      known.add(sum);
    }
    return sum;
  }

  /** Whether an atom equals nothing but itself. */
  private boolean isPlain(Node atom) {
    return atom instanceof Local || prover.kinds().bounds().isGap(atom);
  }

  /** For two sums of the very same atoms. */
  Proof rearrange(Node left, Node right) {
    return new Proof(Linear.rearrange(kernel, left, right).evidence());
  }
}
