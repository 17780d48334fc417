package asapply.tactic.cases;

import asapply.rocq.kernel.Local;
import java.util.List;

/**
 * How the context of a premise differs from that of the goal. The premise starts with a product for
 * each new variable, and then one for each renewed hypothesis.
 *
 * @param renewed the hypotheses that are stated again, and so dropped as they were
 * @param dropped the other entries that have served
 * @param settled the hypotheses that stay, and are not to be analysed again
 */
public record Opening(
    int variables, List<Local> renewed, List<Local> dropped, List<Local> settled) {
  public static final Opening NONE = of(0);

  public static Opening of(int variables) {
    return new Opening(variables, List.of(), List.of(), List.of());
  }
}
