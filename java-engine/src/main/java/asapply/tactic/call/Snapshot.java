package asapply.tactic.call;

import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Copies terms out of the search, so that later values of their holes do not change them. */
public final class Snapshot {
  private final IdentityHashMap<Node, Node> copies = new IdentityHashMap<>(8);

  public Node of(Node term) {
    return copy(Metas.resolve(term));
  }

  /** The copies of those holes that are still open. */
  public List<Node> open(List<Meta> holes) {
    List<Node> open = new ArrayList<>();
    for (Meta hole : holes) {
      if (hole.isOpen()) {
        open.add(copy(hole));
      }
    }
    return open;
  }

  /** The steps that give the goal's evars the values that they have now. */
  public List<Step> assignments(Metas metas) {
    List<Step> steps = new ArrayList<>();
    for (Meta meta : metas.assigned()) {
      if (meta.isEvar()) {
        steps.add(new Step.Assign(meta, of(meta)));
      }
    }
    return steps;
  }

  private Node copy(Node term) {
    if (!term.hasMetas()) {
      return term;
    }
    Node copy = copies.get(term);
    if (copy == null) {
      copy =
          term instanceof Meta hole && !hole.isEvar()
              ? Meta.hole(hole.name(), of(hole.type()))
              : term.map(this::copy);
      copies.put(term, copy);
    }
    return copy;
  }
}
