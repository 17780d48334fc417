package asapply.tactic.auto;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import asapply.tactic.align.Aligner;
import asapply.tactic.apply.Clause;
import asapply.tactic.cases.Inference;
import asapply.tactic.cases.Opening;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** A way to go on from one goal. Each solution of its equations is a {@link Move}. */
final class Option {
  /** Where it comes from, in the order in which options of one price are tried. */
  enum Source {
    HYPOTHESIS,
    LEMMA,
    /** What the tactic of an {@code Extern} hint did to one goal. */
    TACTIC,
    CONSTRUCTOR,
    INTRODUCTION,
    INFERENCE,
    /** Its last premise assumes what follows from the others, and so waits for them. */
    INSTANCE
  }

  /** When the search takes it. */
  enum Role {
    CHOICE,
    /** It loses no proof, so the options after it are left untried. */
    SURE,
    /** Only where the context has just changed, since it could as well be taken there. */
    AT_ENTRY
  }

  final Source source;

  /** The hypothesis or the lemma, as a script names it. */
  final Node term;

  final Clause clause;

  /** What it takes from the allowance of a branch. */
  final int price;

  final List<Aligner.Pair> equations = new ArrayList<>();
  Role role = Role.CHOICE;
  Inference.Tactic tactic = Inference.Tactic.REFINE;

  /** Whether the solution that the metas hold is worth a move. */
  BooleanSupplier useful = () -> true;

  /** Whether a failure is better shown by the premises of this inference than by its goal. */
  boolean telling;

  /** Those of the last premises. The others stay in the goal's context. */
  private List<Opening> openings = List.of();

  Option(Source source, Node term, Clause clause, int price) {
    this.source = source;
    this.term = term;
    this.clause = clause;
    this.price = price;
  }

  static Option applying(Source source, Node term, Clause clause, Node goal, int price) {
    return new Option(source, term, clause, price).matching(clause.conclusion(), goal);
  }

  static Option introducing(Node goal, Bind product, int price) {
    Meta body = Meta.hole("", product);
    Clause clause = new Clause(body, goal, List.of(), List.of(body));
    Option option = new Option(Source.INTRODUCTION, goal, clause, price);
    option.openings = List.of(Opening.of(Binders.arity(product)));
    return option;
  }

  static Option inferring(Node goal, Inference inference, int price) {
    return inferring(Source.INFERENCE, goal, List.of(), inference, price);
  }

  /** The inference also rests on the premises of a lemma. */
  static Option inferring(Source source, Node goal, List<Meta> first, Inference step, int price) {
    List<Meta> premises = new ArrayList<>(first);
    premises.addAll(step.premises());
    Option option =
        new Option(source, goal, new Clause(step.proof(), goal, List.of(), premises), price);
    option.openings = step.openings();
    option.tactic = step.tactic();
    return option;
  }

  Option matching(Node pattern, Node target) {
    equations.add(new Aligner.Pair(pattern, target, null));
    return this;
  }

  Option as(Role chosen) {
    role = chosen;
    return this;
  }

  Option telling() {
    telling = true;
    return this;
  }

  /** Its place in the order of the search. */
  int rank() {
    return clause.premises().isEmpty()
        ? -2
        : role == Role.SURE ? -1 : Math.max(price, Price.DIRECT);
  }

  /** What it adds to the height of a derivation. */
  int height() {
    return source == Source.INTRODUCTION ? 0 : 1;
  }

  Opening opening(int premise) {
    int position = premise - clause.premises().size() + openings.size();
    return position < 0 ? Opening.NONE : openings.get(position);
  }
}
