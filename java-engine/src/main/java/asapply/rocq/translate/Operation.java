package asapply.rocq.translate;

import asapply.calculus.Constructor;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.FunctionLaw;
import java.util.List;

/**
 * A function that substitutions move through, by a law.
 *
 * @param template takes the types and scopes, and then the fields
 * @param generic the function as it is read, at the law's variables
 * @param positions of the arguments that are fields
 * @param substitutions for each sort of the vector, which variable of the law is its substitution
 * @param closureOnLeft whether the law's left side is the one with the substitution outside
 */
public record Operation(
    Constructor constructor,
    FunctionLaw law,
    Node template,
    Node generic,
    List<Integer> positions,
    List<Integer> substitutions,
    boolean closureOnLeft) {
  /** Whether the user stated the law so that it takes the substitution out. */
  boolean pullsOut() {
    return law.use() != FunctionLaw.Use.NATURALITY && closureOnLeft == law.flipped();
  }
}
