package asapply.syntax;

import asapply.kernel.Symbol;
import org.jspecify.annotations.Nullable;

final class DerivedSource implements Source {
  DerivedSource(Kinds kinds, Symbol inductive) {}

  @Override
  public boolean exists() {
    return false;
  }

  @Override
  public @Nullable String fill(Syntax syntax) {
    return null;
  }
}
