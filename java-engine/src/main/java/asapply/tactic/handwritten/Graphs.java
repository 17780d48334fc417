package asapply.tactic.handwritten;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** Questions about a small graph, whose answers keep the order in which it is given. */
final class Graphs {
  private Graphs() {}

  /** The start, and all that it leads to. */
  static <T> Set<T> reach(T start, Function<T, Collection<T>> next) {
    Set<T> found = new LinkedHashSet<>(List.of(start));
    Deque<T> waiting = new ArrayDeque<>(found);
    while (!waiting.isEmpty()) {
      next.apply(waiting.remove()).stream().filter(found::add).forEach(waiting::add);
    }
    return found;
  }

  /** The groups whose members lead to each other, each after those that it leads to. */
  static <T> List<List<T>> groups(Collection<T> all, Function<T, Collection<T>> next) {
    Map<T, Set<T>> reach = new HashMap<>();
    all.forEach(each -> reach.put(each, reach(each, next)));
    return all.stream()
        .sorted(Comparator.comparing(each -> reach.getOrDefault(each, Set.of()).size()))
        .map(
            each ->
                all.stream()
                    .filter(other -> Objects.equals(reach.get(other), reach.get(each)))
                    .toList())
        .distinct()
        .toList();
  }
}
