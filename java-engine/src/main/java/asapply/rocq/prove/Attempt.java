package asapply.rocq.prove;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** What was asked of the prover, or the obstacle to it. */
public sealed interface Attempt<T> {
  record Done<T>(T value) implements Attempt<T> {}

  record Blocked<T>(Obstacle obstacle) implements Attempt<T> {}

  static <T> Attempt<T> of(T value) {
    return new Done<>(value);
  }

  static <T> Attempt<T> unequal() {
    return new Blocked<>(Obstacle.UNEQUAL);
  }

  default boolean isDone() {
    return this instanceof Done;
  }

  /** Whether all that it lacks is a way to exchange two functions that agree at every argument. */
  default boolean needsExtensionality() {
    return this instanceof Blocked<T> blocked && blocked.obstacle() instanceof Obstacle.Pointwise;
  }

  default <U> Attempt<U> then(Function<T, Attempt<U>> next) {
    return this instanceof Done<T> done ? next.apply(done.value()) : blocked();
  }

  default <U> Attempt<U> map(Function<T, U> change) {
    return this instanceof Done<T> done ? of(change.apply(done.value())) : blocked();
  }

  /** The other way if this one is blocked. If both are, the later obstacle that names a cause. */
  default Attempt<T> or(Supplier<Attempt<T>> other) {
    Attempt<T> next = isDone() ? this : other.get();
    return next instanceof Blocked<T> blocked && blocked.obstacle() instanceof Obstacle.Unequal
        ? this
        : next;
  }

  default T orElse(T fallback) {
    return this instanceof Done<T> done ? done.value() : fallback;
  }

  /** Passes on only a value that meets the condition. */
  default Attempt<T> filter(Predicate<T> condition) {
    return this instanceof Done<T> done && !condition.test(done.value()) ? unequal() : this;
  }

  /** The same obstacle, as the outcome of a larger task. This one must be blocked. */
  default <U> Attempt<U> blocked() {
    return new Blocked<>(((Blocked<T>) this).obstacle());
  }
}
