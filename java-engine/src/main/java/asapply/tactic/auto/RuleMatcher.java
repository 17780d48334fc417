package asapply.tactic.auto;

import asapply.match.Outcome;
import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import asapply.rocq.prove.Transport;
import asapply.rocq.translate.Translation;
import asapply.tactic.align.Aligner;
import asapply.tactic.apply.Clause;
import asapply.tactic.apply.Retyping;
import asapply.tactic.apply.Transporter;
import asapply.tactic.call.Call;
import asapply.tactic.call.Observer;
import asapply.tactic.call.Tracer;
import asapply.tactic.explain.Explanation;
import asapply.tactic.solve.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Matches the conclusion of a rule with a goal, modulo σ, and charges the budget for it. */
final class RuleMatcher {
  /** What the matcher may spend on one rule. */
  private static final int MATCHER_STEPS = 4_000;

  /** How many times as much it may spend on a second try. */
  private static final int PATIENCE = 16;

  /** What posing one problem counts as, beside the size of its terms. */
  private static final int POSING_STEPS = 15;

  /** The moves that were asked for, and whether there may be others. */
  record Matches(List<Move> moves, boolean more) {}

  private final Kernel kernel;
  private final Solver solver;
  private final Solver patientSolver;
  private Solver current;
  private final Transporter transporter;
  private final Retyping retyping;
  private final StepBudget budget;

  RuleMatcher(Call call, Translation translation, StepBudget budget) {
    Call limited = call.part(Math.min(call.budget(), MATCHER_STEPS));
    Explanation unread = new Explanation(limited, translation.kinds());
    Tracer silent = new Tracer(limited, new Observer() {});
    this.solver = new Solver(translation, unread, silent);
    Call longer = call.part(Math.min(call.budget(), PATIENCE * MATCHER_STEPS));
    this.patientSolver = new Solver(translation, unread, new Tracer(longer, new Observer() {}));
    this.current = solver;
    Transport transport =
        new Transport(translation.kinds(), call.has(Call.Flag.EXTENSIONALITY), solver.oracle());
    this.kernel = translation.kernel();

    this.transporter = new Transporter(transport, unread, silent);
    this.retyping = new Retyping(translation.kinds(), transporter, unread);
    this.budget = budget;
  }

  Solver solver() {
    return solver;
  }

  Transporter transporter() {
    return transporter;
  }

  /** The best moves. Hypotheses rank them only if there is a choice, since that is slow. */
  Matches match(Option rule, Node goal, List<Meta> metas, int limit, boolean patient) {
    current = patient ? patientSolver : solver;
    if (patient || rule.source == Option.Source.INFERENCE || rule.equations.size() > 1) {
      return solve(rule, goal, metas, List.of(), limit);
    }
    if (limit == 1) {
      Matches unranked = solve(rule, goal, metas, List.of(), 1);
      if (!unranked.more() || unranked.moves().isEmpty() || rule.clause.premises().isEmpty()) {
        return unranked;
      }
    }
    List<Node> premises = new ArrayList<>();
    rule.clause.premises().forEach(premise -> premises.add(premise.type()));
    return solve(rule, goal, metas, premises, limit);
  }

  private Matches solve(Option rule, Node goal, List<Meta> metas, List<Node> premises, int limit) {
    Clause clause = rule.clause;
    List<Move> moves = new ArrayList<>();
    Solver.Sink sink =
        new Solver.Sink() {
          @Override
          public boolean accept(Solver.Found found) {
            Optional<Move> move = move(rule, moves.size(), goal, metas, found.deferred());
            move.ifPresent(each -> moves.add(each.renamed(MetaRenaming.between(metas, metas))));
            return move.isPresent();
          }

          @Override
          public boolean satisfied() {
            return moves.size() >= limit;
          }
        };
    if (rule.equations.isEmpty()) {
      sink.accept(new Solver.Found(List.of(), List.of(), true));
      return new Matches(moves, false);
    }
    budget.spend((POSING_STEPS + size(goal) / 8) * (1L + 2L * premises.size()));
    if (appliesUnknown(clause.conclusion()) || appliesUnknown(goal)) {
      // For an unknown function, the guess of eapply comes before those of the matcher.
      try (var trial = kernel.metas().trial()) {
        if (rule.equations.stream().allMatch(each -> kernel.unify(each.pattern(), each.target()))) {
          sink.accept(new Solver.Found(List.of(), List.of(), true));
        }
      }
    }
    // A function into any type is no substitution, whatever the goal makes of that type.
    boolean polymorphic = clause.conclusion().contains(this::appliesPolymorphicUnknown);
    if (sink.satisfied() || polymorphic) {
      return new Matches(moves, !polymorphic);
    }
    Outcome outcome = current.solve(rule.equations, premises, sink);
    boolean cut = outcome.end() == Outcome.End.OUT_OF_BUDGET;
    budget.spend(
        (long) POSING_STEPS * moves.size()
            + (cut ? (current.equals(solver) ? 1 : PATIENCE) * MATCHER_STEPS / 8 : 0));
    return new Matches(moves, cut || (!moves.isEmpty() && outcome.end() != Outcome.End.EXHAUSTED));
  }

  private Optional<Move> move(
      Option rule, int position, Node goal, List<Meta> metas, List<Aligner.Deferred> deferred) {
    Clause clause = rule.clause;
    if (!rule.useful.getAsBoolean()) {
      return Optional.empty();
    }
    Node proof = clause.proof();
    Node conclusion = clause.conclusion();
    List<Aligner.Deferred> unfit = new ArrayList<>(deferred);
    unfit.removeIf(each -> kernel.unify(each.hole(), each.value()));
    if (!unfit.isEmpty()) {
      // The variables have no values until the goal's dependent arguments are transported.
      proof = retyping.conclude(clause, goal, unfit, () -> true);
      if (proof == null) {
        return Optional.empty();
      }
      conclusion = goal;
    }
    List<Node> premises = new ArrayList<>(clause.premises());
    premises.removeIf(premise -> !((Meta) premise).isOpen());
    List<Node> variables = List.copyOf(clause.variables());
    return Optional.of(
        new Move(rule, position, proof, conclusion, variables, premises, List.copyOf(metas)));
  }

  private static boolean appliesUnknown(Node term) {
    return term.hasMetas()
        && term.contains(part -> part instanceof App && part.head() instanceof Meta);
  }

  private boolean appliesPolymorphicUnknown(Node term) {
    return term instanceof App
        && term.head() instanceof Meta function
        && Binders.conclusion(function.type()) instanceof Meta;
  }

  static int size(Node term) {
    int size = 1;
    for (Node child : term.children()) {
      size += size(child);
    }
    return size;
  }
}
