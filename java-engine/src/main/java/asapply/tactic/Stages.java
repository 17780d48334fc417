package asapply.tactic;

import asapply.kernel.Meta;
import asapply.kernel.Metas;
import asapply.kernel.Node;
import asapply.kernel.Symbol;
import asapply.match.Outcome;
import asapply.syntax.Vocabulary;
import asapply.tactic.Aligner.Pair;
import asapply.tactic.Matching.Found;
import asapply.tactic.Matching.Sink;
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
  static @Nullable Outcome solve(Workspace work, Aligner aligner, List<Node> premises, Sink sink) {
    List<Pair> first = new ArrayList<>();
    List<Pair> later = new ArrayList<>();
    for (Pair pair : aligner.pairs()) {
      boolean waits = Metas.resolve(pair.pattern()).contains(node -> waits(work, node));
      (waits ? later : first).add(pair);
    }
    if (first.isEmpty() || later.isEmpty() || work.staging) {
      return null;
    }
    Found aligned = new Found(List.of(), aligner.deferred(), aligner.higherOrder());
    Predicate<Found> rest =
        early -> {
          Sink last = new Forward(sink, late -> sink.accept(join(join(aligned, early), late)));
          return Matching.solve(work, later, premises, last).count() > 0;
        };
    work.staging = true;
    try {
      return Matching.solve(work, first, List.of(), new Forward(sink, rest));
    } finally {
      work.staging = false;
    }
  }

  private static boolean waits(Workspace work, Node term) {
    Symbol symbol = term.symbol();
    return symbol != null
        && symbol.kind() == Symbol.Kind.CONSTANT
        && term.contains(Meta.class::isInstance)
        && !Vocabulary.mentionsSubstitution(work.kinds, term.head())
        && work.kernel.environment().body(symbol) != null;
  }

  private static Found join(Found one, Found other) {
    return new Found(
        Stream.concat(one.support().stream(), other.support().stream()).toList(),
        Stream.concat(one.deferred().stream(), other.deferred().stream()).toList(),
        one.higherOrder() || other.higherOrder());
  }
}
