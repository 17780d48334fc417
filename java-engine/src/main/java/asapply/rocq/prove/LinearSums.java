package asapply.rocq.prove;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.Indices;
import asapply.rocq.syntax.Numerals;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Proves equations between sums of indices. Its terms consist of O, S and + over head normal forms.
 */
final class LinearSums {
  /** A numeral plus some atoms. */
  record Linear(int numeral, List<Node> atoms) {
    boolean isZero() {
      return numeral == 0 && atoms.isEmpty();
    }

    Linear minus(Linear other) {
      List<Node> left = new ArrayList<>(atoms);
      other.atoms.forEach(left::remove);
      return new Linear(Math.max(numeral - other.numeral, 0), left);
    }
  }

  /** A sum, and a proof that another equals it. */
  record Respelled(Node term, Proof proof) {}

  private final Kernel kernel;
  private final Prover prover;

  LinearSums(Kernel kernel, Prover prover) {
    this.kernel = kernel;
    this.prover = prover;
  }

  static Linear linear(Node sum) {
    List<Node> atoms = new ArrayList<>();
    return new Linear(collect(sum, atoms), atoms);
  }

  private static int collect(Node sum, List<Node> atoms) {
    if (!isOperator(sum)) {
      atoms.add(sum);
      return 0;
    }
    int numeral = sum.isStandard("S") ? 1 : 0;
    for (Node operand : sum.args()) {
      numeral += collect(operand, atoms);
    }
    return numeral;
  }

  private static boolean isOperator(Node term) {
    return term.isStandard("O")
        || (term.isStandard("S") && term instanceof App)
        || Numerals.isSum(term);
  }

  Indices numbers() {
    Node nat = kernel.typer().product(kernel.typeOf(Numerals.addition(kernel))).domain();
    return Objects.requireNonNull(Indices.of(kernel, nat));
  }

  /** The successors stand outside, so that a cons can see them. */
  Node term(Linear linear) {
    Node sum = linear.atoms.isEmpty() ? numbers().zero() : linear.atoms.get(0);
    for (int i = 1; i < linear.atoms.size(); i++) {
      sum = plus(sum, linear.atoms.get(i));
    }
    for (int i = 0; i < linear.numeral; i++) {
      sum = numbers().successor().apply(sum);
    }
    return sum;
  }

  Node plus(Node left, Node right) {
    return Numerals.addition(kernel).apply(left, right);
  }

  /** The two must have equal atoms, equally often. */
  Attempt<Proof> equal(Node left, Node right) {
    List<Node> known = new ArrayList<>();
    Respelled a = respell(left, known);
    Respelled b = respell(right, known);
    if (!linear(a.term).minus(linear(b.term)).isZero()
        || !linear(b.term).minus(linear(a.term)).isZero()) {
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
    if (isOperator(sum)) {
      return sum.head()
          .apply(
              sum.args().stream().map(operand -> template(operand, known, differences)).toList());
    }
    for (Node atom : known.contains(sum) || sum instanceof Local ? List.<Node>of() : known) {
      if (!(atom instanceof Local) && prover.equal(sum, atom) instanceof Attempt.Done<Proof> same) {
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

  /** For two sums of the very same atoms. */
  Proof rearrange(Node left, Node right) {
    if (left.equals(right)) {
      return Proof.CONVERSION;
    }
    List<Node> atoms = new ArrayList<>();
    Node a = reify(left, atoms);
    Node b = reify(right, atoms);
    Node lemma = kernel.law("sum_eq");
    Node lists = kernel.typer().product(kernel.typeOf(lemma)).domain();
    List<Node> constructors = kernel.constructors(lists);
    Node list = constructors.get(0);
    for (int i = atoms.size() - 1; i >= 0; i--) {
      list = constructors.get(1).apply(atoms.get(i), list);
    }
    Node same =
        kernel.law("refl").apply(lists, kernel.law("coefficients").apply(a, constructors.get(0)));
    return new Proof(lemma.apply(list, a, b, same));
  }

  private Node reify(Node sum, List<Node> atoms) {
    if (isOperator(sum)) {
      String label = sum.isStandard("O") ? "Zero" : sum.isStandard("S") ? "Succ" : "Plus";
      return kernel
          .law(label)
          .apply(sum.args().stream().map(operand -> reify(operand, atoms)).toList());
    }
    if (!atoms.contains(sum)) {
      atoms.add(sum);
    }
    return kernel.law("Atom").apply(term(new Linear(atoms.indexOf(sum), List.of())));
  }
}
