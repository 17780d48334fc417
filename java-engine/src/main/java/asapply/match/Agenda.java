package asapply.match;

import asapply.calculus.Assignment;
import asapply.calculus.Expr;
import asapply.calculus.Unknown;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The state of a search: the values so far, and the choices still to make. Each choice watches its
 * unknowns, so that a step costs time only for the choices that it concerns.
 */
final class Agenda {
  private static final class Watched {
    final Choice choice;
    final Set<Unknown> unknowns = new HashSet<>();
    boolean open = true;

    Watched(Choice choice) {
      this.choice = choice;
      choice.equation().addUnknownsTo(unknowns);
    }
  }

  private static final class Stack {
    final Watched top;
    final @Nullable Stack below;

    Stack(Watched top, @Nullable Stack below) {
      this.top = top;
      this.below = below;
    }
  }

  /** A state to come back to. */
  final class Mark {
    private final int values = assignment.mark();
    private final int entryCount = entries.size();
    private final int closedCount = closed.size();
    private final int requiredCount = required;
    private final @Nullable Stack[] tops = stacks.clone();

    void restore() {
      assignment.undo(values);
      while (closed.size() > closedCount) {
        closed.remove(closed.size() - 1).open = true;
      }
      while (entries.size() > entryCount) {
        for (Unknown unknown : entries.remove(entries.size() - 1).unknowns) {
          List<Watched> list = watchersOf(unknown);
          list.remove(list.size() - 1);
          if (list.isEmpty()) {
            watchers.remove(unknown);
          }
        }
      }
      required = requiredCount;
      stacked = entryCount;
      System.arraycopy(tops, 0, stacks, 0, tops.length);
    }
  }

  private final Assignment assignment;
  private final List<Watched> entries = new ArrayList<>();
  private final List<Watched> closed = new ArrayList<>();
  private final Map<Unknown, List<Watched>> watchers = new HashMap<>();
  private final @Nullable Stack[] stacks = new Stack[Choice.Certainty.values().length];
  private int stacked;
  private int required;

  Agenda(Assignment assignment) {
    this.assignment = assignment;
  }

  Assignment assignment() {
    return assignment;
  }

  Mark mark() {
    stackNewEntries();
    return new Mark();
  }

  void add(Choice choice) {
    Watched entry = new Watched(choice);
    entries.add(entry);
    required += choice.required() ? 1 : 0;
    for (Unknown unknown : entry.unknowns) {
      watchersOf(unknown).add(entry);
    }
  }

  /** Sets a value, and hands back the equations of the choices that mention the unknown. */
  void assign(Unknown unknown, Expr value, Collection<Equation> woken) {
    assignment.put(unknown, value);
    for (Watched entry : watchers.getOrDefault(unknown, List.of())) {
      if (entry.open) {
        woken.add(close(entry).equation());
      }
    }
  }

  /** Whether all the choices left, if any, come from hints. */
  boolean solved() {
    return required == 0;
  }

  /** Removes the most certain choice: of those, the leftmost of the latest. */
  @Nullable Choice take() {
    stackNewEntries();
    for (int i = 0; i < stacks.length; i++) {
      for (Stack stack = stacks[i]; stack != null; stack = stack.below) {
        stacks[i] = stack.below;
        if (stack.top.open) {
          return close(stack.top);
        }
      }
    }
    return null;
  }

  /** The equations of the choices left. */
  List<Equation> equations() {
    List<Equation> equations = new ArrayList<>();
    for (Watched entry : entries) {
      if (entry.open) {
        equations.add(entry.choice.equation());
      }
    }
    return equations;
  }

  /** Whether a choice depends on the unknown. */
  boolean awaits(Unknown unknown) {
    for (Watched entry : watchers.getOrDefault(unknown, List.of())) {
      if (entry.open) {
        return true;
      }
    }
    return false;
  }

  private List<Watched> watchersOf(Unknown unknown) {
    return watchers.computeIfAbsent(unknown, unused -> new ArrayList<>());
  }

  private Choice close(Watched entry) {
    entry.open = false;
    closed.add(entry);
    required -= entry.choice.required() ? 1 : 0;
    return entry.choice;
  }

  @SuppressWarnings("EnumOrdinal") // The order of the certainties is their meaning.
  private void stackNewEntries() {
    for (int i = entries.size() - 1; i >= stacked; i--) {
      Watched entry = entries.get(i);
      int level = entry.choice.certainty().ordinal();
      stacks[level] = new Stack(entry, stacks[level]);
    }
    stacked = entries.size();
  }
}
