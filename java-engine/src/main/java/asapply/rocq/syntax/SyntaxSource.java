package asapply.rocq.syntax;

import org.jspecify.annotations.Nullable;

/** One way to find the operations and the laws of one inductive type. */
interface SyntaxSource {
  /** Whether the type has a substitution function of this origin. */
  boolean exists();

  /** Sets the vector, the actions and their laws. Returns what is wrong, if anything. */
  @Nullable String fill(Syntax syntax);
}
