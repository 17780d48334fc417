package asapply.generator.emit;

import static asapply.generator.emit.Gallina.app;
import static asapply.generator.emit.Gallina.explicit;
import static asapply.generator.emit.Gallina.words;

import asapply.generator.signature.Argument;
import asapply.generator.signature.ArgumentShape;
import asapply.generator.signature.ConstructorDeclaration;
import asapply.generator.signature.SortInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A structural recursion over the sorts of a component, which lifts its maps at each binder.
 * Renaming, substitution and the eight basic laws are all of this form.
 */
abstract class Traversal {
  final GallinaTerms v;
  private final String prefix;
  private final String functorSuffix;

  Traversal(GallinaTerms vocabulary, String prefix, String functorSuffix) {
    this.v = vocabulary;
    this.prefix = prefix;
    this.functorSuffix = functorSuffix;
  }

  /** All that is bound before the term, whose scopes are {@code m_X}. */
  abstract String binders(String sort);

  abstract String result(String sort, String term);

  abstract String atVariable(String sort, String index);

  /** Combines the results for the arguments. */
  abstract String atConstructor(ConstructorDeclaration constructor, List<String> results);

  /** The result for {@code term}, which is an argument of the constructor. */
  String atArgument(ConstructorDeclaration constructor, int position, String term) {
    Argument argument = constructor.arguments().get(position);
    return isClosed(argument.shape()) ? unchanged(term) : app(on(argument.shape(), argument), term);
  }

  /** The result for a term that holds no variables. */
  abstract String unchanged(String term);

  /** The operands of the recursive call on a sort inside an argument, up to the term. */
  abstract List<?> operands(String sort, Argument argument);

  /** The maps under the binders of an argument. */
  final UnaryOperator<String> lifted(Maps maps, Argument argument) {
    return sort -> {
      String map = v.family(maps.name()).apply(sort);
      for (Lift lift : Inductives.lifts(v, argument, sort)) {
        map = v.lifted(maps.kind(), lift, map);
      }
      return map;
    };
  }

  final void write(List<SortInfo> component, Script out) {
    boolean recursive = isRecursive(component);
    String s = v.local("s");
    out.gap();
    for (int i = 0; i < component.size(); i++) {
      SortInfo sort = component.get(i);
      String name = sort.name();
      out.statement(
          words(
              i > 0 ? "with" : recursive ? "Fixpoint" : "Definition",
              v.declare(prefix + "_" + name, name),
              binders(name),
              explicit(s, v.type(name, v.family("m"))),
              recursive ? "{struct " + s + "}" : ""),
          result(name, s),
          " :=");
      out.line(2, "match " + s + " with");
      if (sort.hasVariables()) {
        String index = v.local("s0");
        out.line(2, words("|", sort.variableConstructor(), index, "=>", atVariable(name, index)));
      }
      sort.constructors().forEach(c -> out.line(2, branch(c)));
      out.line(2, i == component.size() - 1 ? "end." : "end");
    }
  }

  private static boolean isRecursive(List<SortInfo> component) {
    SortInfo sort = component.get(0);
    return component.size() > 1
        || sort.constructors().stream()
            .flatMap(c -> c.shapes().stream())
            .anyMatch(shape -> shape.name().text().equals(sort.name()));
  }

  private String branch(ConstructorDeclaration c) {
    List<String> terms = Inductives.numbered(v, "s", c);
    List<String> results = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      results.add(atArgument(c, i, terms.get(i)));
    }
    return words(
        "|", c.name(), Inductives.parameterNames(v, c), terms, "=>", atConstructor(c, results));
  }

  final boolean isClosed(ArgumentShape shape) {
    return shape.sorts().stream().allMatch(sort -> v.vector(sort.text()).isEmpty());
  }

  /** The function on the values of a shape within an argument. */
  final String on(ArgumentShape shape, Argument argument) {
    if (isClosed(shape)) {
      return Gallina.fun(v.local("x"), unchanged(v.local("x")));
    }
    if (shape instanceof ArgumentShape.Applied applied) {
      return app(
          v.functor(applied.name(), functorSuffix),
          applied.arguments().stream().map(a -> on(a, argument)).toList());
    }
    String sort = shape.name().text();
    return app(prefix + "_" + sort, operands(sort, argument));
  }
}
