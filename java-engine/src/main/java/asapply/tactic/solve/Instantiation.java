package asapply.tactic.solve;

import asapply.calculus.Expr;
import asapply.calculus.Sort;
import asapply.calculus.Unknown;
import asapply.match.Problem.Support;
import asapply.match.Solution;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.translate.NormalFormReader;
import asapply.rocq.translate.NormalFormWriter;
import asapply.rocq.translate.Translation;
import asapply.rocq.translate.UserStyle;
import asapply.tactic.align.Aligner;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Gives the metas the values of a solution, in the best spelling that fits their scopes. */
final class Instantiation {
  private final Translation translation;
  private final Kernel kernel;
  private final NormalFormReader reader;
  private final List<Aligner.Pair> pairs;
  private final SpelledValues fromGoal;

  Instantiation(Translation translation, List<Aligner.Pair> pairs, SpelledValues fromGoal) {
    this.translation = translation;
    this.kernel = translation.kernel();
    this.reader = translation.reader();
    this.pairs = pairs;
    this.fromGoal = fromGoal;
  }

  Metas metas() {
    return kernel.metas();
  }

  /** Leaves the metas as they were if the solution is ill-scoped. */
  boolean assign(Solution solution) {
    // A reused variable or closed term brings its own scope, which may be the wrong one.
    return assign(solution, true) || assign(solution, false);
  }

  /** Whether it is well scoped, at the scopes of the hypotheses that support it. */
  boolean fitsSupport(Solution solution) {
    try (var trial = kernel.metas().trial()) {
      boolean fits = assign(solution, true);
      for (Support support : solution.support()) {
        for (Aligner.Pair pair : HypothesisSupport.fit(support).pairs()) {
          fits = fits && kernel.unify(kernel.typeOf(pair.pattern()), kernel.typeOf(pair.target()));
        }
      }
      return fits;
    }
  }

  private boolean assign(Solution solution, boolean reuse) {
    try (var trial = kernel.metas().trial()) {
      return trial.keepIf(write(solution, reuse));
    }
  }

  private boolean write(Solution solution, boolean reuse) {
    List<Aligner.Pair> supporting = new ArrayList<>();
    for (Support support : solution.support()) {
      supporting.addAll(HypothesisSupport.fit(support).pairs());
    }
    List<Node> sources = new ArrayList<>();
    if (reuse) {
      supporting.forEach(pair -> sources.add(Metas.resolve(pair.target())));
      pairs.forEach(pair -> sources.add(Metas.resolve(pair.target())));
    }
    SpelledValues fromHypotheses = new SpelledValues(translation.evaluator(), supporting);
    NormalFormWriter writer =
        new NormalFormWriter(reader, new UserStyle(reader, translation.notations(), sources));
    List<Unknown> unknowns = new ArrayList<>(solution.values().keySet());
    // Data and substitutions fix the types and scopes, and the goal's evars are spelled with the
    // lemma's variables.
    unknowns.sort(
        Comparator.comparingInt(
            u -> u.role() == Unknown.Role.GOAL ? 2 : u.function() ? 0 : isData(u) ? -1 : 1));
    for (Unknown unknown : unknowns) {
      Expr value = Objects.requireNonNull(solution.values().get(unknown));
      Meta meta = Objects.requireNonNull(reader.unknowns().meta(unknown));
      // Two spellings of a function may not be exchangeable, so there the goal's comes first.
      SpelledValues first = unknown.function() ? fromGoal : fromHypotheses;
      SpelledValues second = unknown.function() ? fromHypotheses : fromGoal;
      if (value.equals(unknown.expr())
          || (!meta.isOpen() && isFixedByTypes(unknown, solution))
          || (reuse && (take(meta, value, first, writer) || take(meta, value, second, writer)))) {
        continue;
      }
      Node term = writer.write(value, meta.type());
      if (term == null || !kernel.unify(meta, term)) {
        return false;
      }
    }
    if (reuse && !translation.kinds().laws().isEmpty()) {
      restoreDropped(unknowns);
    }
    return true;
  }

  private boolean isData(Unknown unknown) {
    return FunctionTheory.isData(
        translation.kinds(), Objects.requireNonNull(reader.unknowns().meta(unknown)));
  }

  /** Whether the type of some data has spelled the value already, or will be rewritten to it. */
  private boolean isFixedByTypes(Unknown unknown, Solution solution) {
    return unknown.sort() != Sort.INDEX
        && solution.values().keySet().stream().anyMatch(this::isData);
  }

  /**
   * A variable that a registered law has computed away gets the value that the goal shows for it.
   */
  private void restoreDropped(List<Unknown> unknowns) {
    Set<Meta> solved = new HashSet<>();
    unknowns.forEach(unknown -> solved.add(reader.unknowns().meta(unknown)));
    fromGoal
        .all()
        .forEach(
            (meta, terms) -> {
              if (meta.isOpen()
                  && !meta.isOfGoal()
                  && !solved.contains(meta)
                  && !translation.kinds().ofTerm(meta).holdsVariables()) {
                kernel.unify(meta, terms.get(0));
              }
            });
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
