package asapply.tactic.auto;

import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a script calls the variables of one goal. A renewed hypothesis keeps its name, as in Rocq.
 */
final class ScriptNames {
  private final Map<Local, Local> shown = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  /** The names that the step to this goal gives. */
  final List<String> added;

  ScriptNames(GoalScope outermost) {
    outermost.hypotheses().forEach(entry -> taken.add(entry.name()));
    added = List.of();
  }

  ScriptNames(ScriptNames outer, Derivation below, Derivation premise) {
    shown.putAll(outer.shown);
    taken.addAll(outer.taken);
    List<Local> introduced = premise.scope.introducedSince(below.scope);
    int fresh = premise.opening.variables();
    for (int i = 0; i < introduced.size(); i++) {
      Local variable = introduced.get(i);
      String name = i < fresh ? fresh(variable) : name(premise.opening.renewed().get(i - fresh));
      shown.put(variable, Local.inContext(name, of(variable.type()), null));
    }
    added = introduced.subList(0, fresh).stream().map(this::name).toList();
  }

  private String fresh(Local variable) {
    String stem = variable.name().replaceFirst("[0-9]+$", "");
    String name = stem;
    for (int i = 0; !taken.add(name); i++) {
      name = stem + i;
    }
    return name;
  }

  private String name(Local variable) {
    return shown.getOrDefault(variable, variable).name();
  }

  Node of(Node term) {
    return rename(Metas.resolve(term));
  }

  private Node rename(Node term) {
    return term instanceof Local local ? shown.getOrDefault(local, local) : term.map(this::rename);
  }
}
