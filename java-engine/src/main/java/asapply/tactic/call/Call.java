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
    int budget,
    Reach reach) {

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
    AUTO,
    INVERT,
    DERIVE,
    DERIVE_SYNTAX,
    CHECK_SYNTAX,
    SHOW,
    DESCRIBE;

    /** Whether it chooses its own steps, so that its solutions are not worth counting. */
    public boolean searches() {
      return this == STEP || this == AUTO || this == INVERT;
    }
  }

  /**
   * How far {@code as_auto} may look.
   *
   * @param depth the height of the tallest derivation
   * @param databases the hint databases, as the user named them after {@code with}
   */
  public record Reach(int depth, String databases) {
    public static final Reach DEFAULT = new Reach(12, "");
  }

  /** The fields that are either there or not. */
  public enum Flag {
    BACKWARD,
    DETERMINED,
    KEEP_GOAL,
    EXTENSIONALITY,
    NAMESAKE,
    UNIFIER,
    OPTIONAL,
    RELATIONS,
    PAPER,
    QUANTIFIED,
    SCRIPT,
    CASES,
    RECURSIVE,
    DERIVED,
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

  /** The hypothesis that the call acts on, or else the goal. */
  public Node statement() {
    return targets.isEmpty() ? goal : targets.get(0).type();
  }

  public boolean has(Flag flag) {
    return flags.contains(flag);
  }
}
