package asapply.rocq.prove;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import asapply.rocq.syntax.Indices;
import asapply.rocq.syntax.Role;
import asapply.rocq.syntax.Shape;
import asapply.rocq.syntax.UsualNames;
import java.util.List;
import java.util.Objects;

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
  Attempt<Proof> forms(HeadForm x, HeadForm y) {
    List<HeadForm> left = x.spine();
    List<HeadForm> right = y.spine();
    int depth = Math.min(innermost(left), innermost(right));
    if (depth > left.size() || depth > right.size()) {
      return Attempt.unequal();
    }
    HeadForm index = left.get(depth - 1);
    HeadForm other = right.get(depth - 1);
    Attempt<Proof> indices =
        prover.kinds().ofTerm(other.term()).isIndex()
            ? prover.forms(index, other)
            : Attempt.unequal();
    if (!(indices instanceof Attempt.Done<Proof> same)) {
      return indices;
    }
    HeadForm analysis = innermost(left) == depth ? left.get(depth) : right.get(depth);
    Local variable =
        Local.fresh("x", kernel.typer().product(kernel.typeOf(analysis.function())).domain());
    Node a = outside(left, depth, variable);
    Node b = outside(right, depth, variable);
    Attempt<Proof> cases =
        analysis.frame() instanceof Shape.Join
            ? blocks(analysis.term(), index.term(), variable, a, b)
            : split(index.term(), variable, a, b);
    Node function = Bind.fun(variable, b);
    Node middle = Binders.beta(function, index.term());
    Proof moved = equalities.congr(function, index.term(), other.term(), same.value());
    return cases.map(proof -> equalities.trans(x.term(), middle, y.term(), proof, moved));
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
  Attempt<Proof> split(Node index, Local variable, Node left, Node right) {
    Indices indices = Indices.of(kernel, variable.type());
    if (indices == null) {
      return Attempt.unequal();
    }
    Node first = Binders.replace(left, variable, indices.zero());
    return prover
        .equal(first, Binders.replace(right, variable, indices.zero()))
        .map(atZero -> equalities.term(atZero, first))
        .then(
            atZero ->
                along(indices.successor(), variable, left, right)
                    .map(later -> indices.branches(atZero, later)))
        .map(
            branches ->
                new Proof(
                    kernel.cases(index, variable, equalities.statement(left, right), branches)));
  }

  private Attempt<Proof> blocks(Node join, Node index, Local variable, Node left, Node right) {
    Symbol symbol = Objects.requireNonNull(join.symbol());
    Node front = UsualNames.beside(kernel.environment(), symbol, Role.FRONT);
    Node rest = UsualNames.beside(kernel.environment(), symbol, Role.REST);
    Node cases = UsualNames.partition(kernel.environment(), symbol);
    if (front == null || rest == null || cases == null) {
      return Attempt.unequal();
    }
    List<Node> sizes = join.args().subList(1, 3);
    Attempt<Node> first = along(front.apply(sizes), variable, left, right);
    Attempt<Node> second = first.then(unused -> along(rest.apply(sizes), variable, left, right));
    if (!(first instanceof Attempt.Done<Node> onFront
        && second instanceof Attempt.Done<Node> onRest)) {
      return second.blocked();
    }
    Node lemma =
        kernel
            .law("by_blocks")
            .apply(
                ((Bind) onFront.value()).domain(),
                ((Bind) onRest.value()).domain(),
                variable.type())
            .apply(front.apply(sizes), rest.apply(sizes), index, cases.apply(sizes).apply(index))
            .apply(kernel.typeOf(left), Bind.fun(variable, left), Bind.fun(variable, right));
    return Attempt.of(new Proof(lemma.apply(onFront.value(), onRest.value())));
  }

  /** A proof for all y, with {@code injection y} for the variable. */
  private Attempt<Node> along(Node injection, Local variable, Node left, Node right) {
    Local index = Local.fresh("x", kernel.typer().product(kernel.typeOf(injection)).domain());
    Node a = Binders.replace(left, variable, injection.apply(index));
    return prover
        .afresh(index, a, Binders.replace(right, variable, injection.apply(index)))
        .map(proof -> Bind.fun(index, equalities.term(proof, a)));
  }
}
