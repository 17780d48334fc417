package asapply.rocq.kernel;

import java.util.List;

/** {@code let x : type := value in body}. */
public final class Let extends Node {
  private final String name;

  public Let(String name, Node value, Node type, Node body) {
    super(4, new Node[] {value, type, body}, 2, 1);
    this.name = name;
  }

  public String name() {
    return name;
  }

  /** The body with the value filled in. */
  public Node expand() {
    return Binders.open(children[2], List.of(children[0]));
  }

  @Override
  public int bindersOver(int child) {
    return child == 2 ? 1 : 0;
  }

  @Override
  public boolean sameLabel(Node other) {
    return other instanceof Let;
  }

  @Override
  public Node with(Node[] parts) {
    return new Let(name, parts[0], parts[1], parts[2]);
  }
}
