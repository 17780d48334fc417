package asapply.tactic.apply;

import asapply.rocq.kernel.Fix;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import asapply.tactic.call.Step;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What a solution leaves. It does not change with later values of the lemma's holes.
 *
 * @param statements the goal or the hypothesis with its evars filled in, and then the hypothesis's
 *     new type if it gets one
 */
record Remainder(List<Node> statements, List<Node> goals) {

  static Remainder of(Node statement, Step step) {
    if (step instanceof Step.Rewrite rewrite) {
      return of(statement, rewrite.first());
    }
    List<Node> statements = new ArrayList<>(List.of(statement));
    List<Node> holes = List.of();
    if (step instanceof Step.Replace replace) {
      statements.add(replace.type());
      holes = replace.goals();
    } else if (step instanceof Step.Refine refine) {
      holes = refine.goals();
    }
    return of(statements, holes);
  }

  static Remainder of(List<Node> statements, List<? extends Node> holes) {
    List<Node> goals = new ArrayList<>();
    holes.forEach(hole -> goals.add(((Meta) hole).type()));
    return new Remainder(statements, goals);
  }

  List<Node> all() {
    List<Node> all = new ArrayList<>(statements);
    all.addAll(goals);
    return all;
  }

  /** Whether the two are convertible, up to the choice of open holes. */
  boolean sameAs(Remainder other, Kernel kernel) {
    if (statements.size() != other.statements.size() || goals.size() != other.goals.size()) {
      return false;
    }
    List<Node> mine = all();
    List<Node> theirs = other.all();
    try (var trial = kernel.metas().trial()) {
      return IntStream.range(0, mine.size()).allMatch(i -> kernel.unify(mine.get(i), theirs.get(i)))
          && trial.assigned().stream().allMatch(meta -> Metas.resolve(meta) instanceof Meta);
    }
  }

  /** The constants and fixpoints that it shows. */
  Set<Node> definitions() {
    Set<Node> found = new HashSet<>();
    all().forEach(term -> addDefinitions(term, found));
    return found;
  }

  private static void addDefinitions(Node term, Set<Node> into) {
    if (term instanceof Fix
        || (term instanceof Leaf.Global && term.hasHead(Symbol.Nature.CONSTANT))) {
      into.add(term);
    } else {
      term.children().forEach(child -> addDefinitions(child, into));
    }
  }
}
