package asapply.tactic.solve;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The goal's context, as far as a call asks for it. */
public final class Hypotheses {
  private final Kernel kernel;
  private final Map<List<Node>, List<Local>> byHeads = new HashMap<>();

  public Hypotheses(Kernel kernel) {
    this.kernel = kernel;
  }

  /** The entries of the context that may prove a statement, or end in its conclusion. */
  public List<Local> about(Node statement) {
    List<Node> heads = new ArrayList<>();
    Node type = kernel.reducer().core(statement);
    for (Node next = type; next != null; next = kernel.reducer().unfold(type)) {
      type = next;
      while (type instanceof Bind bind && bind.product()) {
        type = kernel.reducer().core(bind.open(bind.variable()));
      }
      Node head = type.head();
      if (head instanceof Leaf.Global || (head instanceof Local && head.newest() == 0)) {
        heads.add(head);
      }
    }
    return byHeads.computeIfAbsent(heads, kernel.environment()::hypotheses);
  }
}
