package asapply.match;

import java.util.ArrayList;
import java.util.List;

/**
 * How an equation came about by the moves of a {@link Theory}.
 *
 * @param rewritten the equations on the way to it that a law was applied to, the latest last
 * @param resulting whether it is what a law has left, and not one of its conditions
 * @param stage what may still be tried at its head
 */
public record Lineage(List<Equation> rewritten, boolean resulting, Stage stage) {
  public static final Lineage NONE = new Lineage(List.of(), false, Stage.FRESH);

  /** What may be tried at the head of an equation. */
  public enum Stage {
    FRESH,
    /** It was put off until the other equations are solved. */
    DEFERRED,
    /** It matches a law with the side that the law rewrites, so only decomposition will do. */
    LITERAL
  }

  Lineage at(Stage next) {
    return next == stage ? this : new Lineage(rewritten, resulting, next);
  }

  Lineage ofPart() {
    return resulting ? new Lineage(rewritten, false, Stage.FRESH) : at(Stage.FRESH);
  }

  Lineage after(Equation equation, boolean result) {
    List<Equation> longer = new ArrayList<>(rewritten);
    longer.add(equation);
    return new Lineage(longer, result, Stage.FRESH);
  }
}
