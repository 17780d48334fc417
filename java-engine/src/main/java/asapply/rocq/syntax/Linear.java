package asapply.rocq.syntax;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Node;
import java.util.ArrayList;
import java.util.List;

/** A numeral plus some atoms: what a term of O, S and + comes to. */
public record Linear(int numeral, List<Node> atoms) {
  public static Linear of(Node sum) {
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

  public static boolean isOperator(Node term) {
    return term.isStandard("O")
        || (term.isStandard("S") && term instanceof App)
        || Numerals.isSum(term);
  }

  public boolean isZero() {
    return numeral == 0 && atoms.isEmpty();
  }

  /** What is left once all that it shares with the other is taken away. */
  public Linear minus(Linear other) {
    List<Node> left = new ArrayList<>(atoms);
    other.atoms.forEach(left::remove);
    return new Linear(Math.max(numeral - other.numeral, 0), left);
  }

  /** The successors stand outside, so that a cons can see them. */
  public Node term(Kernel kernel) {
    Indices numbers = Numerals.constructors(kernel);
    Node sum = atoms.isEmpty() ? numbers.zero() : atoms.get(0);
    for (int i = 1; i < atoms.size(); i++) {
      sum = Numerals.sum(kernel, sum, atoms.get(i));
    }
    for (int i = 0; i < numeral; i++) {
      sum = numbers.successor().apply(sum);
    }
    return sum;
  }

  /** For two sums of the very same atoms. */
  public static Equal rearrange(Kernel kernel, Node left, Node right) {
    if (left.equals(right)) {
      return Equal.converts(kernel, left, right);
    }
    List<Node> atoms = new ArrayList<>();
    Node a = reify(kernel, left, atoms);
    Node b = reify(kernel, right, atoms);
    Node lemma = kernel.law("sum_eq");
    Node lists = kernel.typer().product(kernel.typeOf(lemma)).domain();
    List<Node> constructors = kernel.constructors(lists);
    Node list = constructors.get(0);
    for (int i = atoms.size() - 1; i >= 0; i--) {
      list = constructors.get(1).apply(atoms.get(i), list);
    }
    Node same =
        kernel.law("refl").apply(lists, kernel.law("coefficients").apply(a, constructors.get(0)));
    return new Equal(kernel, left, right, lemma.apply(list, a, b, same));
  }

  private static Node reify(Kernel kernel, Node sum, List<Node> atoms) {
    if (isOperator(sum)) {
      String label = sum.isStandard("O") ? "Zero" : sum.isStandard("S") ? "Succ" : "Plus";
      return kernel
          .law(label)
          .apply(sum.args().stream().map(operand -> reify(kernel, operand, atoms)).toList());
    }
    if (!atoms.contains(sum)) {
      atoms.add(sum);
    }
    return kernel.law("Atom").apply(Numerals.literal(kernel, atoms.indexOf(sum)));
  }
}
