package asapply.tactic.call;

import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import java.util.List;
import java.util.Set;

/**
 * One use of a tactic. bridge-protocol.md describes the fields.
 *
 * @param source the tactic's name as the user wrote it
 */
public record Call(
    Tactic tactic,
    String source,
    Node goal,
    List<Lemma> lemmas,
    List<Local> targets,
    Set<Flag> flags,
    int skip,
    int limit,
    int budget) {

  /** What to do. */
  public enum Tactic {
    APPLY,
    INSTANCES,
    EXACT,
    ASSUMPTION,
    REFLEXIVITY,
    CONSTRUCTOR,
    REWRITE,
    SIMPLIFY,
    STEP,
    DESCRIBE
  }

  /** The fields that are either there or not. */
  public enum Flag {
    BACKWARD,
    KEEP_GOAL,
    EXTENSIONALITY,
    NAMESAKE,
    UNIFIER,
    OPTIONAL,
    PAPER,
    TRACE
  }

  /** A term to apply, its type, and values for some of its arguments. */
  public record Lemma(Node term, Node type, List<Binding> bindings) {}

  /** The value of an argument. */
  public sealed interface Binding {
    Node value();
  }

  /** {@code (name := value)}. */
  public record Named(String name, Node value) implements Binding {}

  /** {@code (number := value)}, for a premise counted from 1. */
  public record Premise(int number, Node value) implements Binding {}

  /** The next variable that the conclusion does not mention. */
  public record Next(Node value) implements Binding {}

  public boolean has(Flag flag) {
    return flags.contains(flag);
  }
}
