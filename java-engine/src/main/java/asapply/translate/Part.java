package asapply.translate;

import asapply.kernel.Node;

/** A term that is written once its type is known. */
interface Part {
  /** Unifies the term's type with the given one, or throws {@link IllTyped}. */
  Node at(Node type);
}
