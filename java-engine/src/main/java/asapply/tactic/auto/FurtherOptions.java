package asapply.tactic.auto;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import asapply.tactic.apply.Clause;
import asapply.tactic.auto.Option.Role;
import asapply.tactic.auto.Option.Source;
import asapply.tactic.auto.Rulebook.Reading;
import asapply.tactic.cases.GoalSteps;
import asapply.tactic.cases.HypothesisSteps;
import asapply.tactic.cases.HypothesisSteps.Analysis;
import asapply.tactic.cases.HypothesisSteps.Urgency;
import asapply.tactic.cases.Inference;
import asapply.tactic.cases.LinearFacts;
import asapply.tactic.cases.Sequent;
import asapply.tactic.cases.Terms;
import asapply.tactic.solve.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The options that {@code as_solve} has beyond those of {@code as_auto}, with their prices. */
final class FurtherOptions {
  private final Kernel kernel;
  private final Rulebook rulebook;
  private final HypothesisSteps hypotheses;
  private final GoalSteps goals;
  private final LinearFacts arithmetic;

  FurtherOptions(RuleMatcher matcher, Rulebook rulebook) {
    Solver solver = matcher.solver;
    this.kernel = solver.translation().kernel();
    this.rulebook = rulebook;
    this.arithmetic = new LinearFacts(solver.translation().kinds());
    this.hypotheses = new HypothesisSteps(solver, matcher.transporter);
    this.goals = new GoalSteps(solver.translation().kinds());
  }

  /** If the first is sure and has at most one premise, there is no other. */
  List<Option> about(Node goal, GoalScope scope) {
    List<Option> options = new ArrayList<>();
    if (kernel.reducer().core(goal) instanceof Bind) {
      return options;
    }
    Sequent sequent = new Sequent(scope.hypotheses(), scope.settled(), goal);
    Optional<Inference> counted = arithmetic.prove(sequent);
    if (counted.isPresent()) {
      return List.of(Option.inferring(goal, counted.get(), 0).as(Role.SURE));
    }
    for (Analysis analysis : hypotheses.of(sequent)) {
      Urgency urgency = analysis.urgency();
      if (urgency == Urgency.CLOSING || urgency == Urgency.PLAIN) {
        return List.of(Option.inferring(goal, analysis.inference(), 0).as(Role.SURE));
      }
      boolean sure = urgency != Urgency.OPTIONAL && !goal.hasMetas();
      int price = !sure ? Price.SPECULATION : urgency == Urgency.BRANCHING ? 0 : Price.STRUCTURAL;
      options.add(
          Option.inferring(goal, analysis.inference(), price).as(sure ? Role.SURE : Role.AT_ENTRY));
    }
    if (!kernel.typer().isProposition(goal)) {
      return options;
    }
    goals.congruence(goal).ifPresent(step -> options.add(congruence(goal, step)));
    List<Node> parts = goals.parts(goal);
    Optional<Inference> symmetry = goals.symmetry(goal);
    for (Reading reading : rulebook.named(scope)) {
      Node conclusion = kernel.reducer().core(reading.clause().conclusion());
      if (symmetry.isPresent() && conclusion.head().equals(kernel.reducer().core(goal).head())) {
        Node mirrored = symmetry.get().premises().get(0).type();
        options.add(
            Option.inferring(goal, symmetry.get(), Price.DIRECT).matching(conclusion, mirrored));
      }
      if (conclusion.isStandard("eq")) {
        rewritings(goal, parts, conclusion, options);
      } else if (conclusion.isStandard("iff")) {
        chains(goal, conclusion, options);
      } else if (!goal.hasMetas() && arithmetic.isComparison(conclusion)) {
        bounds(goal, parts, scope, reading, options);
      } else if (!goal.hasMetas()) {
        instances(goal, scope, reading, options);
      }
    }
    goals
        .evaluations(goal)
        .forEach(step -> options.add(Option.inferring(goal, step, Price.DIRECT)));
    int price = goal.hasMetas() ? Price.SPECULATION : Price.STRUCTURAL;
    goals
        .split(sequent)
        .ifPresent(step -> options.add(Option.inferring(goal, step, price).telling()));
    return options;
  }

  private Option congruence(Node goal, Inference step) {
    boolean structural = goals.isBetweenConstructors(goal);
    return Option.inferring(goal, step, structural ? Price.STRUCTURAL : Price.DIRECT).telling();
  }

  /** Whether the value is rid of the part, and leaves no function to be guessed. */
  private boolean isProgress(Node part, Node value) {
    return !Terms.occurs(part, goals.expose(value))
        && MetaRenaming.openIn(List.of(value)).stream()
            .allMatch(meta -> kernel.typer().asProduct(meta.type()) == null);
  }

  /** An equation rewrites the subterms that have the function of one of its sides. */
  private void rewritings(Node goal, List<Node> parts, Node equation, List<Option> options) {
    boolean equational = kernel.reducer().whnf(goal).isStandard("eq");
    for (int side = 1; side <= 2; side++) {
      Node from = goals.expose(equation.args().get(side));
      Node to = equation.args().get(3 - side);
      if (from.head() instanceof Meta || from.hasHead(Symbol.Nature.CONSTRUCTOR)) {
        continue;
      }
      for (Node part : parts) {
        if (part.head().equals(from.head()) && !part.hasMetas() && Subjects.mayHold(part, from)) {
          int price =
              (equational ? Price.DIRECT : Price.SECOND_CHOICE)
                  + (side == 1 ? 0 : Price.SPECULATION);
          Option option = Option.inferring(goal, goals.replace(goal, part, to), price);
          option.useful = () -> isProgress(part, Metas.resolve(to));
          options.add(option.matching(from, part));
        }
      }
    }
  }

  /** An equivalence takes the left side of another a step on. */
  private void chains(Node goal, Node equivalence, List<Option> options) {
    Node written = kernel.reducer().core(goal);
    for (int side = 0; side < 2 && written.isStandard("iff"); side++) {
      Node left = written.args().get(0);
      Node from = equivalence.args().get(side);
      if (from.head().equals(left.head())) {
        Inference step =
            goals.through(left, equivalence.args().get(1 - side), written.args().get(1));
        options.add(
            Option.inferring(goal, step, side == 0 ? Price.SECOND_CHOICE : Price.DETOUR)
                .matching(from, left));
      }
    }
  }

  /**
   * What concludes in {@code exists} or in cases is instantiated, so that it can be opened. A
   * hypothesis serves once, and a lemma once for each hypothesis that is one of its premises.
   */
  private void instances(Node goal, GoalScope scope, Reading reading, List<Option> options) {
    Clause clause = reading.clause();
    Node conclusion = kernel.reducer().core(clause.conclusion());
    boolean own = reading.source() == Source.HYPOTHESIS;
    if (clause.premises().isEmpty()
        || !kernel.typer().isProposition(conclusion)
        || !hasCases(own ? kernel.reducer().whnf(conclusion) : conclusion)) {
      return;
    }
    if (own && reading.term() instanceof Local hypothesis) {
      if (!scope.settled().contains(hypothesis)) {
        List<Option> rivals = rivals(goal, scope, clause, hypothesis);
        options.addAll(rivals);
        options.add(
            instance(goal, clause, hypothesis, rivals.isEmpty() ? 0 : Price.DIRECT)
                .as(rivals.isEmpty() ? Role.SURE : Role.AT_ENTRY));
      }
      return;
    }
    for (Meta premise : clause.premises()) {
      for (Local fact : rulebook.facts(premise.type(), scope)) {
        if (!scope.settled().contains(fact)) {
          options.add(
              instance(goal, clause, fact, Price.SECOND_CHOICE)
                  .matching(premise.type(), fact.type())
                  .as(Role.AT_ENTRY));
        }
      }
    }
  }

  /** A quantified comparison is instantiated at the numbers that a comparison in the goal holds. */
  private void bounds(
      Node goal, List<Node> parts, GoalScope scope, Reading reading, List<Option> options) {
    Clause clause = reading.clause();
    if (!(reading.term() instanceof Local hypothesis)
        || scope.settled().contains(hypothesis)
        || clause.proof().equals(hypothesis)
        || !arithmetic.isComparison(goal)) {
      return;
    }
    if (clause.variables().isEmpty()) {
      options.add(instance(goal, clause, hypothesis, Price.DIRECT));
    }
    for (Node pattern : goals.parts(clause.conclusion())) {
      for (Node part : parts) {
        if (pattern.hasMetas()
            && pattern.head().equals(part.head())
            && !part.hasHead(Symbol.Nature.CONSTRUCTOR)) {
          options.add(instance(goal, clause, hypothesis, Price.DIRECT).matching(pattern, part));
        }
      }
    }
  }

  /** Where several facts may be one premise, no instance is sure to be the right one. */
  private List<Option> rivals(Node goal, GoalScope scope, Clause clause, Local hypothesis) {
    List<Option> rivals = new ArrayList<>();
    for (Meta premise : clause.premises()) {
      List<Local> facts =
          rulebook.facts(premise.type(), scope).stream()
              .filter(fact -> Subjects.mayHold(fact.type(), premise.type()))
              .toList();
      for (Local fact : facts.size() > 1 && premise.type().hasMetas() ? facts : List.<Local>of()) {
        rivals.add(
            instance(goal, clause, hypothesis, Price.DIRECT)
                .matching(premise.type(), fact.type())
                .as(Role.AT_ENTRY));
      }
    }
    return rivals;
  }

  private Option instance(Node goal, Clause clause, Local spent, int price) {
    Inference step = goals.assume(goal, clause.conclusion(), clause.proof(), List.of(spent));
    return Option.inferring(Source.INSTANCE, goal, clause.premises(), step, price);
  }

  private boolean hasCases(Node statement) {
    return statement.isStandard("ex")
        || statement.isStandard("or")
        || statement.isStandard("False");
  }
}
