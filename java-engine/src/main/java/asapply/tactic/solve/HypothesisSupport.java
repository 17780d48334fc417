package asapply.tactic.solve;

import asapply.match.Equation;
import asapply.match.Problem.Support;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.TypeKinds;
import asapply.rocq.translate.NormalFormReader;
import asapply.tactic.align.Aligner;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Finds the equations under which a hypothesis would prove a premise. */
final class HypothesisSupport {
  /** A hypothesis, and the subterms in which it differs from a premise. */
  record Fit(Local hypothesis, List<Aligner.Pair> pairs) {
    @Override
    public String toString() {
      return hypothesis.name();
    }
  }

  private final NormalFormReader reader;
  private final Hypotheses hypotheses;
  private final TypeKinds kinds;
  private final Kernel kernel;
  private final boolean cuts;

  HypothesisSupport(NormalFormReader reader, Hypotheses hypotheses, boolean cuts) {
    this.cuts = cuts;
    this.reader = reader;
    this.hypotheses = hypotheses;
    this.kinds = reader.kinds();
    this.kernel = kinds.kernel();
  }

  static Fit fit(Support support) {
    return (Fit) support.hypothesis();
  }

  List<List<Support>> of(List<Node> premises) {
    return each(premises, (premise, hypothesis) -> support(premise, hypothesis, hypothesis.type()));
  }

  /** The quantified hypotheses whose conclusions may match each premise. */
  List<List<Support>> quantified(List<Node> premises) {
    return each(premises, this::instance);
  }

  private List<List<Support>> each(
      List<Node> premises, BiFunction<Node, Local, Optional<Support>> supporter) {
    List<List<Support>> all = new ArrayList<>();
    for (Node premise : premises) {
      if (kernel.reducer().core(premise).head() instanceof Meta) {
        continue;
      }
      List<Support> supports = new ArrayList<>();
      for (Local hypothesis : hypotheses.about(premise)) {
        supporter.apply(premise, hypothesis).ifPresent(supports::add);
      }
      all.add(supports);
    }
    return all;
  }

  /**
   * A rule with premises that speaks of no term of the context, as weakening does, could lead to
   * almost any statement. So it is no sign of which solution is meant.
   */
  private Optional<Support> instance(Node premise, Local hypothesis) {
    Node conclusion = hypothesis.type();
    boolean conditional = false;
    for (Bind product = kernel.typer().asProduct(conclusion);
        product != null;
        product = kernel.typer().asProduct(conclusion)) {
      conditional |= !product.dependent();
      conclusion = product.open(Meta.hole(product.name(), product.domain()));
      boolean telling = !conditional || conclusion.contains(this::isTermOfContext);
      Optional<Support> support =
          telling && !(conclusion instanceof Bind) && !(conclusion.head() instanceof Meta)
              ? support(premise, hypothesis, conclusion)
              : Optional.empty();
      if (support.isPresent()) {
        // Its terms hold its own variables, so they are no spelling for a value.
        return Optional.of(new Support(new Fit(hypothesis, List.of()), support.get().equations()));
      }
    }
    return Optional.empty();
  }

  private boolean isTermOfContext(Node term) {
    return term instanceof Local && kinds.ofTerm(term).holdsVariables();
  }

  private Optional<Support> support(Node premise, Local hypothesis, Node statement) {

    Aligner aligner = new Aligner(kinds, cuts);
    List<Equation> equations = new ArrayList<>();
    List<Meta> assigned;
    List<Node> values;
    try (var trial = kernel.metas().trial()) {
      if (!aligner.unify(premise, statement)) {
        return Optional.empty();
      }
      for (Aligner.Pair pair : aligner.pairs()) {
        equations.add(
            new Equation(reader.read(pair.pattern()), reader.read(pair.target()), Equation.HINT));
      }
      assigned = trial.assigned();
      values = assigned.stream().map(Metas::resolve).toList();
    }
    List<Aligner.Pair> pairs = new ArrayList<>(aligner.pairs());
    for (int i = 0; i < values.size(); i++) {
      Equation equation =
          new Equation(reader.read(assigned.get(i)), reader.read(values.get(i)), Equation.HINT);
      // A meta whose own type was still unknown has no sort yet.
      if (equation.pattern().sort() == equation.target().sort()
          && kinds.ofTerm(assigned.get(i)).equals(kinds.ofTerm(values.get(i)))) {
        equations.add(equation);
        pairs.add(new Aligner.Pair(assigned.get(i), values.get(i), null));
      }
    }
    return Optional.of(new Support(new Fit(hypothesis, pairs), equations));
  }
}
