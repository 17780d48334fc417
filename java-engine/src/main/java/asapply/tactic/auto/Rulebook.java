package asapply.tactic.auto;

import asapply.limits.Limits;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Match;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import asapply.rocq.syntax.TypeKinds;
import asapply.tactic.apply.Clause;
import asapply.tactic.apply.Readings;
import asapply.tactic.auto.Option.Source;
import asapply.tactic.cases.Blockers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the rules that may apply to a goal: hypotheses, lemmas, hints and constructors. */
final class Rulebook {

  /**
   * A clause, with what tells which goals it is about.
   *
   * @param heads those of the conclusion, as it stands and unfolded; none for a bound predicate
   * @param product whether the conclusion is, or unfolds to, a product
   */
  record Reading(Source source, Node term, Clause clause, List<Node> heads, boolean product) {}

  /**
   * What the arguments of a conclusion evaluate to.
   *
   * @param outline their constructors
   * @param known the subjects that it says something about
   */
  private record Conclusion(List<@Nullable Symbol> outline, long known, Node computed) {}

  private final Kernel kernel;
  private final Subjects subjects;
  private final Blockers blockers;
  private final List<Node> lemmas;
  private final HintDatabases hints;
  private final Map<Source, Map<Node, List<Reading>>> readings = new EnumMap<>(Source.class);
  private final IdentityHashMap<Reading, Conclusion> examined = new IdentityHashMap<>();

  Rulebook(TypeKinds kinds, Subjects subjects, List<Node> lemmas, StepBudget budget) {
    this.kernel = kinds.kernel();
    this.blockers = new Blockers(kinds);
    this.subjects = subjects;
    this.lemmas = lemmas;
    this.hints = new HintDatabases(kernel, budget);
  }

  /** In the order of their sources, and the newest hypothesis first. */
  List<Option> about(Node goal, boolean blind, GoalScope scope) {
    List<Node> heads = heads(goal);
    List<Reading> all = new ArrayList<>();
    scope.hypotheses().forEach(entry -> all.addAll(readings(Source.HYPOTHESIS, entry)));
    Set<Node> given = new LinkedHashSet<>(lemmas);
    given.addAll(hints.lemmas(heads));
    scope.hypotheses().forEach(given::remove);
    for (Node constructor : kernel.constructors(goal)) {
      given.remove(constructor.head());
    }
    given.forEach(lemma -> all.addAll(readings(Source.LEMMA, lemma)));
    Node unfolded = kernel.reducer().whnf(goal);
    for (Node constructor :
        unfolded.isStandard("eq") ? List.<Node>of() : kernel.constructors(goal)) {
      all.addAll(readings(Source.CONSTRUCTOR, constructor.head()));
    }
    Bind product = kernel.typer().asProduct(goal);
    // Under a product, a rule with premises does no more than it does after the introduction.
    boolean literal = kernel.reducer().core(goal) instanceof Bind;
    boolean unknown = unfolded.head() instanceof Meta;
    List<@Nullable Symbol> outline = subjects.outline(goal);
    long known = subjects.known(goal);
    Node computed = blockers.computed(goal);
    List<Option> options = new ArrayList<>();
    if (unfolded.isStandard("eq")) {
      options.add(reflexivity(unfolded));
      if (!computed.equals(goal) && computed.isStandard("eq")) {
        options.add(reflexivity(computed));
      }
    }
    for (Reading reading : all) {
      boolean anything = unknown || (!reading.product() && reading.heads().isEmpty());
      if (anything
          || (reading.product() == (product != null)
              && (heads.isEmpty() || !Collections.disjoint(reading.heads(), heads)))) {
        Conclusion conclusion = examined.computeIfAbsent(reading, this::examine);
        if (!Subjects.clash(conclusion.outline(), outline)) {
          boolean general = (conclusion.known() & (blind ? -1 : known)) == 0;
          int price = price(reading.source(), reading.clause(), general, blind);
          if (price == Price.DIRECT
              && reading.source() == Source.CONSTRUCTOR
              && (subjects.isLogical(goal)
                  || Subjects.agree(conclusion.outline(), outline, known))) {
            price = Price.STRUCTURAL;
          }
          options.add(
              Option.applying(reading.source(), reading.term(), reading.clause(), goal, price));
          Node value = conclusion.computed();
          if (!value.equals(reading.clause().conclusion()) || !computed.equals(goal)) {
            options.add(
                new Option(reading.source(), reading.term(), reading.clause(), price)
                    .matching(value, computed));
          }
          if (general && !blind) {
            driven(reading, goal, scope, options);
          }
        }
      }
    }
    for (Node outcome : hints.outcomes(goal, heads, scope)) {
      Clause clause = outcome(outcome, scope);
      int price = price(Source.TACTIC, clause, false, blind);
      options.add(Option.applying(Source.TACTIC, outcome, clause, goal, price));
    }
    options.removeIf(option -> literal && option.price > 0);
    if (product != null) {
      options.add(Option.introducing(goal, product, literal ? 0 : Price.SECOND_CHOICE));
    }
    return options;
  }

  /** The two sides are matched with each other, so neither is written again. */
  private Option reflexivity(Node equation) {
    boolean leftKnown = !equation.args().get(1).hasMetas();
    Node known = equation.args().get(leftKnown ? 1 : 2);
    Node constructor = kernel.constructors(equation).get(0).head();
    Node proof = constructor.apply(equation.args().get(0), known);
    Clause clause = new Clause(proof, kernel.typeOf(proof), List.of(), List.of());
    return new Option(Source.CONSTRUCTOR, constructor, clause, 0)
        .matching(equation.args().get(leftKnown ? 2 : 1), known);
  }

  /** The readings of the hypotheses and of the lemmas that were named or registered. */
  List<Reading> named(GoalScope scope) {
    List<Reading> all = new ArrayList<>();
    scope.hypotheses().forEach(entry -> all.addAll(readings(Source.HYPOTHESIS, entry)));
    lemmas.forEach(lemma -> all.addAll(readings(Source.LEMMA, lemma)));
    return all;
  }

  /** The hypotheses that are neither quantified nor of another judgement than the statement. */
  List<Local> facts(Node statement, GoalScope scope) {
    Node head = kernel.reducer().core(statement).head();
    return head instanceof Bind || head instanceof Meta
        ? List.of()
        : scope.hypotheses().stream().filter(each -> each.type().head().equals(head)).toList();
  }

  /**
   * A rule that fits any goal is matched together with a premise about the same subject, against a
   * hypothesis. That leaves few solutions, and cannot go on for ever.
   */
  private void driven(Reading rule, Node goal, GoalScope scope, List<Option> options) {
    Clause clause = rule.clause();
    for (Meta premise : clause.premises()) {
      for (Local fact : facts(premise.type(), scope)) {
        if (subjects.leadsTo(premise.type(), fact.type(), clause.conclusion(), goal)) {
          Option option =
              Option.applying(rule.source(), rule.term(), clause, goal, Price.SPECULATION);
          options.add(option.matching(premise.type(), fact.type()));
        }
      }
    }
  }

  /**
   * Closing a goal is free, and following its subject is cheap. Guessing the subject, or ignoring
   * it, is a detour.
   */
  private static int price(Source source, Clause clause, boolean general, boolean blind) {
    if (clause.premises().isEmpty()) {
      return 0;
    }
    if (general) {
      return Price.DETOUR + (blind ? Price.SECOND_CHOICE : 0);
    }
    return !blind ? Price.DIRECT : source == Source.HYPOTHESIS ? Price.SECOND_CHOICE : Price.DETOUR;
  }

  /**
   * The outcome of a tactic is a function of one argument for each evar that it left, and then of
   * the introduced variables.
   */
  private Clause outcome(Node outcome, GoalScope scope) {
    List<Meta> variables = new ArrayList<>();
    List<Meta> premises = new ArrayList<>();
    Node proof = outcome;
    while (proof instanceof Bind bind) {
      Meta hole = Meta.hole(bind.name(), bind.domain());
      (kernel.typer().product(kernel.typeOf(proof)).dependent() ? variables : premises).add(hole);
      proof = bind.open(hole);
    }
    proof = proof.apply(scope.introduced());
    return new Clause(proof, kernel.typeOf(proof), variables, premises);
  }

  /** This evaluates the arguments of the conclusion, so it waits until a goal has its head. */
  private Conclusion examine(Reading reading) {
    Node conclusion = reading.clause().conclusion();
    return new Conclusion(
        subjects.outline(conclusion), subjects.known(conclusion), blockers.computed(conclusion));
  }

  private List<Reading> readings(Source source, Node term) {
    Map<Node, List<Reading>> known = readings.computeIfAbsent(source, key -> new HashMap<>());
    // A value that a meta in the statement has now may be taken back.
    Node type = Metas.resolve(kernel.typeOf(term));
    Node key = kernel.typeOf(term).hasMetas() ? term.apply(type) : term;
    List<Reading> found = known.get(key);
    if (found == null) {
      found = new ArrayList<>();
      for (Clause clause : clauses(source, term, type)) {
        boolean product = kernel.typer().asProduct(clause.conclusion()) != null;
        found.add(new Reading(source, term, clause, heads(clause.conclusion()), product));
      }
      known.put(key, found);
    }
    return found;
  }

  /** Every reading that {@code eapply} has for some goal. A constructor has only its last. */
  private List<Clause> clauses(Source source, Node term, Node type) {
    List<Clause> clauses = new ArrayList<>();
    Node anyProduct = new Bind(true, "", type, type);
    Readings all = Readings.backward(kernel, Clause.of(kernel, term, type), anyProduct);
    for (Clause clause = all.next();
        clause != null && clauses.size() < Limits.RULE_READINGS;
        clause = all.next()) {
      clauses.add(clause);
    }
    if (source == Source.CONSTRUCTOR) {
      clauses.removeIf(
          clause -> !clause.proof().head().equals(term) || clause.conclusion() instanceof Bind);
    }
    return clauses;
  }

  /** The heads of a statement's conclusion, as it stands and as definitions are unfolded. */
  private List<Node> heads(Node statement) {
    List<Node> heads = new ArrayList<>();
    for (Node type = statement; type != null; ) {
      type = kernel.reducer().core(type);
      if (type instanceof Bind bind && bind.product()) {
        type = bind.open(Meta.hole(bind.name(), bind.domain()));
      } else if (type.head() instanceof Meta) {
        return List.of();
      } else {
        heads.add(type.head() instanceof Match match ? match.predicate() : type.head());
        type = kernel.reducer().unfold(type);
      }
    }
    return heads;
  }
}
