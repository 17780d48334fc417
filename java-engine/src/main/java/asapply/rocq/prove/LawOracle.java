package asapply.rocq.prove;

import asapply.rocq.kernel.Node;
import java.util.List;

/** Finds the instances of registered laws that a proof needs, which takes matching modulo σ. */
public interface LawOracle {
  LawOracle NONE = (subject, context, other) -> List.of();

  /** An instance of a law, with its premises proved. */
  record Use(Node left, Node right, Node proof) {}

  /**
   * The instances whose left side is the subject modulo σ, and with whose right side in its place
   * the context can equal the other term.
   *
   * @param context a function, whose value at the subject is one side of the equation to prove
   */
  List<Use> uses(Node subject, Node context, Node other);
}
