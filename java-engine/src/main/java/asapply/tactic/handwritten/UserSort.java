package asapply.tactic.handwritten;

import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.Syntax;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An inductive type that the user's functions walk over. */
final class UserSort {
  final Node type;

  /** Set if the tactics know it already. */
  final @Nullable Syntax known;

  /** The sorts in its fields. */
  final Set<UserSort> parts = new LinkedHashSet<>();

  /** The sorts of variables that it can hold. */
  final List<UserSort> vector = new ArrayList<>();

  /** The constructor of its own variables, at the type's parameters. */
  @Nullable Node variable;

  UserSort(Node type, @Nullable Syntax known) {
    this.type = type;
    this.known = known;
  }

  String label() {
    return type.head().toString();
  }

  Node variable(Node index) {
    return Objects.requireNonNull(variable).apply(index);
  }

  boolean isVariable(Node constructor) {
    return variable != null && variable.head().equals(constructor.head());
  }
}
