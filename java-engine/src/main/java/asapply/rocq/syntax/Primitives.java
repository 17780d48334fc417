package asapply.rocq.syntax;

import asapply.calculus.Sort;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Environment;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A project's own copy of {@code scons}, {@code funcomp} and the like, to write solutions with. */
public final class Primitives {
  private static final List<Role> BESIDE_CONS =
      List.of(
          Role.COMPOSE,
          Role.SHIFT,
          Role.ZERO,
          Role.IDENTITY,
          Role.JOIN,
          Role.FRONT,
          Role.REST,
          Role.ADD);

  private final Map<Role, Node> byRole = new EnumMap<>(Role.class);
  private final Map<String, Node> lifts = new HashMap<>();
  private final boolean scoped;

  private Primitives(boolean scoped) {
    this.scoped = scoped;
  }

  /** Those that the lifts of this syntax use. */
  public static Primitives of(TypeKinds kinds, Syntax syntax) {
    Primitives known = kinds.catalogue().primitives.get(syntax);
    if (known == null) {
      Kernel kernel = kinds.kernel();
      Action action = syntax.substitution();
      Node generic = action.head().apply(kernel.typer().telescope(kernel.typeOf(action.head())));
      Node type = kernel.typeOf(action.functions(generic).get(0));
      known = new Primitives(kinds.isScopedIndex(kernel.typer().product(type).domain()));
      known.collect(kinds, syntax);
      known.complete(kinds);
      kinds.catalogue().primitives.put(syntax, known);
    }
    return known;
  }

  /** Those in scope, where no syntax is at hand. */
  public static Primitives visible(TypeKinds kinds, boolean scoped) {
    Primitives primitives = new Primitives(scoped);
    primitives.complete(kinds);
    return primitives;
  }

  public boolean scoped() {
    return scoped;
  }

  public @Nullable Node get(Role role) {
    return byRole.get(role);
  }

  /** The lift of one sort's substitution or renaming under a binder of another. */
  public @Nullable Node lift(Sort bound, Sort sort, boolean renaming, boolean variadic) {
    return UsualNames.lift(bound, sort, renaming, variadic).stream()
        .map(lifts::get)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** Whether {@code funcomp} takes the outer function first, as in Autosubst 2. */
  public static boolean outerFirst(Kernel kernel, Node funcomp) {
    List<Local> variables = kernel.typer().telescope(kernel.typeOf(funcomp));
    return kernel
        .reducer()
        .whnf(funcomp.apply(variables))
        .head()
        .equals(variables.get(variables.size() - 3));
  }

  private void collect(TypeKinds kinds, Syntax syntax) {
    byRole.putAll(syntax.words());
    Sort sort = syntax.sort();
    if (byRole.containsKey(Role.LIFT)) {
      lifts.put(UsualNames.lift(sort, sort, false, false).get(0), byRole.get(Role.LIFT));
      lifts.put(UsualNames.lift(sort, sort, true, false).get(0), byRole.get(Role.RENAMING_LIFT));
    }
    for (Symbol symbol : syntax.uses(kinds.kernel())) {
      Node constant = new Leaf.Global(symbol);
      lifts.putIfAbsent(symbol.label(), constant);
      byRole.putIfAbsent(kinds.roles().of(constant), constant);
    }
  }

  /** Takes the rest from beside {@code scons}. */
  private void complete(TypeKinds kinds) {
    Environment environment = kinds.kernel().environment();
    if (!byRole.containsKey(Role.CONS)) {
      offer(kinds, Role.CONS, environment.lookup(UsualNames.usual(Role.CONS)));
    }
    if (!(byRole.get(Role.CONS) instanceof Leaf.Global cons)
        || Binders.arity(kinds.kernel().typeOf(cons)) != (scoped ? 5 : 4)) {
      byRole.remove(Role.CONS);
      return;
    }
    for (Role role : BESIDE_CONS) {
      offer(kinds, role, UsualNames.beside(environment, cons.name(), role));
    }
    for (Role role : List.of(Role.COMPOSE, Role.IDENTITY)) {
      for (String module : List.of("", "AsApply.Core.", "Coq.Init.Datatypes.")) {
        if (!byRole.containsKey(role)) {
          offer(kinds, role, environment.lookup(module + UsualNames.usual(role)));
        }
      }
    }
  }

  private void offer(TypeKinds kinds, Role role, @Nullable Node constant) {
    if (constant != null && kinds.roles().of(constant) == role) {
      byRole.putIfAbsent(role, constant);
    }
  }
}
