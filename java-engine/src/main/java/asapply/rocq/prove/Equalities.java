package asapply.rocq.prove;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Match;
import asapply.rocq.kernel.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The rules of equality, as terms. Each leaves out the steps that are conversions. */
public final class Equalities {
  private final Kernel kernel;

  public Equalities(Kernel kernel) {
    this.kernel = kernel;
  }

  private Node eq() {
    return Binders.conclusion(kernel.typeOf(kernel.law("refl"))).head();
  }

  public Node statement(Node left, Node right) {
    return eq().apply(kernel.typeOf(left), left, right);
  }

  Node term(Proof proof, Node left) {
    return proof.term() != null
        ? proof.term()
        : kernel.law("refl").apply(kernel.typeOf(left), left);
  }

  Proof sym(Node left, Node right, Proof proof) {
    return proof.term() == null ? proof : new Proof(sym(left, right, proof.term()));
  }

  public Node sym(Node left, Node right, Node proof) {
    return kernel.law("sym").apply(kernel.typeOf(left), left, right, proof);
  }

  Proof trans(Node a, Node b, Node c, Proof first, Proof second) {
    if (first.term() == null || second.term() == null) {
      return first.term() == null ? second : first;
    }
    return new Proof(
        kernel.law("trans").apply(kernel.typeOf(a), a, b, c, first.term(), second.term()));
  }

  Proof congr(Node function, Node left, Node right, Proof proof) {
    return proof.term() == null ? proof : new Proof(congr(function, left, right, proof.term()));
  }

  /** {@code function left = function right}. */
  public Node congr(Node function, Node left, Node right, Node proof) {
    Node result = kernel.typeOf(function.apply(left));
    return kernel.law("congr1").apply(result, kernel.typeOf(left), function, left, right, proof);
  }

  /** The template with the left sides of the differences equals it with the right sides. */
  Proof congr(Node template, List<Difference> differences) {
    if (differences.isEmpty()) {
      return Proof.CONVERSION;
    }
    int count = differences.size();
    if (count > 3) {
      List<Difference> front = differences.subList(0, count / 2);
      List<Difference> back = differences.subList(count / 2, count);
      Node before = Difference.fill(template, back, false);
      Node after = Difference.fill(template, front, true);
      return trans(
          Difference.fill(before, front, false),
          Difference.fill(before, front, true),
          Difference.fill(after, back, true),
          congr(before, front),
          congr(after, back));
    }
    List<Node> args = new ArrayList<>(List.of(kernel.typeOf(template)));
    List<Local> holes = new ArrayList<>();
    for (Difference difference : differences) {
      args.add(difference.hole().type());
      holes.add(difference.hole());
    }
    args.add(Bind.fun(holes, template));
    differences.forEach(d -> args.addAll(List.of(d.left(), d.right(), d.proof())));
    return new Proof(kernel.law("congr" + count).apply(args));
  }

  /** Takes a proof of the statement with the left side in the hole to one with the right side. */
  public Node rewrite(Node statement, Difference difference, Node proof) {
    Local equation = Local.fresh("", statement(difference.left(), difference.hole()));
    return rewrite(statement, equation, difference.proof(), proof);
  }

  /** The same, for a statement in the variables y and {@code variable : _ = y}. */
  Node rewrite(Node statement, Local variable, Node equation, Node proof) {
    Local right = (Local) variable.type().args().get(2);
    Node predicate = Bind.fun(List.of(right, variable), statement);
    return Match.of(Objects.requireNonNull(eq().symbol()), predicate, equation, List.of(proof));
  }
}
