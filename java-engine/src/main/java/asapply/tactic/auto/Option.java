package asapply.tactic.auto;

import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import asapply.tactic.align.Aligner;
import asapply.tactic.apply.Clause;
import asapply.tactic.cases.Opening;
import java.util.List;

/**
 * A way to go on from one goal. Each solution of its equations is a {@link Move}.
 *
 * @param term the hypothesis or the lemma, as a script names it
 * @param openings one for each premise, or none if all stay in the goal's context
 * @param price what it takes from the allowance of a branch
 */
record Option(
    Source source,
    Node term,
    Clause clause,
    List<Aligner.Pair> equations,
    List<Opening> openings,
    int price) {

  /** The price of a step that may be repeated without end. */
  static final int DETOUR = 5;

  /** The price of a solution that the matcher does not rank first, and of unfolding a goal. */
  static final int SECOND_CHOICE = 2;

  /** Where it comes from, in the order in which options of one price are tried. */
  enum Source {
    HYPOTHESIS,
    LEMMA,
    /** What the tactic of an {@code Extern} hint did to one goal. */
    TACTIC,
    CONSTRUCTOR,
    INTRODUCTION
  }

  static Option applying(Source source, Node term, Clause clause, Node goal, int price) {
    List<Aligner.Pair> equations = List.of(new Aligner.Pair(clause.conclusion(), goal, null));
    return new Option(source, term, clause, equations, List.of(), price);
  }

  static Option introducing(Node goal, Bind product, int price) {
    Meta body = Meta.hole("", product);
    Clause clause = new Clause(body, goal, List.of(), List.of(body));
    List<Opening> all = List.of(Opening.of(Binders.arity(product)));
    return new Option(Source.INTRODUCTION, goal, clause, List.of(), all, price);
  }

  /** What it adds to the height of a derivation. */
  int height() {
    return source == Source.INTRODUCTION ? 0 : 1;
  }

  Opening opening(int premise) {
    return openings.isEmpty() ? Opening.NONE : openings.get(premise);
  }
}
