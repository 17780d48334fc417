package asapply.rocq.syntax;

import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Environment;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A project's own copy of {@code scons}, {@code funcomp} and the like, to write solutions with. */
public final class Primitives {
  private final Map<String, Node> byLabel = new HashMap<>();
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
      known.byLabel.putAll(syntax.words());
      for (Action each : syntax.actions()) {
        known.collect(kernel, each.head(), new HashSet<>(), true);
      }
      known.complete(kernel);
      kinds.catalogue().primitives.put(syntax, known);
    }
    return known;
  }

  /** Those in scope, where no syntax is at hand. */
  public static Primitives visible(Kernel kernel, boolean scoped) {
    Primitives primitives = new Primitives(scoped);
    primitives.complete(kernel);
    return primitives;
  }

  public boolean scoped() {
    return scoped;
  }

  public @Nullable Node get(String label) {
    return byLabel.get(label);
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

  private void collect(Kernel kernel, Node term, Set<Symbol> visited, boolean enter) {
    if (!(term instanceof Leaf.Global global)) {
      term.children().forEach(child -> collect(kernel, child, visited, false));
    } else if (global.hasHead(Symbol.Kind.CONSTANT) && visited.add(global.name())) {
      String label = global.name().label();
      byLabel.putIfAbsent(label, global);
      Node body = enter || label.startsWith("up") ? kernel.environment().body(global.name()) : null;
      if (body != null) {
        collect(kernel, body, visited, false);
      }
    }
  }

  /** Takes the rest from beside {@code scons}. */
  private void complete(Kernel kernel) {
    Environment environment = kernel.environment();
    Node scons = byLabel.containsKey("scons") ? byLabel.get("scons") : environment.lookup("scons");
    Symbol symbol = scons == null ? null : scons.symbol();
    if (scons == null
        || symbol == null
        || Binders.arity(kernel.typeOf(scons)) != (scoped ? 5 : 4)) {
      byLabel.remove("scons");
      return;
    }
    byLabel.put("scons", scons);
    for (String label :
        List.of("funcomp", "shift", "var_zero", "id", "scons_p", "zero_p", "shift_p", "lift")) {
      Node found = environment.sibling(symbol, label);
      if (found == null && (label.equals("funcomp") || label.equals("id"))) {
        found = environment.lookup(label);
      }
      if (found != null) {
        byLabel.putIfAbsent(label, found);
      }
    }
  }
}
