package asapply.rocq.syntax;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.Shape.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Recognises {@code upn k σ}, {@code Nat.iter k up σ} and a user's own recursion by what they
 * compute, and rewrites them to a splice of the variables with a shifted σ.
 */
public final class Iterations {
  /** A function that lifts one of its arguments as often as another says. */
  public record Iteration(Node function, int count, int base) {
    /** The same function at another count and base. */
    public Node at(Node newCount, Node newBase) {
      List<Node> args = new ArrayList<>(function.args());
      args.set(count, newCount);
      args.set(base, newBase);
      return function.head().apply(args);
    }
  }

  private final TypeKinds kinds;
  private final Kernel kernel;

  Iterations(TypeKinds kinds) {
    this.kinds = kinds;
    this.kernel = kinds.kernel();
  }

  /**
   * Null unless the term is an iterated lift at an index.
   *
   * @param asWritten whether a lifted identity stays, as it does under {@code asimpl}
   * @param numerals whether a count that is a numeral is taken too, and not left to evaluation
   */
  Shape.@Nullable Rewritten rewrite(App term, boolean asWritten, boolean numerals) {
    List<Node> args = term.args();
    if (args.size() < 3 || !isNumber(term.last())) {
      return null;
    }
    for (int count = 0; count < args.size() - 1; count++) {
      Node amount = args.get(count);
      if (isNumber(amount) && (numerals || !Numerals.isLiteral(amount))) {
        for (int base = args.size() - 2; base >= 0; base--) {
          Shape.Rewritten found =
              base != count
                      && isBase(args.get(base), term)
                      && !(asWritten && !Numerals.isLiteral(amount) && isIdentity(args.get(base)))
                  ? rewrite(term, new Iteration(term.function(), count, base))
                  : null;
          if (found != null) {
            return found;
          }
        }
      }
    }
    return null;
  }

  private boolean isIdentity(Node function) {
    Local x = kernel.typer().product(kernel.typeOf(function)).variable();
    return new Evaluator(kinds, Evaluator.Depth.PRIMITIVES).view(function.apply(x))
            instanceof Step step
        && step.frame() instanceof Shape.Variable
        && step.argument().equals(x);
  }

  private boolean isNumber(Node term) {
    return kernel.knowsTypeOf(term) && kernel.reducer().whnf(kernel.typeOf(term)).isStandard("nat");
  }

  private boolean isBase(Node argument, App term) {
    TypeKind kind = kinds.ofTerm(argument);
    return kind.function()
        && kind.sort().hasVariables()
        && kind.equals(kinds.ofTerm(term.function()));
  }

  private Shape.@Nullable Rewritten rewrite(App term, Iteration iteration) {
    Node count = term.args().get(iteration.count());
    Node base = term.args().get(iteration.base());
    Node nat = kernel.reducer().whnf(kernel.typeOf(count));
    Indices indices = Objects.requireNonNull(Indices.of(kernel, nat));
    Local k = Local.fresh("k", nat);
    Local sigma = Local.fresh("sigma", kernel.typeOf(base));
    Node lift = lift(iteration, indices, k, sigma);
    if (lift == null) {
      return null;
    }
    Local x = Local.fresh("x", nat);
    Local t = Local.fresh("t", kernel.typeOf(term));
    Evaluator evaluator = new Evaluator(kinds, Evaluator.Depth.ALL);
    Node atZero = Binders.beta(lift, List.of(sigma, indices.zero()));
    Node front = variables(evaluator, atZero, indices.zero(), x);
    Node next =
        Binders.beta(lift, List.of(sigma, front == null ? x : indices.successor().apply(x)));
    Node shifted = shifted(evaluator, next, sigma.apply(x), t, k);
    if (shifted == null || (front != null && !k.occursIn(shifted))) {
      return null;
    }
    Node shift = Bind.fun(List.of(k, t), shifted);
    Local y = Local.fresh("x", nat);
    Node rest = Bind.fun(y, Binders.beta(shift, List.of(count, base.apply(y))));
    Node iterated = Bind.fun(k, iteration.at(k, base));
    Node proof =
        kernel
            .law(front == null ? "iterate_shift" : "iterate_splice")
            .apply(t.type(), lift, iterated, base, shift);
    Node result = Binders.beta(rest, term.last());
    if (front != null) {
      kinds.usage().saw(kinds.ofTerm(term).sort(), iteration);
      proof = proof.apply(Bind.fun(x, front));
      result = kernel.law("splice").apply(t.type(), count, Bind.fun(x, front), rest, term.last());
    }
    List<Local> obligations = kernel.typer().telescope(kernel.typeOf(proof));
    obligations = obligations.subList(0, obligations.size() - 2);
    return new Shape.Rewritten(
        term, result, proof.apply(obligations).apply(count, term.last()), obligations);
  }

  /** The function that one more round applies to the result of the others. */
  private @Nullable Node lift(Iteration iteration, Indices indices, Local k, Local sigma) {
    Node fewer = kernel.reducer().core(iteration.at(k, sigma));
    Node more = kernel.reducer().core(iteration.at(indices.successor().apply(k), sigma));
    for (Node before = fewer;
        before != null && more != null;
        before = kernel.reducer().unfold(before)) {
      more = kernel.reducer().unfold(more);
      Local others = Local.fresh("sigma", sigma.type());
      Node body = more == null ? sigma : more.replace(before, others);
      if (others.occursIn(body) && !k.occursIn(body) && !sigma.occursIn(body)) {
        return kernel.convertible(iteration.at(indices.zero(), sigma), sigma)
            ? Bind.fun(others, body)
            : null;
      }
    }
    return null;
  }

  /** The variable or index x, if the term is the one for 0. */
  private static @Nullable Node variables(Evaluator evaluator, Node term, Node zero, Node x) {
    Shape shape = evaluator.viewReduced(term);
    if (shape instanceof Step step && step.frame() instanceof Shape.Variable) {
      return variables(evaluator, step.argument(), zero, x) == null
          ? null
          : step.function().apply(x);
    }
    return shape instanceof Shape.Zero ? x : null;
  }

  /** The term, which shifts the entry by one or not at all, as it would shift t by k. */
  private @Nullable Node shifted(Evaluator evaluator, Node term, Node entry, Node t, Local k) {
    Shape shape = evaluator.viewReduced(term);
    if (shape.term().equals(entry)) {
      return t;
    }
    if (!(shape instanceof Step step)) {
      return null;
    }
    if (step.frame() instanceof Shape.Successor) {
      return evaluator.viewReduced(step.argument()).term().equals(entry)
          ? Numerals.sum(kernel, k, t)
          : null;
    }
    Node inner = shifted(evaluator, step.argument(), entry, t, k);
    if (inner == null || !(step.frame() instanceof Shape.Act act)) {
      return inner != null && step.frame() instanceof Shape.Variable
          ? step.function().apply(inner)
          : null;
    }
    List<Node> args = step.function().args();
    Node function =
        step.function().head().apply(args.subList(0, args.size() - act.functions().size()));
    for (Node component : act.functions()) {
      Local y = kernel.typer().product(kernel.typeOf(component)).variable();
      Node body = shifted(evaluator, component.apply(y), y, y, k);
      if (body == null) {
        return null;
      }
      function = function.apply(Bind.fun(y, body));
    }
    return function.apply(inner);
  }
}
