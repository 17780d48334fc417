package asapply.rocq.kernel;

import java.util.ArrayList;
import java.util.List;

/** A case analysis. The return predicate and the branches are functions. */
public final class Match extends Node {
  private final Symbol inductive;

  /** The parts are the predicate, the scrutinee and the branches. */
  public Match(Symbol inductive, Node[] parts) {
    super(5, parts, 0, 0);
    this.inductive = inductive;
  }

  public static Match of(Symbol inductive, Node predicate, Node scrutinee, List<Node> branches) {
    List<Node> parts = new ArrayList<>(List.of(predicate, scrutinee));
    parts.addAll(branches);
    return new Match(inductive, parts.toArray(NONE));
  }

  public Symbol inductive() {
    return inductive;
  }

  public Node predicate() {
    return children[0];
  }

  public Node scrutinee() {
    return children[1];
  }

  public List<Node> branches() {
    return children().subList(2, children.length);
  }

  @Override
  public boolean sameLabel(Node other) {
    return other instanceof Match match && inductive == match.inductive;
  }

  @Override
  public Node with(Node[] parts) {
    return new Match(inductive, parts);
  }
}
