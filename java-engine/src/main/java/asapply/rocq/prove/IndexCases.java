package asapply.rocq.prove;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import asapply.rocq.syntax.Indices;
import asapply.rocq.syntax.Shape;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Proves an equation by cases on the index that a cons or a block is stuck on. */
final class IndexCases {
  private final Kernel kernel;
  private final Prover prover;
  private final Equalities equalities;

  IndexCases(Kernel kernel, Prover prover) {
    this.kernel = kernel;
    this.prover = prover;
    this.equalities = new Equalities(kernel);
  }

  static boolean isStuck(HeadForm form) {
    for (HeadForm each = form; each != null; each = each.inner()) {
      if (analyses(each)) {
        return true;
      }
    }
    return false;
  }

  private static boolean analyses(HeadForm form) {
    return form.frame() instanceof Shape.Cons || form.frame() instanceof Shape.Join;
  }

  /** Below the innermost analysis, σ-equal forms agree step by step. That part is generalised. */
  @Nullable Proof forms(HeadForm x, HeadForm y) {
    List<HeadForm> left = x.spine();
    List<HeadForm> right = y.spine();
    int depth = Math.min(innermost(left), innermost(right));
    if (depth > left.size() || depth > right.size()) {
      return null;
    }
    HeadForm index = left.get(depth - 1);
    HeadForm other = right.get(depth - 1);
    Proof same = prover.kinds().ofTerm(other.term()).isIndex() ? prover.forms(index, other) : null;
    if (same == null) {
      return null;
    }
    HeadForm analysis = innermost(left) == depth ? left.get(depth) : right.get(depth);
    Local variable =
        Local.fresh("x", kernel.typer().product(kernel.typeOf(analysis.function())).domain());
    Node a = outside(left, depth, variable);
    Node b = outside(right, depth, variable);
    Proof proof =
        analysis.frame() instanceof Shape.Join
            ? blocks(analysis.term(), index.term(), variable, a, b)
            : split(index.term(), variable, a, b);
    if (proof == null) {
      return null;
    }
    Node function = Bind.fun(variable, b);
    Proof moved = equalities.congr(function, index.term(), other.term(), same);
    return equalities.trans(x.term(), Binders.beta(function, index.term()), y.term(), proof, moved);
  }

  private static int innermost(List<HeadForm> spine) {
    for (int i = 0; i < spine.size(); i++) {
      if (analyses(spine.get(i))) {
        return i;
      }
    }
    return Integer.MAX_VALUE;
  }

  private static Node outside(List<HeadForm> spine, int depth, Node index) {
    Node term = index;
    for (HeadForm form : spine.subList(depth, spine.size())) {
      term = Binders.beta(form.function(), term);
    }
    return term;
  }

  /** Proves {@code left = right}, with the index for the variable, at 0 and at a successor. */
  @Nullable Proof split(Node index, Local variable, Node left, Node right) {
    Indices indices = Indices.of(kernel, variable.type());
    if (indices == null) {
      return null;
    }
    Node first = Binders.replace(left, variable, indices.zero());
    Proof atZero = prover.equal(first, Binders.replace(right, variable, indices.zero()));
    Node later = atZero == null ? null : along(indices.successor(), variable, left, right);
    if (atZero == null || later == null) {
      return null;
    }
    List<Node> branches = indices.branches(equalities.term(atZero, first), later);
    return new Proof(kernel.cases(index, variable, equalities.statement(left, right), branches));
  }

  private @Nullable Proof blocks(Node join, Node index, Local variable, Node left, Node right) {
    Symbol symbol = Objects.requireNonNull(join.symbol());
    Node front = kernel.environment().sibling(symbol, "zero_p");
    Node rest = kernel.environment().sibling(symbol, "shift_p");
    Node cases = kernel.environment().sibling(symbol, "destruct_fin");
    if (front == null || rest == null || cases == null) {
      return null;
    }
    List<Node> sizes = join.args().subList(1, 3);
    Node onFront = along(front.apply(sizes), variable, left, right);
    Node onRest = onFront == null ? null : along(rest.apply(sizes), variable, left, right);
    if (onFront == null || onRest == null) {
      return null;
    }
    return new Proof(
        kernel
            .law("by_blocks")
            .apply(
                ((Bind) onFront).domain(),
                ((Bind) onRest).domain(),
                variable.type(),
                front.apply(sizes),
                rest.apply(sizes),
                index,
                cases.apply(sizes).apply(index),
                kernel.typeOf(left),
                Bind.fun(variable, left),
                Bind.fun(variable, right),
                onFront,
                onRest));
  }

  /** A proof for all y, with {@code injection y} for the variable. */
  private @Nullable Node along(Node injection, Local variable, Node left, Node right) {
    Local index = Local.fresh("x", kernel.typer().product(kernel.typeOf(injection)).domain());
    Node a = Binders.replace(left, variable, injection.apply(index));
    Proof proof = prover.afresh(index, a, Binders.replace(right, variable, injection.apply(index)));
    return proof == null ? null : Bind.fun(index, equalities.term(proof, a));
  }
}
