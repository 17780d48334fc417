package asapply.rocq.translate;

import asapply.rocq.kernel.Node;

/** A term that is written once its type is known. */
interface Draft {
  /** Unifies the term's type with the given one, or throws {@link IllTyped}. */
  Node at(Node type);
}
