package asapply.tactic.cases;

import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A goal in its context.
 *
 * @param hypotheses newest first
 * @param settled those that have been analysed
 */
public record Sequent(List<Local> hypotheses, Set<Local> settled, Node goal) {
  /** The hypotheses that mention the term, or one another from there on. Oldest first. */
  List<Local> dependents(Node term) {
    List<Local> found = new ArrayList<>();
    for (int i = hypotheses.size() - 1; i >= 0; i--) {
      Local entry = hypotheses.get(i);
      if (entry.body() == null
          && Metas.resolve(entry.type())
              .contains(
                  part -> part.equals(term) || (part instanceof Local && found.contains(part)))) {
        found.add(entry);
      }
    }
    return found;
  }

  /** Whether the statements stay well typed with another term for the variable. */
  boolean canReplace(Local variable) {
    boolean[] free = {variable.body() == null && hypotheses.contains(variable)};
    Metas.forEachOpen(goal, meta -> free[0] &= !Terms.occurs(variable, Metas.resolve(meta.type())));
    return free[0];
  }
}
