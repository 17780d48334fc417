package asapply.rocq.syntax;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Fix;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Reducer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Takes apart a user's call of a map, whatever the order of its arguments. */
final class MapSpellings {
  private MapSpellings() {}

  /** The term without its container, as a function of that container's indices. */
  static Optional<Node> atAnyIndices(Kernel kernel, App term, List<Local> indices) {
    List<Node> args = new ArrayList<>(term.function().args());
    List<Local> variables =
        indices.isEmpty() ? List.of() : kernel.typer().telescope(kernel.typeOf(term.head()));
    List<Node> places =
        variables.size() <= args.size()
            ? List.of()
            : Reducer.fields(kernel.reducer().whnf(variables.get(args.size()).type()));
    for (int i = 0; i < indices.size(); i++) {
      int at = i < places.size() ? variables.indexOf(places.get(i)) : -1;
      if (at < 0) {
        return Optional.empty();
      }
      for (Local later : variables.subList(at + 1, args.size())) {
        if (variables.get(at).occursIn(later.type()) && !places.contains(later)) {
          return Optional.empty();
        }
      }
      args.set(at, indices.get(i));
    }
    return Optional.of(Bind.fun(indices, term.head().apply(args)));
  }

  /**
   * The map as a function of its types and indices, then of these functions, then of the container.
   */
  static Optional<Node> of(Kernel kernel, App term, List<Node> functions) {
    List<Node> args = term.function().args();
    if (term.head() instanceof Fix) {
      return Optional.empty();
    }
    int first = Collections.lastIndexOfSubList(args, functions);
    boolean[] dictated = Arguments.dictated(kernel, term);
    boolean indexed = !Reducer.fields(kernel.reducer().whnf(kernel.typeOf(term))).isEmpty();
    int kept = first;
    while (kept > 0
        && ((indexed && dictated[kept - 1])
            || kernel.reducer().whnf(kernel.typeOf(args.get(kept - 1))) instanceof Leaf.Universe)) {
      kept--;
    }
    Node head = term.head().apply(args.subList(0, Math.max(kept, 0)));
    if (kept == first || head.newest() > 0 || head.hasMetas()) {
      return Optional.empty();
    }
    int end = first + functions.size();
    if (end == args.size()) {
      return Optional.of(head);
    }
    for (int i = end; i < args.size(); i++) {
      if (!dictated[i]) {
        return Optional.empty();
      }
    }
    List<Local> variables =
        kernel.typer().telescope(kernel.typeOf(head)).subList(0, args.size() - kept);
    List<Local> binders = new ArrayList<>(variables);
    Collections.rotate(binders.subList(first - kept, binders.size()), args.size() - end);
    return Optional.of(Bind.fun(binders, head.apply(variables)));
  }
}
