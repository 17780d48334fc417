package asapply.offline.project;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Orders source files so that each comes after those that it requires. */
final class Schedule<T> {
  private final Function<T, Collection<T>> requires;
  private final Set<T> order = new LinkedHashSet<>();
  private final List<T> trail = new ArrayList<>();
  private final List<List<T>> cycles = new ArrayList<>();

  Schedule(List<T> sources, Function<T, Collection<T>> requires) {
    this.requires = requires;
    sources.forEach(this::visit);
  }

  private void visit(T source) {
    if (trail.contains(source)) {
      cycles.add(List.copyOf(trail.subList(trail.indexOf(source), trail.size())));
    } else if (!order.contains(source)) {
      trail.add(source);
      requires.apply(source).forEach(this::visit);
      trail.remove(source);
      order.add(source);
    }
  }

  /** Only a file in a cycle may come before one that it requires. */
  Set<T> order() {
    return order;
  }

  /** The cycle that a file is in, or the empty text. */
  String obstacle(T source) {
    for (List<T> cycle : cycles) {
      if (cycle.contains(source)) {
        return "These files require each other: "
            + String.join(", ", cycle.stream().map(String::valueOf).toList())
            + ".";
      }
    }
    return "";
  }
}
