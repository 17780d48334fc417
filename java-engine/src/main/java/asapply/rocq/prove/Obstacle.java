package asapply.rocq.prove;

import asapply.rocq.kernel.Node;

/** Why an attempt is blocked. These are the reasons of the prover. */
public interface Obstacle {
  Obstacle UNEQUAL = new Unequal();

  /** The laws do not take the one to the other. */
  record Unequal() implements Obstacle {}

  /** Two functions are equal at every argument, and nothing says that this is enough. */
  record Pointwise(Node left, Node right) implements Obstacle {}

  /** The type of an argument, counted from 1, depends on one that must be rewritten. */
  record Dependent(Node function, int position, Node argument) implements Obstacle {}
}
