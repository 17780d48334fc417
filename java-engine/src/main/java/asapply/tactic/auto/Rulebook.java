package asapply.tactic.auto;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Match;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import asapply.tactic.apply.Clause;
import asapply.tactic.apply.Readings;
import asapply.tactic.auto.SearchRule.Source;
import asapply.tactic.call.Call;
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
  /** A recursive definition may unfold to any number of conjuncts. */
  private static final int MAX_READINGS = 256;

  /**
   * A clause, with what tells which goals it is about.
   *
   * @param heads those of the conclusion, as it stands and unfolded; none for a bound predicate
   * @param product whether the conclusion is, or unfolds to, a product
   */
  private record Reading(
      Source source, Node term, Clause clause, List<Node> heads, boolean product) {}

  private final Kernel kernel;
  private final Subjects subjects;
  private final List<Local> context;
  private final List<Call.Lemma> lemmas;
  private final HintDatabases hints;
  private final Map<Source, Map<Node, List<Reading>>> readings = new EnumMap<>(Source.class);
  private final IdentityHashMap<Reading, SearchRule> examined = new IdentityHashMap<>();

  Rulebook(
      Kernel kernel,
      Subjects subjects,
      List<Local> context,
      List<Call.Lemma> lemmas,
      StepBudget budget) {
    this.kernel = kernel;
    this.subjects = subjects;
    this.context = context;
    this.lemmas = lemmas;
    this.hints = new HintDatabases(kernel, budget);
  }

  /** In the order of their sources, and the newest hypothesis first. */
  List<SearchRule> about(Node goal, GoalScope scope) {
    List<Node> heads = heads(goal);
    List<Reading> all = new ArrayList<>();
    for (int i = scope.introduced().size() - 1; i >= 0; i--) {
      all.addAll(readings(Source.HYPOTHESIS, scope.introduced().get(i)));
    }
    context.forEach(entry -> all.addAll(readings(Source.HYPOTHESIS, entry)));
    Set<Node> given = new LinkedHashSet<>();
    lemmas.forEach(lemma -> given.add(lemma.term()));
    given.addAll(hints.lemmas(heads));
    given.removeAll(context);
    for (Node constructor : kernel.constructors(goal)) {
      given.remove(constructor.head());
    }
    given.forEach(lemma -> all.addAll(readings(Source.LEMMA, lemma)));
    for (Node constructor : kernel.constructors(goal)) {
      all.addAll(readings(Source.CONSTRUCTOR, constructor.head()));
    }
    boolean product = kernel.typer().asProduct(goal) != null;
    boolean unknown = kernel.reducer().whnf(goal).head() instanceof Meta;
    List<@Nullable Symbol> outline = subjects.outline(goal);
    List<SearchRule> rules = new ArrayList<>();
    for (Reading reading : all) {
      boolean anything = unknown || (!reading.product() && reading.heads().isEmpty());
      if (anything
          || (reading.product() == product
              && (heads.isEmpty() || !Collections.disjoint(reading.heads(), heads)))) {
        SearchRule rule = examined.computeIfAbsent(reading, this::examine);
        if (!Subjects.clash(rule.outline(), outline)) {
          rules.add(rule);
        }
      }
    }
    for (Node outcome : hints.outcomes(goal, heads, scope)) {
      rules.add(outcome(outcome, scope));
    }
    return rules;
  }

  /**
   * The outcome of a tactic is a function of one argument for each evar that it left, and then of
   * the introduced variables.
   */
  private SearchRule outcome(Node outcome, GoalScope scope) {
    List<Meta> variables = new ArrayList<>();
    List<Meta> premises = new ArrayList<>();
    Node proof = outcome;
    while (proof instanceof Bind bind) {
      Meta hole = Meta.hole(bind.name(), bind.domain());
      (kernel.typer().product(kernel.typeOf(proof)).dependent() ? variables : premises).add(hole);
      proof = bind.open(hole);
    }
    proof = proof.apply(scope.introduced());
    Clause clause = new Clause(proof, kernel.typeOf(proof), variables, premises);
    return new SearchRule(Source.TACTIC, outcome, clause, List.of(), false);
  }

  /** This evaluates the arguments of the conclusion, so it waits until a goal has its head. */
  private SearchRule examine(Reading reading) {
    Node conclusion = reading.clause().conclusion();
    return new SearchRule(
        reading.source(),
        reading.term(),
        reading.clause(),
        subjects.outline(conclusion),
        subjects.isOpen(conclusion));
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
        clause != null && clauses.size() < MAX_READINGS;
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
