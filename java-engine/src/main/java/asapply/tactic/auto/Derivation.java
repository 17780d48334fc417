package asapply.tactic.auto;

import asapply.rocq.kernel.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A goal, and how the search has last tried to prove it. */
final class Derivation {
  final Node statement;
  final GoalScope scope;

  /** Null where a variable is introduced. It is then the newest of the one premise's scope. */
  @Nullable Move move;

  List<Derivation> premises = List.of();
  private boolean frozen;

  Derivation(Node statement, GoalScope scope) {
    this.statement = statement;
    this.scope = scope;
  }

  /** Takes over the proof of an equal goal. */
  void adopt(Derivation proved) {
    move = proved.move;
    premises = proved.premises;
  }

  /** Introducing a variable does not count. */
  int height() {
    int tallest = 0;
    for (Derivation premise : premises) {
      tallest = Math.max(tallest, premise.height());
    }
    return move == null ? tallest : tallest + 1;
  }

  /** A copy that keeps the values that its metas have now. */
  Derivation freeze() {
    return freeze(new MetaRenaming((meta, type) -> meta));
  }

  private Derivation freeze(MetaRenaming renaming) {
    if (frozen) {
      return this;
    }
    Derivation copy = new Derivation(renaming.of(statement), scope);
    copy.move = move == null ? null : move.renamed(renaming);
    copy.premises = new ArrayList<>();
    premises.forEach(premise -> copy.premises.add(premise.freeze(renaming)));
    copy.frozen = true;
    return copy;
  }
}
