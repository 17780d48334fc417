package asapply.rocq.kernel;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Gives values to metas, and takes them back. */
public final class Metas {
  private final List<Meta> trail = new ArrayList<>();

  public void assign(Meta meta, Node value) {
    meta.value = value;
    trail.add(meta);
  }

  /** Opens a scope at whose end the values given in it are taken back, unless it is kept. */
  public Trial trial() {
    return new Trial();
  }

  /** For {@code try (var trial = metas.trial())}. An enclosing trial can undo a kept one. */
  public final class Trial implements AutoCloseable {
    private final int start = trail.size();
    private boolean kept;

    private Trial() {}

    public void keep() {
      kept = true;
    }

    /** Returns its argument. */
    public boolean keepIf(boolean success) {
      kept = success;
      return success;
    }

    /** The metas that got a value in this trial, oldest first. */
    public List<Meta> assigned() {
      return List.copyOf(trail.subList(start, trail.size()));
    }

    @Override
    public void close() {
      while (!kept && trail.size() > start) {
        trail.remove(trail.size() - 1).value = null;
      }
    }
  }

  /** The values that the metas had at some time. */
  public static final class State {
    private final List<Meta> metas;
    private final List<Node> values = new ArrayList<>();

    private State(List<Meta> trail) {
      metas = List.copyOf(trail);
      metas.forEach(meta -> values.add(meta.value));
    }
  }

  /** All metas that have a value, oldest first. */
  public List<Meta> assigned() {
    return List.copyOf(trail);
  }

  public State state() {
    return new State(trail);
  }

  /** Gives the metas that are open now the values that they had then. */
  public void restore(State state) {
    for (int i = 0; i < state.metas.size(); i++) {
      if (state.metas.get(i).isOpen()) {
        assign(state.metas.get(i), state.values.get(i));
      }
    }
  }

  /** Fills in all values, and reduces the redexes that this makes. */
  public static Node resolve(Node term) {
    return term.hasMetas() ? resolve(term, new IdentityHashMap<>(8)) : term;
  }

  private static Node resolve(Node term, Map<Node, Node> done) {
    if (!term.hasMetas()) {
      return term;
    }
    if (term instanceof Meta meta) {
      return meta.value == null ? meta : resolve(meta.value, done);
    }
    Node result = done.get(term);
    if (result == null) {
      result = term.map(child -> resolve(child, done));
      if (term.head() instanceof Meta && result.head() instanceof Bind) {
        result = Binders.beta(result.head(), result.args());
      }
      done.put(term, result);
    }
    return result;
  }

  /** Visits the metas without a value, from left to right. */
  public static void forEachOpen(Node term, Consumer<Meta> action) {
    if (term instanceof Meta meta) {
      if (meta.value == null) {
        action.accept(meta);
      } else {
        forEachOpen(meta.value, action);
      }
    } else if (term.hasMetas()) {
      for (Node child : term.children) {
        forEachOpen(child, action);
      }
    }
  }

  public static boolean anyOpen(List<Meta> metas) {
    for (Meta meta : metas) {
      if (meta.isOpen()) {
        return true;
      }
    }
    return false;
  }

  public static boolean occurs(Meta meta, Node term) {
    boolean[] found = {false};
    forEachOpen(term, open -> found[0] |= open.equals(meta));
    return found[0];
  }
}
