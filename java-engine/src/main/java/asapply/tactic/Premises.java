package asapply.tactic;

import asapply.kernel.Kernel;
import asapply.kernel.Local;
import asapply.kernel.Meta;
import asapply.kernel.Metas;
import asapply.kernel.Node;
import asapply.match.Equation;
import asapply.match.Problem.Support;
import asapply.translate.Reader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the equations under which a hypothesis would prove a premise. */
final class Premises {
  /** A hypothesis, and the subterms in which it differs from a premise. */
  record Fit(Local hypothesis, List<Aligner.Pair> pairs) {
    @Override
    public String toString() {
      return hypothesis.name();
    }
  }

  private Premises() {}

  static List<List<Support>> supports(Workspace work, Reader reader, List<Node> premises) {
    List<List<Support>> all = new ArrayList<>();
    for (Node premise : premises) {
      if (work.kernel.reducer().core(premise).head() instanceof Meta) {
        continue;
      }
      List<Support> supports = new ArrayList<>();
      for (Local hypothesis : work.hypotheses(premise)) {
        Support support = support(work, reader, premise, hypothesis);
        if (support != null) {
          supports.add(support);
        }
      }
      all.add(supports);
    }
    return all;
  }

  private static @Nullable Support support(
      Workspace work, Reader reader, Node premise, Local hypothesis) {
    Kernel kernel = work.kernel;
    int mark = kernel.metas().mark();
    Aligner aligner = new Aligner(work.kinds);
    if (!aligner.unify(premise, hypothesis.type())) {
      return null;
    }
    List<Equation> equations = new ArrayList<>();
    for (Aligner.Pair pair : aligner.pairs()) {
      equations.add(
          new Equation(reader.read(pair.pattern()), reader.read(pair.target()), Equation.HINT));
    }
    List<Aligner.Pair> pairs = new ArrayList<>(aligner.pairs());
    List<Meta> assigned = kernel.metas().since(mark);
    List<Node> values = new ArrayList<>();
    assigned.forEach(meta -> values.add(Metas.resolve(meta)));
    kernel.metas().undo(mark);
    for (int i = 0; i < values.size(); i++) {
      Equation equation =
          new Equation(reader.read(assigned.get(i)), reader.read(values.get(i)), Equation.HINT);
      // A meta whose own type was still unknown has no sort yet.
      if (equation.pattern().sort() == equation.target().sort()
          && work.kinds.ofTerm(assigned.get(i)).equals(work.kinds.ofTerm(values.get(i)))) {
        equations.add(equation);
        pairs.add(new Aligner.Pair(assigned.get(i), values.get(i), null));
      }
    }
    return new Support(new Fit(hypothesis, pairs), equations);
  }
}
