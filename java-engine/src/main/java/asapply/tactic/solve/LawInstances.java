package asapply.tactic.solve;

import asapply.limits.Limits;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.prove.Attempt;
import asapply.rocq.prove.LawOracle;
import asapply.rocq.prove.Transport;
import asapply.rocq.syntax.Evaluator;
import asapply.rocq.syntax.FunctionLaw;
import asapply.rocq.syntax.Shape;
import asapply.rocq.syntax.TypeKinds;
import asapply.rocq.translate.NormalFormReader;
import asapply.tactic.align.Aligner.Pair;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the instances of registered laws that a proof needs, by the same search that found it true.
 */
final class LawInstances implements LawOracle {

  private final Solver solver;
  private final TypeKinds kinds;
  private final Kernel kernel;
  private final NormalFormReader reader;

  LawInstances(Solver solver) {
    this.solver = solver;
    this.kinds = solver.translation().kinds();
    this.kernel = kinds.kernel();
    this.reader = solver.translation().reader();
  }

  @Override
  public List<Use> uses(Node subject, Node context, Node other) {
    Evaluator evaluator = solver.translation().evaluator();
    Node application = subject;
    while (evaluator.view(application) instanceof Shape.Step step
        && step.frame() instanceof Shape.Act) {
      application = step.argument();
    }
    List<Use> uses = new ArrayList<>();
    for (FunctionLaw law : kinds.laws().about(application.head())) {
      if (law.use() == FunctionLaw.Use.NATURALITY
          || law.isEquivalence(kernel)
          || reader.operations().of(law) != null) {
        continue;
      }
      FunctionLaw.Instance instance = law.open(kernel);
      Node left =
          law.use() == FunctionLaw.Use.COMPUTATION
              ? instance.left()
              : evaluator.view(instance.left()).term();
      boolean bare = left.head().equals(application.head());
      if (bare == subject.equals(application)
          && (!bare || left.args().size() == subject.args().size())) {
        List<Pair> statements =
            new ArrayList<>(bare ? List.of() : List.of(new Pair(left, subject, null)));
        for (int i = 0; bare && i < left.args().size(); i++) {
          statements.add(new Pair(left.args().get(i), subject.args().get(i), null));
        }
        statements.add(new Pair(Binders.beta(context, instance.right()), other, null));
        choose(instance, List.of(), statements, uses);
      }
    }
    return uses;
  }

  /** Tries each hypothesis for the next premise. */
  private void choose(
      FunctionLaw.Instance instance, List<Local> chosen, List<Pair> statements, List<Use> uses) {
    if (chosen.size() == instance.premises().size()) {
      solve(instance, chosen, statements, uses);
      return;
    }
    Node premise = instance.premises().get(chosen.size()).type();
    int before = uses.size();
    for (Local hypothesis : solver.hypotheses().about(premise)) {
      List<Local> more = new ArrayList<>(chosen);
      more.add(hypothesis);
      List<Pair> longer = new ArrayList<>(statements);
      longer.add(0, new Pair(premise, hypothesis.type(), null));
      if (uses.size() == before) {
        choose(instance, more, longer, uses);
      }
    }
  }

  private void solve(
      FunctionLaw.Instance instance,
      List<Local> hypotheses,
      List<Pair> statements,
      List<Use> uses) {
    boolean computes =
        solver.translation().evaluator().view(instance.left()) instanceof Shape.Rewritten;
    int[] seen = {0};
    try (var trial = kernel.metas().trial()) {
      uses.addAll(
          solver
              .<Use>solve(
                  statements,
                  List.of(),
                  found -> {
                    seen[0]++;
                    return trial.assigned().stream().anyMatch(Meta::isEvar)
                        ? Attempt.unequal()
                        : use(instance, hypotheses).filter(use -> computes || changes(use));
                  },
                  found -> !found.isEmpty() || seen[0] >= Limits.LAW_MATCHES)
              .values());
    }
  }

  private boolean changes(Use use) {
    return !reader.read(use.left()).equals(reader.read(use.right()));
  }

  private Attempt<Use> use(FunctionLaw.Instance instance, List<Local> hypotheses) {
    if (Metas.anyOpen(instance.variables())) {
      return Attempt.unequal();
    }
    for (int i = 0; i < hypotheses.size(); i++) {
      Meta premise = instance.premises().get(i);
      Local given = hypotheses.get(i);
      Attempt<Node> moved =
          new Transport(kinds, false, this).move(given, given.type(), premise.type());
      if (!(moved instanceof Attempt.Done<Node> proof)) {
        return moved.blocked();
      }
      kernel.metas().assign(premise, proof.value());
    }
    return Attempt.of(
        new Use(
            Metas.resolve(instance.left()),
            Metas.resolve(instance.right()),
            Metas.resolve(instance.proof())));
  }
}
