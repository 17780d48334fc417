package asapply.bridge;

import asapply.rocq.kernel.Node;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The numbered nodes of one call, from both sides. */
public final class Table {
  private record Measured(Node node, int depth, long size) {}

  private final List<Measured> entries = new ArrayList<>();
  private final IdentityHashMap<Node, Integer> numbers = new IdentityHashMap<>();

  /** Numbers a node from the client, whose children have been numbered. */
  void receive(Node node) {
    int depth = 0;
    long size = 1;
    for (Node child : node.children()) {
      // The head of a nested application is a child without a number of its own.
      Integer number = numbers.get(child);
      Measured entry = number == null ? new Measured(child, 1, 1) : entries.get(number);
      depth = Math.max(depth, entry.depth());
      size += entry.size();
    }
    if (depth >= WireLimits.DEPTH) {
      throw new ProtocolException("a term is deeper than the limit of " + WireLimits.DEPTH);
    }
    if (size > WireLimits.SIZE) {
      throw new ProtocolException(
          "a term is larger than the limit of " + WireLimits.SIZE + " nodes");
    }
    add(new Measured(node, depth + 1, size));
  }

  int send(Node node) {
    return add(new Measured(node, 1, 1));
  }

  private int add(Measured entry) {
    if (entries.size() >= WireLimits.NODES) {
      throw new ProtocolException("a call has more nodes than the limit of " + WireLimits.NODES);
    }
    numbers.put(entry.node(), entries.size());
    entries.add(entry);
    return entries.size() - 1;
  }

  /** Lets an equal node use a number that has been sent. */
  void alias(Node node, int number) {
    numbers.put(node, number);
  }

  @Nullable Integer numberOf(Node node) {
    return numbers.get(node);
  }

  Node get(Sexp number) {
    int index = number.integer();
    if (index >= entries.size()) {
      throw new ProtocolException("node " + index + " is used before it is sent");
    }
    return entries.get(index).node();
  }

  /** The node with this number, which must have no loose bound variable. */
  public Node closed(Sexp number) {
    Node node = get(number);
    if (node.loose() > 0) {
      throw new ProtocolException("node " + number + " has a bound variable without a binder");
    }
    return node;
  }
}
