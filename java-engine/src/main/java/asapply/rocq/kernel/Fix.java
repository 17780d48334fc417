package asapply.rocq.kernel;

import java.util.List;

/** One of some mutually recursive functions. The children are all types, then all bodies. */
public final class Fix extends Node {
  /** The name of a function, and the position of its decreasing argument. */
  public record Header(String name, int decreasing) {}

  private final int index;
  private final List<Header> headers;

  public Fix(int index, List<Header> headers, Node[] parts) {
    super(6 + index, parts, headers.size(), headers.size());
    this.index = index;
    this.headers = headers;
  }

  /** The function that calls itself by this variable, if it does at all. */
  public static Node recursion(Local self, int decreasing, Node body) {
    Node[] parts = {self.type(), Bind.fun(self, body).body()};
    return self.occursIn(body)
        ? new Fix(0, List.of(new Header(self.name(), decreasing)), parts)
        : body;
  }

  public int index() {
    return index;
  }

  public List<Header> headers() {
    return headers;
  }

  public Header header() {
    return headers.get(index);
  }

  Node type() {
    return children[index];
  }

  Fix select(int other) {
    return other == index ? this : new Fix(other, headers, children);
  }

  /** The body, with these terms for the recursive calls. */
  Node open(List<Node> functions) {
    return Binders.open(children[headers.size() + index], functions);
  }

  @Override
  public int bindersOver(int child) {
    return child < headers.size() ? 0 : headers.size();
  }

  @Override
  public boolean sameLabel(Node other) {
    return other instanceof Fix fix
        && index == fix.index
        && header().decreasing() == fix.header().decreasing();
  }

  @Override
  public Node with(Node[] parts) {
    return new Fix(index, headers, parts);
  }
}
