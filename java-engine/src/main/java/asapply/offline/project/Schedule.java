package asapply.offline.project;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Orders source files so that each comes after those that it requires. */
final class Schedule {
  private final Function<String, Set<String>> requires;
  private final Set<String> order = new LinkedHashSet<>();
  private final List<String> trail = new ArrayList<>();
  private final List<List<String>> cycles = new ArrayList<>();

  Schedule(List<String> sources, Function<String, Set<String>> requires) {
    this.requires = requires;
    sources.forEach(this::visit);
  }

  private void visit(String source) {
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
  Set<String> order() {
    return order;
  }

  /** The cycle that a file is in, or the empty text. */
  String obstacle(String source) {
    for (List<String> cycle : cycles) {
      if (cycle.contains(source)) {
        return "These files require each other: " + String.join(", ", cycle) + ".";
      }
    }
    return "";
  }
}
