package asapply.tactic.solve;

import asapply.calculus.Expr;
import asapply.calculus.Unknown;
import asapply.match.Problem.Support;
import asapply.match.Solution;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.translate.NormalFormReader;
import asapply.rocq.translate.NormalFormWriter;
import asapply.rocq.translate.UserStyle;
import asapply.tactic.align.Aligner;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Gives the metas the values of a solution, in the best spelling that fits their scopes. */
final class Instantiation {
  private final Solver solver;
  private final Kernel kernel;
  private final NormalFormReader reader;
  private final List<Aligner.Pair> pairs;
  private final SpelledValues fromGoal;

  Instantiation(
      Solver solver, NormalFormReader reader, List<Aligner.Pair> pairs, SpelledValues fromGoal) {
    this.solver = solver;
    this.kernel = solver.translation.kernel();
    this.reader = reader;
    this.pairs = pairs;
    this.fromGoal = fromGoal;
  }

  /** Leaves the metas as they were if the solution is ill-scoped. */
  boolean assign(Solution solution) {
    // A reused variable or closed term brings its own scope, which may be the wrong one.
    return assign(solution, true) || assign(solution, false);
  }

  /** Whether it is well scoped, at the scopes of the hypotheses that support it. */
  boolean fitsSupport(Solution solution) {
    int mark = kernel.metas().mark();
    boolean fits = assign(solution, true);
    for (Support support : solution.support()) {
      for (Aligner.Pair pair : ((HypothesisSupport.Fit) support.hypothesis()).pairs()) {
        fits = fits && kernel.unify(kernel.typeOf(pair.pattern()), kernel.typeOf(pair.target()));
      }
    }
    kernel.metas().undo(mark);
    return fits;
  }

  private boolean assign(Solution solution, boolean reuse) {
    List<Aligner.Pair> supporting = new ArrayList<>();
    for (Support support : solution.support()) {
      supporting.addAll(((HypothesisSupport.Fit) support.hypothesis()).pairs());
    }
    List<Node> sources = new ArrayList<>();
    if (reuse) {
      supporting.forEach(pair -> sources.add(Metas.resolve(pair.target())));
      pairs.forEach(pair -> sources.add(Metas.resolve(pair.target())));
    }
    SpelledValues fromHypotheses = new SpelledValues(solver.translation.evaluator(), supporting);
    NormalFormWriter writer =
        new NormalFormWriter(
            reader, new UserStyle(reader, solver.translation.notations(), sources));
    List<Unknown> unknowns = new ArrayList<>(solution.values().keySet());
    // Substitutions fix the scopes, and the goal's evars are spelled with the lemma's variables.
    unknowns.sort(
        Comparator.comparingInt(u -> u.role() == Unknown.Role.GOAL ? 2 : u.function() ? 0 : 1));
    int mark = kernel.metas().mark();
    for (Unknown unknown : unknowns) {
      Expr value = Objects.requireNonNull(solution.values().get(unknown));
      Meta meta = Objects.requireNonNull(reader.unknowns().meta(unknown));
      // Two spellings of a function may not be exchangeable, so there the goal's comes first.
      SpelledValues first = unknown.function() ? fromGoal : fromHypotheses;
      SpelledValues second = unknown.function() ? fromHypotheses : fromGoal;
      if (value.equals(unknown.expr())
          || (reuse && (take(meta, value, first, writer) || take(meta, value, second, writer)))) {
        continue;
      }
      Node term = writer.write(value, meta.type());
      if (term == null || !kernel.unify(meta, term)) {
        kernel.metas().undo(mark);
        return false;
      }
    }
    return true;
  }

  private boolean take(Meta meta, Expr value, SpelledValues suggestions, NormalFormWriter writer) {
    for (Node term : suggestions.of(meta)) {
      if (term.newest() == 0
          && reader.read(term).equals(value)
          && kernel.unify(meta, suggestions.isEvaluated(term) ? writer.notate(term) : term)) {
        return true;
      }
    }
    return false;
  }
}
