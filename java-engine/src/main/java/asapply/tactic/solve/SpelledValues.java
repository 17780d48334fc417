package asapply.tactic.solve;

import asapply.calculus.Expr;
import asapply.calculus.Unknown;
import asapply.match.Equation;
import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Reducer;
import asapply.rocq.syntax.Evaluator;
import asapply.rocq.syntax.Shape;
import asapply.rocq.syntax.TypeKinds;
import asapply.rocq.translate.NormalFormReader;
import asapply.tactic.align.Aligner;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The terms that stand opposite each meta, where two terms agree up to conversion. They are the
 * values that {@code eapply} would find, in the spelling that {@code eassumption} will need.
 */
final class SpelledValues {
  private final Evaluator evaluator;
  private final Kernel kernel;
  private final List<Aligner.Pair> pairs;
  private final Map<Meta, List<Node>> terms = new LinkedHashMap<>();

  private final Set<Node> evaluated = new HashSet<>();

  SpelledValues(Evaluator evaluator, List<Aligner.Pair> pairs) {
    this.evaluator = evaluator;
    this.pairs = pairs;
    this.kernel = evaluator.kinds().kernel();
    pairs.forEach(pair -> compare(pair.pattern(), pair.target()));
  }

  Map<Meta, List<Node>> all() {
    return terms;
  }

  List<Node> of(Meta meta) {
    return terms.getOrDefault(meta, List.of());
  }

  /** The first value of each unknown, as equations. */
  List<Equation> hints(NormalFormReader reader, List<Unknown> unknowns) {
    List<Equation> hints = new ArrayList<>();
    terms.forEach(
        (meta, values) -> {
          Expr unknown = reader.read(meta);
          if (unknown.headAtom() instanceof Unknown own && unknowns.contains(own)) {
            hints.add(new Equation(unknown, reader.read(values.get(0)), Equation.HINT));
          }
        });
    return hints;
  }

  /**
   * Fixes the domain of an unknown function on terms, since the sorts of other unknowns depend on
   * it. It is the type that the goal shows, or else that of the values, as for a substitution.
   */
  void settleTypes() {
    TypeKinds kinds = evaluator.kinds();
    List<Meta> open = new ArrayList<>();
    for (Aligner.Pair pair : pairs) {
      if (!(kernel.reducer().core(pair.target()) instanceof Meta)) {
        Metas.forEachOpen(pair.pattern(), open::add);
      }
    }
    for (Meta meta : open) {
      if (kernel.reducer().core(meta.type()) instanceof Bind type
          && !type.dependent()
          && kernel.reducer().core(type.domain()) instanceof Meta domain
          && kinds.of(type.body()).holdsVariables()) {
        kernel.unify(domain, of(domain).isEmpty() ? type.body() : of(domain).get(0));
      }
    }
  }

  /** Whether the term came from pushing a substitution into a constructor. */
  boolean isEvaluated(Node term) {
    return evaluated.contains(term);
  }

  private void compare(Node pattern, Node target) {
    if (!pattern.hasMetas() && !target.hasMetas()) {
      return;
    }
    Node a = kernel.reducer().core(pattern);
    Node b = kernel.reducer().core(target);
    if (a instanceof Meta || b instanceof Meta) {
      suggest(a, target);
      suggest(b, pattern);
    } else if (a instanceof App
        && a.head().equals(b.head())
        && a.args().size() == b.args().size()) {
      all(a.args(), b.args());
    } else if (kernel.typer().asProduct(kernel.typeOf(b)) == null) {
      shapes(evaluator.view(a), evaluator.view(b));
    }
  }

  private void shapes(Shape a, Shape b) {
    if (a instanceof Shape.Step x && b instanceof Shape.Step y && sameFrame(x.frame(), y.frame())) {
      compare(x.function(), y.function());
      compare(x.argument(), y.argument());
      return;
    }
    Node left = kernel.reducer().whnf(a.term());
    Node right = kernel.reducer().whnf(b.term());
    if (left.head().equals(right.head()) && left.args().size() == right.args().size()) {
      if (!left.equals(a.term())) {
        evaluated.addAll(left.args());
      }
      if (!right.equals(b.term())) {
        evaluated.addAll(right.args());
      }
      all(Reducer.fields(left), Reducer.fields(right));
    }
  }

  private static boolean sameFrame(Shape.Frame a, Shape.Frame b) {
    return (a instanceof Shape.Act x && b instanceof Shape.Act y)
        ? x.action() == y.action()
        : a.getClass() == b.getClass();
  }

  private void all(List<Node> patterns, List<Node> targets) {
    for (int i = 0; i < patterns.size(); i++) {
      compare(patterns.get(i), targets.get(i));
    }
  }

  private void suggest(Node side, Node value) {
    if (side instanceof Meta meta) {
      terms.computeIfAbsent(meta, unused -> new ArrayList<>()).add(value);
    }
  }
}
