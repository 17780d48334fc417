package asapply.generator.signature;

import org.jspecify.annotations.Nullable;

/** Binds one variable of a sort, or, when variadic, as many as the parameter {@code count} says. */
public record Binder(Name sort, @Nullable Name count) {
  public boolean variadic() {
    return count != null;
  }
}
