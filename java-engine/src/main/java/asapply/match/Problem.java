package asapply.match;

import asapply.calculus.Unknown;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Equations to solve, and what chooses among their solutions.
 *
 * @param unknowns those that a solution gives values for
 * @param spelled the values that matching the text suggests, as {@code eapply} would find them
 * @param premises for each premise, the hypotheses that might match it, best first
 * @param theory what is known of the functions in them
 */
public record Problem(
    List<Equation> equations,
    List<Unknown> unknowns,
    List<Equation> spelled,
    List<List<Support>> premises,
    Theory theory) {

  /**
   * The equations under which a hypothesis matches a premise.
   *
   * @param hypothesis the caller's name for it
   */
  public record Support(Object hypothesis, List<Equation> equations) {
    /** One hypothesis gives each premise a support of its own, however alike the premises are. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
      return this == other;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(this);
    }
  }

  /** Solves for all the unknowns in the equations, with nothing to choose by. */
  public static Problem of(List<Equation> equations) {
    return new Problem(equations, unknownsOf(equations), List.of(), List.of(), Theory.NONE);
  }

  public Problem withPremises(List<List<Support>> newPremises) {
    return new Problem(equations, unknowns, spelled, newPremises, theory);
  }

  /** The unknowns of the equations, in order of appearance. */
  public static List<Unknown> unknownsOf(List<Equation> equations) {
    Set<Unknown> found = new LinkedHashSet<>();
    for (Equation equation : equations) {
      equation.addUnknownsTo(found);
    }
    return new ArrayList<>(found);
  }
}
