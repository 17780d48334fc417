package asapply.offline.analyze;

import asapply.match.Outcome;
import asapply.match.Problem;
import asapply.rocq.kernel.Node;
import asapply.tactic.call.Observer;
import asapply.tactic.call.Snapshot;
import java.util.ArrayList;
import java.util.List;

/** Keeps the problems that one run gives to the matcher. */
final class ProblemRecorder implements Observer {
  /** A problem, and the pairs of statements that it came from. */
  record Posed(List<List<Node>> statements, Problem problem, Outcome outcome) {}

  final List<Posed> problems = new ArrayList<>();
  private List<List<Node>> statements = new ArrayList<>();

  @Override
  public void enter(Stage stage) {
    if (stage == Stage.READ) {
      statements = new ArrayList<>();
    }
  }

  @Override
  public void aligned(Node pattern, Node target) {
    Snapshot snapshot = new Snapshot();
    statements.add(List.of(snapshot.of(pattern), snapshot.of(target)));
  }

  @Override
  public void solved(Problem problem, Outcome outcome) {
    problems.add(new Posed(statements, problem, outcome));
  }

  boolean exhausted() {
    return problems.stream().allMatch(posed -> posed.outcome().end() == Outcome.End.EXHAUSTED);
  }
}
