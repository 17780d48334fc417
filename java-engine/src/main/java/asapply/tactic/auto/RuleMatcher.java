package asapply.tactic.auto;

import asapply.limits.Limits;
import asapply.match.Outcome;
import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Match;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import asapply.rocq.prove.Attempt;
import asapply.rocq.translate.Translation;
import asapply.tactic.align.Aligner;
import asapply.tactic.apply.Clause;
import asapply.tactic.apply.Retyping;
import asapply.tactic.apply.Transporter;
import asapply.tactic.call.Call;
import asapply.tactic.call.Tracer;
import asapply.tactic.solve.Solver;
import java.util.ArrayList;
import java.util.List;

/** Solves the equations of an option, modulo σ, and charges the budget for it. */
final class RuleMatcher {

  /** What posing one problem counts as, beside the size of its terms. */
  private static final int POSING_STEPS = 15;

  /** The moves that were asked for, and whether there may be others. */
  record Matches(List<Move> moves, boolean more) {}

  final Solver solver;
  final Transporter transporter;

  /** It has the whole budget, as a single step does. */
  private final Solver patient;

  /** For goals with a wide analysis, where each solution is slow to write. */
  private final Solver brief;

  private final int patience;
  private final Kernel kernel;
  private final StepBudget budget;

  RuleMatcher(Call call, Translation translation, StepBudget budget) {
    Solver.Options usual = Solver.Options.of(call);
    int steps = Math.min(call.budget(), Limits.MATCHER_STEPS);
    this.solver =
        new Solver(
            translation,
            new Solver.Options(steps, usual.paper(), usual.quantified()),
            Tracer.SILENT);
    this.brief =
        new Solver(
            translation,
            new Solver.Options(
                Math.min(steps, Limits.WIDE_MATCHER_STEPS), usual.paper(), usual.quantified()),
            Tracer.SILENT);
    this.patient = new Solver(translation, usual, Tracer.SILENT);
    this.patience = call.budget();
    this.transporter = new Transporter(patient, call.has(Call.Flag.EXTENSIONALITY), Tracer.SILENT);
    this.kernel = translation.kernel();
    this.budget = budget;
  }

  /** The best moves. Hypotheses rank them only if there is a choice, since that is slow. */
  Matches match(Option rule, Node goal, List<Meta> metas, int limit) {
    boolean ranked =
        rule.source != Option.Source.INFERENCE && rule.equations.size() == 1 && !isDriven(rule);
    if (limit == 1 || !ranked) {
      Matches unranked = solve(rule, goal, metas, List.of(), limit);
      if (!ranked || !unranked.more() || rule.clause.premises().isEmpty()) {
        return unranked;
      }
    }
    return solve(
        rule, goal, metas, rule.clause.premises().stream().map(Meta::type).toList(), limit);
  }

  /**
   * Whether it is a detour whose premises only facts could support. Those have options of their
   * own.
   */
  private boolean isDriven(Option rule) {
    return rule.price == Price.DETOUR
        && rule.clause.premises().stream()
            .flatMap(premise -> solver.hypotheses().about(premise.type()).stream())
            .allMatch(hypothesis -> kernel.typer().asProduct(hypothesis.type()) == null);
  }

  private Matches solve(Option rule, Node goal, List<Meta> metas, List<Node> premises, int limit) {
    List<Move> moves = new ArrayList<>();
    Node conclusion = rule.clause.conclusion();
    if (rule.equations.isEmpty()) {
      add(rule, goal, metas, List.of(), moves);
      return new Matches(moves, false);
    }
    budget.spend((POSING_STEPS + size(goal) / 8) * (1L + 2L * premises.size()));
    if (appliesUnknown(conclusion) || appliesUnknown(goal)) {
      // For an unknown function, the guess of eapply comes before those of the matcher.
      try (var trial = kernel.metas().trial()) {
        if (rule.equations.stream().allMatch(each -> kernel.unify(each.pattern(), each.target()))) {
          add(rule, goal, metas, List.of(), moves);
        }
      }
    }
    // A function into any type is no substitution, whatever the goal makes of that type.
    boolean polymorphic = conclusion.contains(RuleMatcher::appliesPolymorphicUnknown);
    if (moves.size() >= limit || polymorphic) {
      return new Matches(moves, !polymorphic);
    }
    Outcome.End end = search(rule, goal, metas, premises, limit, moves);
    if (end == Outcome.End.OUT_OF_BUDGET
        && moves.isEmpty()
        && !kernel.environment().registered("equation").isEmpty()) {
      // Laws may lead the matcher astray, where the arguments that fit as written say enough.
      try (var trial = kernel.metas().trial()) {
        rule.equations.forEach(each -> unifyArguments(each.pattern(), each.target()));
        if (rule.equations.stream()
            .allMatch(
                each -> MetaRenaming.openIn(List.of(each.pattern(), each.target())).isEmpty())) {
          if (patient.isSolvable(rule.equations)) {
            add(rule, goal, metas, List.of(), moves);
          } else {
            budget.spend(patience / Limits.PATIENT_FAILURES);
          }
        }
      }
    }
    return new Matches(moves, !moves.isEmpty() && end != Outcome.End.EXHAUSTED);
  }

  /** Each guess at a substitution is written out in all the branches of such a term. */
  private boolean isWideAnalysis(Node term) {
    return term instanceof Match match
        && match.branches().size() >= Limits.WIDE_BRANCHES
        && match.loose() == 0
        && solver.translation().kinds().ofTerm(match).holdsVariables();
  }

  private Outcome.End search(
      Option rule, Node goal, List<Meta> metas, List<Node> premises, int limit, List<Move> moves) {
    Outcome.End end =
        (goal.contains(this::isWideAnalysis) ? brief : solver)
            .solve(
                rule.equations,
                premises,
                found -> add(rule, goal, metas, found.settled(kernel).deferred(), moves),
                found -> moves.size() >= limit)
            .end();
    budget.spend(
        (long) POSING_STEPS * moves.size()
            + (end == Outcome.End.OUT_OF_BUDGET ? Limits.MATCHER_STEPS / 8 : 0));
    return end;
  }

  private void unifyArguments(Node pattern, Node target) {
    if (!kernel.unify(pattern, target) && pattern.head().equals(target.head())) {
      for (int i = 0; i < Math.min(pattern.args().size(), target.args().size()); i++) {
        unifyArguments(pattern.args().get(i), target.args().get(i));
      }
    }
  }

  /**
   * Adds the move that the metas hold. Unfit values wait until the goal's arguments are
   * transported.
   */
  private Attempt<Boolean> add(
      Option rule, Node goal, List<Meta> metas, List<Aligner.Deferred> unfit, List<Move> moves) {
    Clause clause = rule.clause;
    Attempt<Node> proof =
        !rule.useful.getAsBoolean()
            ? Attempt.unequal()
            : unfit.isEmpty()
                ? Attempt.of(clause.proof())
                : new Retyping(transporter).conclude(clause, goal, unfit, () -> Attempt.of(goal));
    return proof.map(
        term -> {
          List<Node> premises = new ArrayList<>(clause.premises());
          premises.removeIf(premise -> !((Meta) premise).isOpen());
          Node conclusion = unfit.isEmpty() ? clause.conclusion() : goal;
          Move move =
              new Move(
                  rule,
                  moves.size(),
                  term,
                  conclusion,
                  List.copyOf(clause.variables()),
                  premises,
                  List.copyOf(metas));
          return moves.add(move.renamed(MetaRenaming.between(metas, metas)));
        });
  }

  private static boolean appliesUnknown(Node term) {
    return term.hasMetas()
        && term.contains(part -> part instanceof App && part.head() instanceof Meta);
  }

  private static boolean appliesPolymorphicUnknown(Node term) {
    return term instanceof App
        && term.head() instanceof Meta function
        && Binders.conclusion(function.type()) instanceof Meta;
  }

  /**
   * A wide analysis weighs much, since a substitution moves into each branch and is written there.
   */
  static int size(Node term) {
    int branches = term instanceof Match match ? match.branches().size() : 0;
    int size = 1 + Limits.BRANCH_WEIGHT * branches * branches;
    for (Node child : term.children()) {
      size += size(child);
    }
    return size;
  }
}
