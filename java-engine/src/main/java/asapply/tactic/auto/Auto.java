package asapply.tactic.auto;

import asapply.limits.Limits;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.prove.Attempt;
import asapply.rocq.translate.Translation;
import asapply.tactic.call.Call;
import asapply.tactic.call.Doc;
import asapply.tactic.call.Observer;
import asapply.tactic.call.Result;
import asapply.tactic.call.Snapshot;
import asapply.tactic.call.Step;
import asapply.tactic.call.Tracer;
import asapply.tactic.cases.Opening;
import asapply.tactic.cases.Terms;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * {@code as_auto}, {@code as_solve} and their scripts. Only the derivation that wins gets a proof
 * term.
 */
public final class Auto {

  private final Call call;
  private final Kernel kernel;
  private final Tracer tracer;
  private final StepBudget budget = new StepBudget();
  private final Subjects subjects;
  private final RuleMatcher matcher;
  private final GoalTable table;
  private final Recursion recursion;
  private final Derivation root;

  /** The terms that hold the evars of the goal and of its context. */
  private final List<Node> evars;

  public Auto(Call call, Translation translation, Tracer tracer) {
    this.call = call;
    this.kernel = translation.kernel();
    this.tracer = tracer;
    List<Local> context = kernel.environment().hypotheses(List.of());
    this.subjects = new Subjects(kernel);
    this.matcher = new RuleMatcher(call, translation, budget);
    Set<Node> lemmas = new LinkedHashSet<>();
    call.lemmas().forEach(lemma -> lemmas.add(lemma.term()));
    if (call.has(Call.Flag.DERIVED)) {
      lemmas.addAll(kernel.environment().registered("lemma"));
    }
    Rulebook rulebook = new Rulebook(translation.kinds(), subjects, List.copyOf(lemmas), budget);
    this.table = new GoalTable(subjects, rulebook, matcher, budget);
    this.recursion =
        new Recursion(
            kernel,
            call.has(Call.Flag.RECURSIVE)
                ? kernel.environment().hints("recursive", List.of())
                : List.of());
    this.root = new Derivation(call.goal(), new GoalScope(context, call.lemmas()), Opening.NONE);
    this.evars = new ArrayList<>(root.scope.unsettled());
    evars.add(call.goal());
  }

  /**
   * Where {@code as_solve} fails, {@code as_auto} gets its whole budget, on the goals known by
   * then.
   */
  public Result run() {
    tracer.enter(Observer.Stage.MATCH);
    boolean further = call.has(Call.Flag.CASES);
    ProofSearch search = new ProofSearch(kernel, table, budget, further);
    int depth = further ? SearchGoal.UNBOUNDED : call.reach().depth();
    Result result = prove(search, depth);
    if (further && result instanceof Result.Failure) {
      Result plain = prove(new ProofSearch(kernel, table, budget, false), call.reach().depth());
      result = plain instanceof Result.Failure ? result : plain;
    }
    tracer.trace(() -> Doc.of("search: " + budget.used() + " steps"));
    if (result instanceof Result.Failure failure && (further || call.has(Call.Flag.SCRIPT))) {
      showStuckGoals(search, depth, failure.reason());
    }
    return result;
  }

  /**
   * A proof that would shelve variables is kept only if a short search finds none that does not.
   */
  private Result prove(ProofSearch search, int depth) {
    budget.allow(call.budget());
    Optional<Result> untidy = Optional.empty();
    while (true) {
      try (var trial = kernel.metas().trial()) {
        ProofSearch.Outcome outcome = search.prove(root, depth);
        if (outcome != ProofSearch.Outcome.PROVED) {
          String bound = outcome == ProofSearch.Outcome.TOO_DEEP ? " of depth " + depth : "";
          return untidy.orElse(failure("there is no proof" + bound + " with these lemmas."));
        }
        tracer.enter(Observer.Stage.PROVE);
        settle(root);
        Optional<Node> proof = proof(root, move -> true).filter(this::isGuarded);
        Optional<Move> loose = leavesVariable(root, MetaRenaming.openIn(evars));
        if (proof.isPresent() && loose.isEmpty()) {
          return result(proof.get());
        }
        if (proof.isPresent()) {
          if (untidy.isEmpty()) {
            untidy = proof.map(this::result);
            budget.allow(call.budget() / Limits.TIDYING_SHARE);
          }
          table.ban(loose.get());
        }
      } catch (StepBudget.Exhausted exhausted) {
        return untidy.orElse(
            failure(
                "no proof was found in " + call.budget() + " steps, which AsApply Budget sets."));
      }
    }
  }

  private Result failure(String verdict) {
    return new Result.Failure(Doc.of(call.source() + ": " + verdict));
  }

  /** The search does without a recursive call that Rocq would refuse. */
  private boolean isGuarded(Node proof) {
    Optional<Move> culprit = recursion.culprit(root, proof, move -> proof(root, move::equals));
    culprit.ifPresent(table::ban);
    return culprit.isEmpty();
  }

  /**
   * A variable that no normal form mentions, as in {@code top⟨?ξ⟩}, takes what the text suggests.
   */
  private void settle(Derivation derivation) {
    Node conclusion = derivation.move().conclusion();
    if (!MetaRenaming.openIn(List.of(derivation.statement, conclusion)).isEmpty()) {
      kernel.unify(conclusion, derivation.statement);
    }
    derivation.premises().forEach(this::settle);
  }

  /** The last step with a variable that got no value, other than one that the goal's evars show. */
  private static Optional<Move> leavesVariable(Derivation derivation, List<Meta> shown) {
    for (Derivation premise : derivation.premises()) {
      Optional<Move> move = leavesVariable(premise, shown);
      if (move.isPresent()) {
        return move;
      }
    }
    return Optional.of(derivation.move())
        .filter(move -> !shown.containsAll(MetaRenaming.openIn(move.variables())));
  }

  private Result result(Node proof) {
    return call.has(Call.Flag.SCRIPT) ? script() : solution(proof);
  }

  /** Empty if some step has no proof term, which the search then does without. */
  private Optional<Node> proof(Derivation derivation, Predicate<Move> mayRecur) {
    Move move = derivation.move();
    if (!(matcher.transporter.move(move.proof(), move.conclusion(), derivation.statement)
        instanceof Attempt.Done<Node> step)) {
      table.ban(move);
      return Optional.empty();
    }
    // A remembered derivation may be used twice, so its holes get no values.
    Node proof =
        mayRecur.test(move)
            ? Metas.resolve(step.value())
            : recursion.withoutCalls(Metas.resolve(step.value()));
    for (int i = 0; i < move.premises().size(); i++) {
      Derivation premise = derivation.premises().get(i);
      Optional<Node> part = proof(premise, mayRecur);
      if (part.isEmpty()) {
        return part;
      }
      Node closed = Terms.bind(false, premise.scope.introducedSince(derivation.scope), part.get());
      proof = Terms.replace(proof, move.premises().get(i), closed);
    }
    return Optional.of(proof);
  }

  private Result solution(Node proof) {
    Snapshot snapshot = new Snapshot();
    List<Step> steps = snapshot.assignments(kernel.metas());
    steps.add(new Step.Refine(snapshot.of(proof), List.of(), List.of()));
    return new Result.Solutions(List.of(steps), false, false);
  }

  private Result script() {
    budget.allow(Integer.MAX_VALUE);
    return new Result.Message(ProofScript.of(call, kernel, matcher, root));
  }

  private void showStuckGoals(ProofSearch search, int depth, Doc reason) {
    BestAttempt attempt = new BestAttempt(kernel, subjects, search, budget, call.budget() / 3);
    Set<Node> shown = new HashSet<>();
    reason.line("The best attempt leaves:");
    for (Derivation goal : attempt.of(root, depth).stuck()) {
      Node statement = closed(goal);
      if (shown.add(statement)) {
        reason.line("  ").term(statement);
      }
    }
  }

  /**
   * The goal under the hypotheses that the search has added, and the variables that they mention.
   */
  private Node closed(Derivation goal) {
    Node statement = Metas.resolve(goal.statement);
    for (Local entry : goal.scope.hypotheses()) {
      if (goal.scope.introduced().contains(entry)
          && (Terms.occurs(entry, statement) || kernel.typer().isProposition(entry.type()))) {
        statement = Terms.bind(true, List.of(entry), statement);
      }
    }
    return statement;
  }
}
