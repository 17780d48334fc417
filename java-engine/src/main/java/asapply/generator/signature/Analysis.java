package asapply.generator.signature;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Works out which sorts occur in which, and from that the vectors and the order of definition. */
final class Analysis {
  private final Map<String, SortInfo> sorts = new LinkedHashMap<>();
  private final Map<String, Set<String>> uses = new LinkedHashMap<>();
  private final Map<String, Set<String>> reachable = new HashMap<>();
  private final Set<String> withVariables = new HashSet<>();

  Analysis(Declarations file) throws SignatureException {
    for (SortDeclaration sort : file.sorts()) {
      uses.put(sort.name().text(), new HashSet<>());
      if (sort.variable() != null) {
        withVariables.add(sort.name().text());
      }
    }
    for (ConstructorDeclaration constructor : file.constructors()) {
      constructor.binders().forEach(b -> withVariables.add(b.sort().text()));
      Set<String> used = uses(constructor.sort().text());
      constructor.arguments().forEach(a -> a.shape().sorts().forEach(s -> used.add(s.text())));
      quotedSorts(constructor).forEach(s -> used.add(s.text()));
    }
    for (SortDeclaration sort : file.sorts()) {
      String name = sort.name().text();
      List<ConstructorDeclaration> constructors =
          file.constructors().stream().filter(c -> c.sort().text().equals(name)).toList();
      sorts.put(name, new SortInfo(sort, constructors, withVariables.contains(name), vector(name)));
    }
    List<Mistake> mistakes = new ArrayList<>();
    file.constructors().forEach(c -> check(c, mistakes));
    if (!mistakes.isEmpty()) {
      throw new SignatureException(mistakes);
    }
  }

  Map<String, SortInfo> sorts() {
    return sorts;
  }

  List<List<String>> components() {
    Set<List<String>> ordered = new LinkedHashSet<>();
    for (SortInfo sort : sorts.values()) {
      // A sort reaches strictly more sorts than one in a component below it.
      sorts.values().stream()
          .filter(s -> !s.isOutside() && reach(sort.name()).contains(s.name()))
          .map(SortInfo::name)
          .sorted(Comparator.comparingInt(s -> reach(s).size()))
          .forEach(s -> ordered.add(uses.keySet().stream().filter(t -> mutual(s, t)).toList()));
    }
    return List.copyOf(ordered);
  }

  private boolean mutual(String a, String b) {
    return reach(a).contains(b) && reach(b).contains(a);
  }

  private List<String> vector(String sort) {
    return uses.keySet().stream()
        .filter(s -> withVariables.contains(s) && reach(sort).contains(s))
        .toList();
  }

  private Set<String> uses(String sort) {
    return Objects.requireNonNull(uses.get(sort));
  }

  /** The sorts that can occur in a term of this sort, itself included. */
  private Set<String> reach(String sort) {
    return reachable.computeIfAbsent(
        sort,
        start -> {
          Set<String> seen = new HashSet<>(Set.of(start));
          Deque<String> open = new ArrayDeque<>(seen);
          while (!open.isEmpty()) {
            uses(open.pop()).stream().filter(seen::add).forEach(open::push);
          }
          return seen;
        });
  }

  private List<Name> quotedSorts(ConstructorDeclaration constructor) {
    return constructor.quoted().stream()
        .filter(n -> uses.containsKey(n.text()) && !constructor.hasParameter(n.text()))
        .toList();
  }

  private void check(ConstructorDeclaration constructor, List<Mistake> mistakes) {
    for (Argument argument : constructor.arguments()) {
      List<Name> body = argument.shape().sorts();
      for (Binder binder : argument.binders()) {
        Name bound = binder.sort();
        if (body.stream().noneMatch(s -> reach(s.text()).contains(bound.text()))) {
          mistakes.add(
              new Mistake(
                  bound.place(),
                  "this binds a `%s`, but no `%s` can occur in the body".formatted(bound, bound),
                  "drop the binder, or give `%s` a constructor that takes a `%s`"
                      .formatted(body.get(0), bound)));
        }
      }
    }
    for (Name sort : quotedSorts(constructor)) {
      if (!vector(sort.text()).isEmpty()) {
        mistakes.add(
            new Mistake(
                sort.place(),
                "`%s` can hold variables, which substitution would not reach here".formatted(sort),
                "make it an ordinary argument, as in `%s : %s -> ...`"
                    .formatted(constructor.name(), sort)));
      }
    }
  }
}
