package asapply.rocq.translate;

import asapply.calculus.Count;
import asapply.calculus.Sort;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.Indices;
import asapply.rocq.syntax.Numerals;
import asapply.rocq.syntax.Primitives;
import asapply.rocq.syntax.Role;
import asapply.rocq.syntax.Syntax;
import asapply.rocq.syntax.TypeKinds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The primitives as parts, taken from the syntax that is being written. */
final class PrimitiveWriter {
  private final TypeKinds kinds;
  private final Kernel kernel;
  private final TermBuilder builder;
  private @Nullable Syntax current;

  PrimitiveWriter(TypeKinds kinds, TermBuilder builder) {
    this.kinds = kinds;
    this.kernel = kinds.kernel();
    this.builder = builder;
  }

  /** Writes a part with the primitives of this sort, if it is one of a syntax. */
  Draft within(Sort sort, Draft part) {
    Syntax syntax = kinds.syntax(sort);
    if (syntax == null) {
      return part;
    }
    return type -> {
      Syntax outer = current;
      current = syntax;
      try {
        return part.at(type);
      } finally {
        current = outer;
      }
    };
  }

  /** The sort of variables that a renaming on its own most likely belongs to. */
  @Nullable Sort variables() {
    if (current != null && current.sort().hasVariables()) {
      return current.sort();
    }
    for (Syntax syntax : kinds.seen()) {
      if (syntax.sort().hasVariables()) {
        return syntax.sort();
      }
    }
    return null;
  }

  private Primitives primitives(Node indexType) {
    boolean open = kernel.reducer().core(indexType) instanceof Meta;
    boolean scoped = kinds.isScopedIndex(indexType);
    if (current != null && (open || Primitives.of(kinds, current).scoped() == scoped)) {
      return Primitives.of(kinds, current);
    }
    for (Syntax syntax : List.copyOf(kinds.seen())) {
      if (open || Primitives.of(kinds, syntax).scoped() == scoped) {
        return Primitives.of(kinds, syntax);
      }
    }
    return Primitives.visible(kinds, scoped);
  }

  private Primitives primitivesFor(Node functionType) {
    return primitives(builder.product(functionType).domain());
  }

  Draft zero() {
    return type -> {
      Primitives primitives = primitives(type);
      Node zero = primitives.scoped() ? primitives.get(Role.ZERO) : null;
      return (zero != null ? builder.implicit(zero) : constructor(primitives, true, List.of()))
          .at(type);
    };
  }

  Draft successor(Draft index) {
    return type -> {
      Primitives primitives = primitives(type);
      Node shift = primitives.scoped() ? primitives.get(Role.SHIFT) : null;
      return (shift != null
              ? builder.implicit(shift, index)
              : constructor(primitives, false, List.of(index)))
          .at(type);
    };
  }

  private Draft constructor(Primitives primitives, boolean zero, List<Draft> parts) {
    Node inductive =
        kernel
            .environment()
            .lookup("Coq.Init.Datatypes." + (primitives.scoped() ? "option" : "nat"));
    Indices indices = inductive == null ? null : Indices.of(kernel, inductive);
    if (indices == null) {
      throw new IllTyped();
    }
    return builder.implicit(zero ? indices.zero() : indices.successor(), parts);
  }

  /** The functions that add a count to an index. Autosubst 1 has one, {@code (+n)}. */
  List<Draft> shifts(Count count, Function<Count, Draft> amount) {
    Syntax syntax =
        current != null || kinds.seen().isEmpty() ? current : kinds.seen().iterator().next();
    Node lift =
        syntax == null || !syntax.isDerived() ? null : Primitives.of(kinds, syntax).get(Role.ADD);
    if (count.isZero() || (lift == null && !count.symbolic())) {
      return Collections.nCopies(count.numeral(), shift());
    }
    if (lift != null) {
      return List.of(builder.implicit(lift, amount.apply(count)));
    }
    List<Draft> shifts =
        new ArrayList<>(
            List.of(
                builder.implicit(Numerals.addition(kernel), amount.apply(count.withNumeral(0)))));
    shifts.addAll(Collections.nCopies(count.numeral(), shift()));
    return shifts;
  }

  Draft sum(Draft left, Draft right) {
    return builder.implicit(Numerals.addition(kernel), left, right);
  }

  private Draft shift() {
    return type -> {
      Primitives primitives = primitivesFor(type);
      Node shift = primitives.get(Role.SHIFT);
      return (shift != null ? builder.implicit(shift) : constructor(primitives, false, List.of()))
          .at(type);
    };
  }

  Draft cons(Draft first, Draft rest) {
    return type -> {
      Primitives primitives = primitivesFor(type);
      Node scons =
          orOurs(primitives.get(Role.CONS), primitives.scoped() ? "scons_scoped" : "scons");
      return builder.implicit(scons, first, rest).at(type);
    };
  }

  /** {@code f >> (g >> …)}, or the identity for no functions. */
  Draft compose(List<Draft> functions) {
    if (functions.size() == 1) {
      return functions.get(0);
    }
    return type -> {
      Primitives primitives = primitivesFor(type);
      if (functions.isEmpty()) {
        return builder.implicit(orOurs(primitives.get(Role.IDENTITY), "id")).at(type);
      }
      Node funcomp = orOurs(primitives.get(Role.COMPOSE), "funcomp");
      Draft first = functions.get(0);
      Draft rest = compose(functions.subList(1, functions.size()));
      return (Primitives.outerFirst(kernel, funcomp)
              ? builder.implicit(funcomp, rest, first)
              : builder.implicit(funcomp, first, rest))
          .at(type);
    };
  }

  /** {@code scons_p}, {@code zero_p} or {@code shift_p}, after {@code holes} inferred arguments. */
  Draft variadic(Role role, int holes, Draft size, List<Draft> functions) {
    return type -> {
      Node head = primitivesFor(type).get(role);
      if (head == null) {
        throw new IllTyped();
      }
      List<Draft> parts = new ArrayList<>(List.of(size, builder.hole("n")));
      parts.addAll(functions);
      return builder.call(head, holes, parts).at(type);
    };
  }

  private Node orOurs(@Nullable Node own, String label) {
    return own != null ? own : kernel.law(label);
  }
}
