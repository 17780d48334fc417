package asapply.match;

import asapply.calculus.Expr;
import asapply.limits.Limits;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * What is known of the equations that have no unknowns. Each is tried with one law, then with two
 * and so on, so that a false one on the way to a short proof costs little.
 */
final class GroundVerdicts {
  private static final int FOR_GOOD = Integer.MAX_VALUE;

  private final Set<List<Expr>> proved = new HashSet<>();

  /** How many laws were not enough. */
  private final Map<List<Expr>, Integer> refuted = new HashMap<>();

  private final IdentityHashMap<Theory.Alternative, Boolean> fitting = new IdentityHashMap<>();
  private boolean deciding;
  private int depth = Limits.LAW_DEPTH;
  private int refusals;

  /** Whether one more law may be applied to the equation. */
  boolean allowsLaw(Equation equation) {
    boolean allowed = equation.lineage().rewritten().size() < depth;
    refusals += allowed ? 0 : 1;
    return allowed;
  }

  /** Whether a law fits a side without unknowns does not depend on the other equations. */
  boolean fits(Theory.Alternative law, BooleanSupplier search) {
    return fitting.computeIfAbsent(law, unused -> search.getAsBoolean());
  }

  boolean holds(Equation equation, BooleanSupplier search) {
    if (deciding) {
      return attempt(equation, search);
    }
    deciding = true;
    try {
      depth = Math.min(equation.lineage().rewritten().size() + 1, Limits.LAW_DEPTH);
      for (int before = -1; depth <= Limits.LAW_DEPTH && refusals > before; depth++) {
        before = refusals;
        if (attempt(equation, search)) {
          return true;
        }
      }
      return false;
    } finally {
      deciding = false;
      depth = Limits.LAW_DEPTH;
    }
  }

  private boolean attempt(Equation equation, BooleanSupplier search) {
    List<Expr> sides = List.of(equation.pattern(), equation.target());
    int left = Math.max(depth - equation.lineage().rewritten().size(), 0);
    int tried = refuted.getOrDefault(sides, -1);
    if (proved.contains(sides)) {
      return true;
    }
    if (tried >= left) {
      refusals += tried == FOR_GOOD ? 0 : 1;
      return false;
    }
    int before = refusals;
    if (search.getAsBoolean()) {
      proved.add(sides);
      return true;
    }
    boolean whole = refusals == before && equation.lineage().rewritten().isEmpty();
    refuted.put(sides, whole ? FOR_GOOD : left);
    return false;
  }
}
