package asapply.rocq.kernel;

import java.util.List;

/** {@code fun x : domain => body} or {@code forall x : domain, body}. */
public final class Bind extends Node {
  private final boolean product;
  private final String name;

  /** An anonymous binder has the empty name. */
  public Bind(boolean product, String name, Node domain, Node body) {
    super(product ? 2 : 3, new Node[] {domain, body}, 1, 1);
    this.product = product;
    this.name = name;
  }

  public static Bind fun(Local variable, Node body) {
    return close(false, variable, body);
  }

  public static Node fun(List<Local> variables, Node body) {
    Node result = body;
    for (int i = variables.size() - 1; i >= 0; i--) {
      result = fun(variables.get(i), result);
    }
    return result;
  }

  public static Bind forall(Local variable, Node body) {
    return close(true, variable, body);
  }

  public static Bind close(boolean product, Local variable, Node body) {
    return new Bind(product, variable.name(), variable.type(), Binders.close(body, variable));
  }

  public boolean product() {
    return product;
  }

  public String name() {
    return name;
  }

  public Node domain() {
    return children[0];
  }

  /** The body, with its variable as a loose index. */
  public Node body() {
    return children[1];
  }

  /** Whether the body mentions the variable. The node itself must be closed. */
  public boolean dependent() {
    return body().loose() > 0;
  }

  public Local variable() {
    return Local.fresh(name, domain());
  }

  public Node open(Node value) {
    return Binders.open(body(), List.of(value));
  }

  @Override
  public int bindersOver(int child) {
    return child;
  }

  @Override
  public boolean sameLabel(Node other) {
    return other instanceof Bind bind && product == bind.product;
  }

  @Override
  public Node with(Node[] parts) {
    return new Bind(product, name, parts[0], parts[1]);
  }
}
