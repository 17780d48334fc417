package asapply.rocq.kernel;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the engine can ask about Rocq's state. bridge-protocol.md describes each question. */
public interface Environment {
  Node type(Symbol symbol);

  /** Rocq knows every type, but a recording has only those that its own release asked for. */
  boolean knowsType(Symbol symbol);

  @Nullable Node body(Symbol constant);

  List<Node> constructors(Symbol inductive);

  @Nullable Node lookup(String name);

  @Nullable Node sibling(Symbol symbol, String label);

  /** The kind is {@code syntax} or {@code equation}. */
  List<Node> registered(String kind);

  List<Local> hypotheses(List<Node> heads);

  /** One of the questions about hint databases, which only a call of {@code auto} may ask. */
  List<Node> hints(String question, List<Node> terms);

  @Nullable Node resolve(Node typeClass);

  /** Only if the call says that Rocq's own tactic succeeds. */
  List<Node> namesake();

  /** The question is {@code unify} or {@code coerce}. Only if the call offers Rocq's unifier. */
  List<Node> delegate(String question, Node telescope, Node left, Node right);
}
