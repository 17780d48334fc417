package asapply.replay;

import asapply.kernel.Node;
import asapply.match.Outcome;
import asapply.match.Problem;
import asapply.tactic.Doc;
import asapply.tactic.Observer;
import java.util.ArrayList;
import java.util.List;

/** Keeps the problems that one run gives to the matcher. */
final class Watcher implements Observer {
  /** A problem, and the pairs of statements that it came from, if the run was traced. */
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
  public void trace(Doc line) {
    if (line.pieces().get(0) instanceof Doc.Text start && start.text().startsWith("align:")) {
      List<Node> sides = new ArrayList<>();
      for (Doc.Piece piece : line.pieces()) {
        if (piece instanceof Doc.Term side) {
          sides.add(side.term());
        }
      }
      statements.add(sides);
    }
  }

  @Override
  public void solved(Problem problem, Outcome outcome) {
    problems.add(new Posed(statements, problem, outcome));
  }

  boolean exhausted() {
    return problems.stream().allMatch(posed -> posed.outcome().end() == Outcome.End.EXHAUSTED);
  }
}
