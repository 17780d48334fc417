package asapply.tactic.auto;

import asapply.rocq.kernel.Node;
import asapply.tactic.cases.Opening;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A goal, and how the search has last tried to prove it. */
final class Derivation {
  final Node statement;
  final GoalScope scope;

  /** How its scope came from that of the goal below. */
  final Opening opening;

  private @Nullable Move move;
  private List<Derivation> premises = List.of();
  private boolean frozen;

  Derivation(Node statement, GoalScope scope, Opening opening) {
    this.statement = statement;
    this.scope = scope;
    this.opening = opening;
  }

  /** Only for a goal that has been tried. */
  Move move() {
    return Objects.requireNonNull(move);
  }

  List<Derivation> premises() {
    return premises;
  }

  void set(Move tried, List<Derivation> goals) {
    move = tried;
    premises = goals;
  }

  int height() {
    int tallest = 0;
    for (Derivation premise : premises) {
      tallest = Math.max(tallest, premise.height());
    }
    return tallest + move().option().height();
  }

  /** A copy that keeps the values that its metas have now. */
  Derivation freeze() {
    return freeze(new MetaRenaming((meta, type) -> meta));
  }

  private Derivation freeze(MetaRenaming renaming) {
    if (frozen) {
      return this;
    }
    Derivation copy = new Derivation(renaming.of(statement), scope, opening);
    copy.set(move().renamed(renaming), new ArrayList<>());
    premises.forEach(premise -> copy.premises.add(premise.freeze(renaming)));
    copy.frozen = true;
    return copy;
  }
}
