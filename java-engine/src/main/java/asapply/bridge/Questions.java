package asapply.bridge;

import asapply.rocq.kernel.Environment;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** The environment as a client tells it during one call. */
public final class Questions implements Environment {
  /** Answers questions. */
  public interface Client {
    /** The question is {@code (WORDS N*)}, with a number for each of the terms. */
    List<Node> answer(String words, List<Node> terms);
  }

  /** A question whose answer holds for one call only. */
  public record Told(String words, List<Node> terms, List<Node> answer) {}

  private final Map<String, List<Node>> kept;
  private final Map<String, List<Node>> passing = new HashMap<>();
  private final List<Told> told = new ArrayList<>();
  private final Map<Symbol, Node> types = new HashMap<>();
  private final Map<Symbol, List<Node>> bodies = new HashMap<>();
  private final Client client;

  /** Answers that outlive the call are looked for in {@code kept}, and added to it. */
  public Questions(Map<String, List<Node>> kept, Client client) {
    this.kept = kept;
    this.client = client;
  }

  /** Whether a question with this first word is about the goal and terms of one call. */
  public static boolean isAboutCall(String word) {
    return List.of("hypotheses", "resolve", "namesake", "unify", "coerce").contains(word);
  }

  public List<Told> told() {
    return told;
  }

  private List<Node> ask(String question) {
    List<Node> answer = kept.get(question);
    answer = answer != null ? answer : passing.get(question);
    if (answer == null) {
      answer = client.answer(question, List.of());
      boolean lasting = true;
      for (Node node : answer) {
        lasting &= !node.contains(part -> part instanceof Leaf.Opaque || part instanceof Meta);
      }
      (lasting ? kept : passing).put(question, answer);
      if (!lasting) {
        told.add(new Told(question, List.of(), answer));
      }
    }
    return answer;
  }

  private List<Node> askAbout(String words, List<Node> terms) {
    List<Node> answer = client.answer(words, terms);
    told.add(new Told(words, List.copyOf(terms), answer));
    return answer;
  }

  /** All long work on terms keeps asking for types and bodies, so this is where it can be ended. */
  private static void stopIfCancelled() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  private static @Nullable Node first(List<Node> answer) {
    return answer.isEmpty() ? null : answer.get(0);
  }

  @Override
  public Node type(Symbol symbol) {
    stopIfCancelled();
    Node type = types.get(symbol);
    if (type == null) {
      type = first(ask("type " + symbol.id()));
      if (type == null) {
        throw new ProtocolException("no type was given for " + symbol.name());
      }
      types.put(symbol, type);
    }
    return type;
  }

  @Override
  public boolean knowsType(Symbol symbol) {
    return types.containsKey(symbol) || !ask("type " + symbol.id()).isEmpty();
  }

  @Override
  public @Nullable Node body(Symbol constant) {
    stopIfCancelled();
    List<Node> answer = bodies.get(constant);
    if (answer == null) {
      answer = ask("body " + constant.id());
      bodies.put(constant, answer);
    }
    return first(answer);
  }

  @Override
  public List<Node> constructors(Symbol inductive) {
    return ask("constructors " + inductive.id());
  }

  @Override
  public @Nullable Node lookup(String name) {
    return first(ask("lookup " + Text.encode(name)));
  }

  @Override
  public @Nullable Node sibling(Symbol symbol, String label) {
    return first(ask("sibling " + symbol.id() + " " + Text.encode(label)));
  }

  @Override
  public List<Node> registered(String kind) {
    return ask("registered " + kind);
  }

  @Override
  public List<Local> hypotheses(List<Node> heads) {
    List<Local> hypotheses = new ArrayList<>();
    for (Node node : askAbout("hypotheses", heads)) {
      if (!(node instanceof Local local)) {
        throw new ProtocolException("a hypothesis must be a var node");
      }
      hypotheses.add(local);
    }
    return hypotheses;
  }

  @Override
  public List<Node> namesake() {
    return askAbout("namesake", List.of());
  }

  @Override
  public List<Node> delegate(String question, Node telescope, Node left, Node right) {
    return askAbout(question, List.of(telescope, left, right));
  }

  @Override
  public List<Node> hints(String question, List<Node> terms) {
    return askAbout(question, terms);
  }

  @Override
  public @Nullable Node resolve(Node typeClass) {
    Node goal = Metas.resolve(typeClass);
    boolean known = goal.newest() == 0 && !goal.contains(n -> n instanceof Meta m && !m.isEvar());
    return known ? first(askAbout("resolve", List.of(goal))) : null;
  }
}
