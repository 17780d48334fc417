package asapply.rocq.syntax;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Reducer;
import asapply.rocq.kernel.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Autosubst 1's {@code mmap} on a list, an option or a pair is that functor's map. */
final class Containers {
  private Containers() {}

  /** Whether the term is {@code @mmap A B instance f container}. */
  static boolean isMapping(Node term) {
    Symbol symbol = term.symbol();
    return symbol != null && symbol.label().equals("mmap") && term.args().size() == 5;
  }

  /**
   * Rewrites a mapping to the functor's map, which is not always convertible with it. Null if the
   * instance does not keep each constructor and map its fields.
   */
  static Shape.@Nullable Rewritten rewrite(Kernel kernel, App term) {
    Node type = kernel.reducer().whnf(kernel.typeOf(term));
    if (!TypeKinds.isFunctor(type)) {
      return null;
    }
    List<Node> functions = new ArrayList<>();
    List<Node> equations = new ArrayList<>();
    for (Node constructor : kernel.constructors(type)) {
      List<Local> fields = kernel.typer().telescope(kernel.typeOf(constructor));
      Node image = kernel.reducer().whnf(term.function().apply(constructor.apply(fields)));
      if (!image.head().equals(constructor.head())) {
        return null;
      }
      // The first fields are the elements, one for each parameter.
      for (int i = 0; i < Math.min(fields.size(), type.args().size()); i++) {
        Node function = Binders.eta(Bind.fun(fields.get(i), Reducer.fields(image).get(i)));
        if (fields.stream().anyMatch(field -> field.occursIn(function))) {
          return null;
        }
        functions.add(function);
      }
      Node equation = kernel.law("refl").apply(type, image);
      for (int i = fields.size() - 1; i >= 0; i--) {
        equation = Bind.fun(fields.get(i), equation);
      }
      equations.add(equation);
    }
    String map = Objects.requireNonNull(type.symbol()).label() + "_map";
    Node result = kernel.law(map).apply(type.args()).apply(type.args()).apply(functions);
    Node proof =
        kernel.law(map + "_unique").apply(type.args()).apply(functions).apply(term.function());
    return new Shape.Rewritten(
        term, result.apply(term.last()), proof.apply(equations).apply(term.last()));
  }
}
