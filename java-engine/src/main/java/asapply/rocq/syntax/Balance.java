package asapply.rocq.syntax;

import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Node;
import java.util.List;

/** Two numbers, each evaluated to a sum, so that what they share can be cancelled. */
public record Balance(Equal first, Equal second) {
  public static Balance of(TypeKinds kinds, Node first, Node second) {
    return new Balance(sum(kinds, first), sum(kinds, second));
  }

  /** A number as a term of O, S and + over atoms that do not evaluate. */
  public static Equal sum(TypeKinds kinds, Node number) {
    Kernel kernel = kinds.kernel();
    Shape shape = new Evaluator(kinds, Evaluator.Depth.ALL).view(number);
    Equal start = Equal.converts(kernel, number, shape.term());
    if (shape instanceof Shape.Rewritten rewritten && rewritten.obligations().isEmpty()) {
      return new Equal(kernel, number, rewritten.result(), rewritten.proof())
          .then(sum(kinds, rewritten.result()));
    }
    if (!(shape instanceof Shape.Step step)) {
      return start;
    }
    if (step.frame() instanceof Shape.Cons cons) {
      return start.then(select(kinds, step, cons));
    }
    Equal result = start;
    for (int i = 0; Linear.isOperator(step.term()) && i < step.term().args().size(); i++) {
      result = result.then(sum(kinds, step.term().args().get(i)).inside(result.right(), i));
    }
    return result;
  }

  /** Takes the case of a cons, such as {@code pred}, that its index selects. */
  private static Equal select(TypeKinds kinds, Shape.Step step, Shape.Cons cons) {
    Kernel kernel = kinds.kernel();
    Equal index = sum(kinds, step.argument());
    Linear linear = Linear.of(index.right());
    if (linear.numeral() == 0 && !linear.isZero()) {
      return Equal.converts(kernel, step.term(), step.term());
    }
    Node ordered = linear.term(kernel);
    return as(index, ordered)
        .under(step.function())
        .then(sum(kinds, linear.isZero() ? cons.first() : cons.rest().apply(ordered.args())));
  }

  /** The same number as another arrangement of its sum. */
  public static Equal as(Equal sum, Node arrangement) {
    return sum.then(Linear.rearrange(sum.kernel(), sum.right(), arrangement));
  }

  /** What only the first number has. */
  public Linear left() {
    return Linear.of(first.right()).minus(Linear.of(second.right()));
  }

  public Linear right() {
    return Linear.of(second.right()).minus(Linear.of(first.right()));
  }

  /** The two numbers are equal, given that neither has anything left. */
  public Equal equality() {
    return as(first, second.right()).then(second.reversed());
  }

  Linear shared() {
    return Linear.of(first.right()).minus(left());
  }

  /** The arguments {@code m a b l r} of a lemma that cancels. */
  List<Node> parts() {
    Kernel kernel = first.kernel();
    return List.of(
        shared().term(kernel),
        left().term(kernel),
        right().term(kernel),
        first.left(),
        second.left());
  }

  /** Its premises {@code l = m + a} and {@code r = m + b}. */
  List<Node> proofs() {
    Kernel kernel = first.kernel();
    List<Node> parts = parts();
    return List.of(
        as(first, Numerals.sum(kernel, parts.get(0), parts.get(1))).proof(),
        as(second, Numerals.sum(kernel, parts.get(0), parts.get(2))).proof());
  }
}
