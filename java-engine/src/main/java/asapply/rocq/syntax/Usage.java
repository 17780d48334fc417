package asapply.rocq.syntax;

import asapply.calculus.Sort;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How the terms of one call spell what has several spellings. The first one met is kept. */
public final class Usage {
  private final Map<Sort, Iterations.Iteration> iterations = new HashMap<>();
  private final Map<Symbol, Node> maps = new HashMap<>();
  private final Set<Node> folded = new LinkedHashSet<>();

  /** The definitions that were too large to unfold, at their arguments. */
  public Set<Node> folded() {
    return folded;
  }

  void saw(Sort sort, Iterations.Iteration iteration) {
    iterations.putIfAbsent(sort, iteration);
  }

  void saw(Symbol container, Node map) {
    maps.putIfAbsent(container, map);
  }

  /** The iterated lift of substitutions into this sort. */
  public Iterations.@Nullable Iteration iteration(Sort sort) {
    return iterations.get(sort);
  }

  /** A container's map, before its type arguments. */
  @Nullable Node map(Symbol container) {
    return maps.get(container);
  }
}
