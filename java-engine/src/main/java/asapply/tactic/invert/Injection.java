package asapply.tactic.invert;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Reducer;
import asapply.rocq.kernel.Symbol;
import java.util.ArrayList;
import java.util.List;

/**
 * Takes an equation between constructors apart. Rocq's {@code injection} would also simplify the
 * parts, and so leave instances and bare fixpoints where the user expects substitutions.
 */
final class Injection {
  /** An equation between two parts, and its proof. */
  record Part(Node left, Node right, Node proof) {}

  private final Kernel kernel;
  private final Node congruence;

  Injection(Kernel kernel) {
    this.kernel = kernel;
    this.congruence = kernel.law("congr1");
  }

  /** The equations between the outermost parts that differ. The sides must not clash. */
  List<Part> parts(Part whole) {
    if (kernel.convertible(whole.left(), whole.right())) {
      return List.of();
    }
    Node left = kernel.reducer().whnf(whole.left());
    Node right = kernel.reducer().whnf(whole.right());
    if (!isInjective(left) || !left.head().equals(right.head())) {
      return List.of(whole);
    }
    Node type = kernel.typeOf(left);
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < Reducer.fields(left).size(); i++) {
      Node a = Reducer.fields(left).get(i);
      Node proof =
          congruence.apply(kernel.typeOf(a), type, projection(left, i), left, right, whole.proof());
      parts.addAll(parts(new Part(a, Reducer.fields(right).get(i), proof)));
    }
    return parts;
  }

  /** Whether it is a constructor whose type has no indices, and whose fields are independent. */
  boolean isInjective(Node term) {
    if (!CaseSplits.isConstructed(term)) {
      return false;
    }
    Node type = kernel.reducer().whnf(kernel.typeOf(term));
    Node signature = kernel.typeOf(term.head().apply(Reducer.parameters(term)));
    for (; signature instanceof Bind field; signature = field.open(field.variable())) {
      if (field.dependent()) {
        return false;
      }
    }
    return type.hasHead(Symbol.Kind.INDUCTIVE)
        && Reducer.fields(type).isEmpty()
        && !kernel.typer().isProposition(type);
  }

  /** The function that gives a field of this constructor, and the sample's for any other. */
  private Node projection(Node sample, int position) {
    Node otherwise = Reducer.fields(sample).get(position);
    Local whole = Local.fresh("t", kernel.typeOf(sample));
    List<Node> branches = new ArrayList<>();
    for (Node constructor : kernel.constructors(whole.type())) {
      List<Local> fields = kernel.typer().telescope(kernel.typeOf(constructor));
      boolean same = constructor.head().equals(sample.head());
      branches.add(Bind.fun(fields, same ? fields.get(position) : otherwise));
    }
    Node cases =
        kernel.cases(whole, Local.fresh("", whole.type()), kernel.typeOf(otherwise), branches);
    return Bind.fun(whole, cases);
  }
}
