package asapply.bridge;

import asapply.kernel.Environment;
import asapply.kernel.Leaf;
import asapply.kernel.Local;
import asapply.kernel.Meta;
import asapply.kernel.Metas;
import asapply.kernel.Node;
import asapply.kernel.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The environment as the client tells it during one call. */
final class Questions implements Environment {
  private final Map<String, List<Node>> kept;
  private final Map<String, List<Node>> passing = new HashMap<>();
  private final Map<Symbol, Node> types = new HashMap<>();
  private final Encoder encoder;
  private final Function<String, List<Node>> client;

  Questions(Memory memory, Encoder encoder, Function<String, List<Node>> client) {
    this.kept = memory.answers;
    this.encoder = encoder;
    this.client = client;
  }

  private List<Node> ask(String question) {
    List<Node> answer = kept.get(question);
    answer = answer != null ? answer : passing.get(question);
    if (answer == null) {
      answer = client.apply(question);
      boolean lasting = true;
      for (Node node : answer) {
        lasting &= !node.contains(part -> part instanceof Leaf.Opaque || part instanceof Meta);
      }
      (lasting ? kept : passing).put(question, answer);
    }
    return answer;
  }

  private static @Nullable Node first(List<Node> answer) {
    return answer.isEmpty() ? null : answer.get(0);
  }

  @Override
  public Node type(Symbol symbol) {
    Node type = types.get(symbol);
    if (type == null) {
      type = first(ask("(type " + symbol.id() + ")"));
      if (type == null) {
        throw new ProtocolException("no type was given for " + symbol.name());
      }
      types.put(symbol, type);
    }
    return type;
  }

  @Override
  public @Nullable Node body(Symbol constant) {
    return first(ask("(body " + constant.id() + ")"));
  }

  @Override
  public List<Node> constructors(Symbol inductive) {
    return ask("(constructors " + inductive.id() + ")");
  }

  @Override
  public @Nullable Node lookup(String name) {
    return first(ask("(lookup " + Text.encode(name) + ")"));
  }

  @Override
  public @Nullable Node sibling(Symbol symbol, String label) {
    return first(ask("(sibling " + symbol.id() + " " + Text.encode(label) + ")"));
  }

  @Override
  public List<Node> registered(String kind) {
    return ask(kind.equals("equation") ? "(registered equation)" : "(registered syntax)");
  }

  @Override
  public List<Local> hypotheses(List<Node> heads) {
    List<Local> hypotheses = new ArrayList<>();
    for (Node node : client.apply("(hypotheses" + encoder.numbers(heads) + ")")) {
      if (!(node instanceof Local local)) {
        throw new ProtocolException("a hypothesis must be a var node");
      }
      hypotheses.add(local);
    }
    return hypotheses;
  }

  @Override
  public @Nullable Node resolve(Node typeClass) {
    Node goal = Metas.resolve(typeClass);
    boolean known = goal.newest() == 0 && !goal.contains(n -> n instanceof Meta m && !m.isEvar());
    return known ? first(client.apply("(resolve " + encoder.number(goal) + ")")) : null;
  }
}
