package asapply.rocq.syntax;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * An equation about a function, turned so that its left side is the one to look for.
 *
 * @param source the lemma as it was registered
 * @param proof proves the statement
 * @param statement products, and then the equation
 * @param flipped whether the user stated it the other way round
 * @param subject the function that the left side is about
 */
public record FunctionLaw(
    Node source, Node proof, Node statement, boolean flipped, Node subject, Use use) {
  /** How the tactics use a law. */
  public enum Use {
    /** It is applied wherever its left side shows, as a definition would be. */
    COMPUTATION,
    /** Its left side holds substitutions, or it has premises, so it is matched modulo σ. */
    REWRITING,
    /**
     * It moves any function on elements through a polymorphic function, as {@code map_app} does.
     */
    NATURALITY,
    /** It says which variables a term can have. See {@link Closedness}. */
    VANISHING
  }

  /** Whether it proves {@code <->}. The statement of such a law has {@code =} all the same. */
  public boolean isEquivalence(Kernel kernel) {
    return Binders.conclusion(kernel.typeOf(proof)).isStandard("iff");
  }

  /**
   * The law with holes for its arguments.
   *
   * @param premises the holes that the equation does not mention
   */
  public record Instance(
      Node proof, Node left, Node right, List<Meta> variables, List<Meta> premises) {}

  public Instance open(Kernel kernel) {
    List<Meta> holes = new ArrayList<>();
    List<Meta> variables = new ArrayList<>();
    List<Meta> premises = new ArrayList<>();
    Node rest = statement;
    while (rest instanceof Bind bind) {
      Meta hole = Meta.hole(bind.name(), bind.domain());
      holes.add(hole);
      (bind.dependent() ? variables : premises).add(hole);
      rest = bind.open(hole);
    }
    return new Instance(
        Binders.beta(proof, holes), rest.args().get(1), rest.args().get(2), variables, premises);
  }
}
