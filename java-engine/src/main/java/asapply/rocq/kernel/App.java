package asapply.rocq.kernel;

import java.util.Arrays;
import java.util.List;

/** An application. Its head is no application. */
public final class App extends Node {
  private App(Node[] children) {
    super(1, children, 0, 0);
  }

  static Node of(Node function, List<? extends Node> arguments) {
    if (arguments.isEmpty()) {
      return function;
    }
    Node[] front = function instanceof App ? function.children : new Node[] {function};
    Node[] all = Arrays.copyOf(front, front.length + arguments.size());
    for (int i = 0; i < arguments.size(); i++) {
      all[front.length + i] = arguments.get(i);
    }
    return new App(all);
  }

  @Override
  public Node head() {
    return children[0];
  }

  @Override
  public List<Node> args() {
    return children().subList(1, children.length);
  }

  public Node last() {
    return children[children.length - 1];
  }

  /** The application without its last argument. */
  public Node function() {
    return children.length == 2 ? head() : new App(Arrays.copyOf(children, children.length - 1));
  }

  @Override
  public boolean sameLabel(Node other) {
    return other instanceof App;
  }

  @Override
  public Node with(Node[] parts) {
    return parts[0] instanceof App
        ? of(parts[0], Arrays.asList(parts).subList(1, parts.length))
        : new App(parts);
  }
}
