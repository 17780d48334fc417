package asapply.rocq.translate;

import asapply.calculus.Sort;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.Iterations;
import asapply.rocq.syntax.Primitives;
import asapply.rocq.syntax.Role;
import asapply.rocq.syntax.Syntax;
import asapply.rocq.syntax.TypeKinds;
import org.jspecify.annotations.Nullable;

/** Writes {@code ⇑^k σ} as the call's terms do, or else with {@code upn} or {@code Nat.iter}. */
final class IterationWriter {
  private final TypeKinds kinds;
  private final TermBuilder builder;

  IterationWriter(TypeKinds kinds, TermBuilder builder) {
    this.kinds = kinds;
    this.builder = builder;
  }

  /** A renaming is lifted as for the variables of the syntax. */
  Draft write(Sort sort, @Nullable Syntax syntax, Draft count, Draft inner) {
    return type -> {
      Iterations.Iteration seen = kinds.usage().iteration(sort);
      if (seen != null) {
        Node nat = kinds.kernel().typeOf(seen.function().args().get(seen.count()));
        return builder.term(seen.at(count.at(nat), inner.at(type))).at(type);
      }
      if (syntax == null) {
        throw new IllTyped();
      }
      Node lift =
          Primitives.of(kinds, syntax)
              .lift(syntax.sort(), syntax.sort(), sort == Sort.INDEX, false);
      Node iterate = syntax.words().get(Role.ITERATION);
      Node standard =
          iterate != null ? null : kinds.kernel().environment().lookup("Coq.Init.Nat.iter");
      if (lift != null && iterate != null) {
        return builder.implicit(iterate, builder.term(lift), count, inner).at(type);
      }
      if (lift == null || standard == null) {
        throw new IllTyped();
      }
      Node nat = builder.product(kinds.kernel().typeOf(standard)).domain();
      return builder.implicit(standard.apply(count.at(nat)), builder.term(lift), inner).at(type);
    };
  }
}
