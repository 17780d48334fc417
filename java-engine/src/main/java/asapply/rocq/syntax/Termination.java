package asapply.rocq.syntax;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Fix;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Keeps computation from going round in circles. A law that might is matched like any other. */
final class Termination {
  private Termination() {}

  static List<FunctionLaw> ensure(Kernel kernel, List<FunctionLaw> laws) {
    Map<Node, List<FunctionLaw.Instance>> rules = new HashMap<>();
    for (FunctionLaw law : laws) {
      if (law.use() == FunctionLaw.Use.COMPUTATION) {
        rules.computeIfAbsent(law.subject(), unused -> new ArrayList<>()).add(law.open(kernel));
      }
    }
    List<FunctionLaw> safe = new ArrayList<>();
    for (FunctionLaw law : laws) {
      boolean loops = law.use() == FunctionLaw.Use.COMPUTATION && !decreases(kernel, law, rules);
      safe.add(
          loops
              ? new FunctionLaw(
                  law.source(),
                  law.proof(),
                  law.statement(),
                  law.flipped(),
                  law.subject(),
                  FunctionLaw.Use.REWRITING)
              : law);
    }
    return safe;
  }

  /** Whether each call on the right that may lead back to the law is smaller than its left side. */
  private static boolean decreases(
      Kernel kernel, FunctionLaw law, Map<Node, List<FunctionLaw.Instance>> rules) {
    FunctionLaw.Instance instance = law.open(kernel);
    return calls(instance.right()).stream()
        .noneMatch(
            call ->
                reaches(kernel, call.head(), law.subject(), rules, new HashSet<>())
                    && !isSmaller(kernel, call, instance.left()));
  }

  /** The index that a function is applied to counts only if the other arguments are of one size. */
  private static boolean isSmaller(Kernel kernel, Node call, Node left) {
    Node index = left instanceof App app ? app.last() : left;
    if (!(left instanceof App whole)
        || !call.head().equals(left.head())
        || !kernel.reducer().whnf(kernel.typeOf(index)).isStandard("nat")) {
      return size(kernel, call) < size(kernel, left);
    }
    boolean applied = call.args().size() == left.args().size();
    int difference =
        size(kernel, applied ? ((App) call).function() : call) - size(kernel, whole.function());
    return difference < 0
        || (difference == 0 && applied && size(kernel, call) < size(kernel, left));
  }

  /** Whether computing or unfolding the one function may call the other. */
  private static boolean reaches(
      Kernel kernel,
      Node from,
      Node to,
      Map<Node, List<FunctionLaw.Instance>> rules,
      Set<Node> seen) {
    if (from.equals(to)) {
      return true;
    }
    if (!seen.add(from)) {
      return false;
    }
    List<Node> next = new ArrayList<>();
    rules.getOrDefault(from, List.of()).forEach(rule -> next.addAll(calls(rule.right())));
    Symbol symbol = from.symbol();
    Node body =
        symbol != null
                && symbol.kind() == Symbol.Nature.CONSTANT
                && !symbol.isStandard(symbol.label())
                && seen.size() < 16
            ? kernel.environment().body(symbol)
            : null;
    if (body != null && !body.contains(Fix.class::isInstance)) {
      next.addAll(calls(body));
    }
    return next.stream().anyMatch(call -> reaches(kernel, call.head(), to, rules, seen));
  }

  private static List<Node> calls(Node term) {
    List<Node> calls = new ArrayList<>();
    boolean named = term.head() instanceof Leaf.Global || term.head() instanceof Local;
    if (named) {
      calls.add(term);
    }
    (named ? term.args() : term.children()).forEach(child -> calls.addAll(calls(child)));
    return calls;
  }

  /** Arguments that only the types need do not count. */
  private static int size(Kernel kernel, Node term) {
    if (!(term.head() instanceof Leaf.Global || term.head() instanceof Local)) {
      return 1 + term.children().stream().mapToInt(child -> size(kernel, child)).sum();
    }
    int size = 1;
    boolean[] dictated = Arguments.dictated(kernel, term);
    for (int i = 0; i < dictated.length; i++) {
      size += dictated[i] ? 0 : size(kernel, term.args().get(i));
    }
    return size;
  }
}
