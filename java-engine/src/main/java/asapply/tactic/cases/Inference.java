package asapply.tactic.cases;

import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import java.util.List;

/**
 * A proof of a goal from premises.
 *
 * @param openings one for each premise
 */
public record Inference(Node proof, List<Meta> premises, List<Opening> openings, Tactic tactic) {
  /**
   * The tactic that does the same. In its text, {@code %} is the next term, {@code $} the next new
   * name, {@code #} the pattern of the new names in all cases, {@code @} the last of those names,
   * which the pattern then lacks, and {@code !} a search that finishes the goal.
   */
  public record Tactic(String text, List<Node> terms) {
    /** Stands for {@code refine} with the proof, and {@code intros} in each premise. */
    public static final Tactic REFINE = new Tactic("", List.of());

    static Tactic of(String text, Node... terms) {
      return new Tactic(text, List.of(terms));
    }
  }

  /** A lemma at these arguments, and at a premise for each statement. */
  static Inference by(Node lemma, Node... statements) {
    List<Meta> premises = List.of(statements).stream().map(each -> Meta.hole("", each)).toList();
    List<Opening> openings = premises.stream().map(each -> Opening.NONE).toList();
    return new Inference(lemma.apply(premises), premises, openings, Tactic.REFINE);
  }
}
