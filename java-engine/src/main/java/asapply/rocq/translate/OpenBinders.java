package asapply.rocq.translate;

import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import java.util.ArrayList;
import java.util.List;

/** The binders that a reader has opened, with the levels by which a normal form knows them. */
final class OpenBinders {
  static final class Opened {
    final Local variable;
    final int level;

    /** Whether a cons has been stuck on it. */
    boolean analysed;

    private Opened(Local variable, int level) {
      this.variable = variable;
      this.level = level;
    }
  }

  private final List<Opened> opened = new ArrayList<>();

  /** The level for a binder of the term. It depends only on the binders that the term mentions. */
  int level(Node term) {
    int level = 0;
    for (int i = isClosed(term) ? -1 : opened.size() - 1; i >= 0; i--) {
      if (opened.get(i).level >= level && opened.get(i).variable.occursIn(term)) {
        level = opened.get(i).level + 1;
      }
    }
    return level;
  }

  Opened open(Local variable, int level) {
    opened.add(new Opened(variable, level));
    return opened.get(opened.size() - 1);
  }

  void close() {
    opened.remove(opened.size() - 1);
  }

  void analyse(Node index) {
    opened.forEach(binder -> binder.analysed |= binder.variable.equals(index));
  }

  /** The key of an atom with this head. */
  Object key(Node head) {
    for (Opened binder : opened) {
      if (binder.variable.equals(head)) {
        return new AtomKeys.Bound(binder.level);
      }
    }
    return head;
  }

  boolean isClosed(Node term) {
    return opened.isEmpty() || term.newest() < opened.get(0).variable.newest();
  }
}
