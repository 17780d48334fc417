package asapply.tactic.handwritten;

import asapply.calculus.Sort;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Reducer;
import asapply.rocq.kernel.Refusal;
import asapply.rocq.kernel.Symbol;
import asapply.rocq.syntax.Syntax;
import asapply.rocq.syntax.TypeKinds;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The sorts that the user's functions walk over, and which variables each can hold. */
final class UserSorts {
  private final TypeKinds kinds;
  private final Kernel kernel;
  private final Map<Node, UserSort> sorts = new LinkedHashMap<>();

  UserSorts(TypeKinds kinds) {
    this.kinds = kinds;
    this.kernel = kinds.kernel();
  }

  /** Finds the parts and the vector of each, once all variables are known. */
  void complete() {
    for (int i = 0; i < sorts.size(); i++) {
      link(all().get(i));
    }
    all().forEach(this::findVector);
  }

  List<UserSort> all() {
    return List.copyOf(sorts.values());
  }

  /** Null for any other type. */
  @Nullable UserSort sortOf(Node type) {
    return sorts.get(kernel.reducer().whnf(type));
  }

  boolean isContainer(Node written) {
    Node type = kernel.reducer().whnf(written);
    boolean contains = sortOf(type) == null && kinds.traversals().isContainer(type);
    if (contains && !Reducer.fields(type).isEmpty() && isAboutSort(type)) {
      throw new Refusal(
          "a field of type " + type + " has indices, and the container of a subterm can have none");
    }
    return contains;
  }

  UserSort sort(Node written) {
    Node type = kernel.reducer().whnf(written);
    UserSort sort = sorts.get(type);
    if (sort == null) {
      Syntax known = kinds.syntax(Objects.requireNonNull(type.symbol()));
      sort = new UserSort(type, known);
      sort.variable =
          known == null || known.variable() == null ? null : known.variable().apply(type.args());
      sorts.put(type, sort);
    }
    return sort;
  }

  boolean isAboutSort(Node type) {
    return type.contains(
        part -> sorts.keySet().stream().anyMatch(sort -> sort.head().equals(part)));
  }

  private void link(UserSort sort) {
    for (Node constructor : kernel.constructors(sort.type)) {
      for (Local field : kernel.typer().telescope(kernel.typeOf(constructor))) {
        if (kernel.typer().asProduct(field.type()) != null && isAboutSort(field.type())) {
          throw new Refusal(
              constructor.head() + " holds a function into terms, whose laws would need an axiom");
        }
        sort.parts.addAll(within(field.type()));
      }
    }
  }

  /** The sorts that a field of this type holds. */
  List<UserSort> within(Node written) {
    Node type = kernel.reducer().whnf(written);
    if (sorts.containsKey(type)
        || (type.hasHead(Symbol.Nature.INDUCTIVE) && kinds.syntax(kinds.of(type).sort()) != null)) {
      return List.of(sort(type));
    }
    return isContainer(type)
        ? type.args().stream().flatMap(each -> within(each).stream()).toList()
        : List.of();
  }

  private void findVector(UserSort sort) {
    Set<UserSort> inside = Graphs.reach(sort, each -> each.parts);
    for (UserSort other : sorts.values()) {
      boolean held =
          sort.known == null
              ? other.variable != null && inside.contains(other)
              : other.known != null && sort.known.sort().vector().contains(other.known.sort());
      if (held) {
        sort.vector.add(other);
      }
    }
    if (sort.known != null) {
      List<Sort> order = sort.known.sort().vector();
      sort.vector.sort(
          Comparator.comparing(each -> order.indexOf(Objects.requireNonNull(each.known).sort())));
    } else if (sort.vector.isEmpty()) {
      throw new Refusal(
          "none of the functions changes a variable in a term of type "
              + sort.label()
              + ". A variable is a constructor whose one field is a nat");
    }
  }
}
