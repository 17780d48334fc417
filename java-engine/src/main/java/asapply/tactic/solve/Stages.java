package asapply.tactic.solve;

import asapply.match.Outcome;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import asapply.rocq.syntax.LibraryNames;
import asapply.tactic.align.Aligner;
import asapply.tactic.align.Aligner.Pair;
import asapply.tactic.solve.Solver.Found;
import asapply.tactic.solve.Solver.Sink;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Matches last the patterns that apply a user's function to unknowns, such as {@code lookup ?Γ ?x}.
 * Such a function may evaluate once the other patterns have given its arguments.
 */
final class Stages {
  private record Forward(Sink sink, Predicate<Found> action) implements Sink {
    @Override
    public boolean accept(Found found) {
      return action.test(found);
    }

    @Override
    public boolean satisfied() {
      return sink.satisfied();
    }
  }

  private Stages() {}

  /** Null unless some of the pairs wait, and others do not. */
  static @Nullable Outcome solve(Solver solver, Aligner aligner, List<Node> premises, Sink sink) {
    List<Pair> first = new ArrayList<>();
    List<Pair> later = new ArrayList<>();
    for (Pair pair : aligner.pairs()) {
      boolean waits = Metas.resolve(pair.pattern()).contains(node -> waits(solver, node));
      (waits ? later : first).add(pair);
    }
    if (first.isEmpty() || later.isEmpty() || solver.staging) {
      return null;
    }
    Found aligned = new Found(List.of(), aligner.deferred(), aligner.higherOrder());
    Predicate<Found> rest =
        early -> {
          Sink last = new Forward(sink, late -> sink.accept(join(join(aligned, early), late)));
          return Matching.solve(solver, later, premises, last).count() > 0;
        };
    solver.staging = true;
    try {
      return Matching.solve(solver, first, List.of(), new Forward(sink, rest));
    } finally {
      solver.staging = false;
    }
  }

  private static boolean waits(Solver solver, Node term) {
    Symbol symbol = term.symbol();
    return symbol != null
        && symbol.kind() == Symbol.Kind.CONSTANT
        && term.contains(Meta.class::isInstance)
        && !LibraryNames.mentionsSubstitution(solver.translation.kinds(), term.head())
        && solver.translation.kernel().environment().body(symbol) != null;
  }

  private static Found join(Found one, Found other) {
    return new Found(
        Stream.concat(one.support().stream(), other.support().stream()).toList(),
        Stream.concat(one.deferred().stream(), other.deferred().stream()).toList(),
        one.higherOrder() || other.higherOrder());
  }
}
