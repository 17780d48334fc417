package asapply.rocq.kernel;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** A variable of the goal's context, known by its name, or the variable of an opened binder. */
public final class Local extends Node {
  private static final AtomicLong CLOCK = new AtomicLong();

  private final String name;
  private final Node type;
  private final @Nullable Node body;

  private Local(String name, Node type, @Nullable Node body, long age) {
    super(age == 0 ? name.hashCode() : Long.hashCode(age * 0x9e3779b97f4a7c15L), 0, age, false);
    this.name = name;
    this.type = type;
    this.body = body;
  }

  public static Local inContext(String name, Node type, @Nullable Node body) {
    return new Local(name, type, body, 0);
  }

  public static Local fresh(String name, Node type) {
    return new Local(name, type, null, tick());
  }

  /** Later variables and metas get larger numbers. */
  static long tick() {
    return CLOCK.incrementAndGet();
  }

  public String name() {
    return name;
  }

  public Node type() {
    return type;
  }

  public @Nullable Node body() {
    return body;
  }

  public boolean occursIn(Node term) {
    if (newest() == 0) {
      return term.contains(this::equals);
    }
    if (term.newest() <= newest()) {
      return term.newest() == newest();
    }
    for (Node child : term.children) {
      if (occursIn(child)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean sameLabel(Node other) {
    return other instanceof Local local && newest() == local.newest() && name.equals(local.name);
  }
}
