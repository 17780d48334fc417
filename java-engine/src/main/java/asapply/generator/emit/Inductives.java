package asapply.generator.emit;

import static asapply.generator.emit.Gallina.app;
import static asapply.generator.emit.Gallina.equation;
import static asapply.generator.emit.Gallina.explicit;
import static asapply.generator.emit.Gallina.implicit;
import static asapply.generator.emit.Gallina.words;

import asapply.generator.signature.Argument;
import asapply.generator.signature.ArgumentShape;
import asapply.generator.signature.Binder;
import asapply.generator.signature.ConstructorDeclaration;
import asapply.generator.signature.Name;
import asapply.generator.signature.Parameter;
import asapply.generator.signature.Snippet;
import asapply.generator.signature.SortInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Writes the inductive types of a component, and a congruence lemma for each constructor. */
final class Inductives {
  private final GallinaTerms v;
  private final Script out;

  Inductives(GallinaTerms vocabulary, Script out) {
    this.v = vocabulary;
    this.out = out;
  }

  void write(List<SortInfo> component) {
    for (int i = 0; i < component.size(); i++) {
      inductive(i == 0 ? "Inductive" : "with", component, i);
    }
    out.gap();
    component.forEach(this::hideScopes);
    component.forEach(sort -> sort.constructors().forEach(this::congruence));
  }

  private void inductive(String keyword, List<SortInfo> component, int position) {
    SortInfo sort = component.get(position);
    String name = v.names.declare(sort.declaration().name());
    List.of("_rect", "_ind", "_rec", "_sind").forEach(s -> v.declare(name + s, name));
    UnaryOperator<String> scope = v.family("n");
    List<String> scopes = v.scopes(name, scope);
    String parameters = scopes.isEmpty() ? "" : explicit(words(scopes), v.lib("nat"));
    out.line(
        words(keyword, name, parameters, ":", mayFallIntoProp(component) ? "Set" : "Type", ":="));
    List<String> lines = new ArrayList<>();
    if (sort.hasVariables()) {
      Name given = sort.declaration().variable();
      String variable =
          given == null ? v.declare(sort.variableConstructor(), name) : v.names.declare(given);
      lines.add(variable + " : " + v.mapType(MapKind.SUBSTITUTION, name, scope.apply(name), scope));
    }
    for (ConstructorDeclaration c : sort.constructors()) {
      List<String> types = new ArrayList<>(argumentTypes(c, scope));
      types.add(v.type(name, scope));
      lines.add(
          words(
              v.names.declare(c.name()),
              parameters(c, Gallina::explicit),
              ":",
              String.join(" -> ", types)));
    }
    for (int i = 0; i < lines.size(); i++) {
      boolean last = position == component.size() - 1 && i == lines.size() - 1;
      out.line(2, "| " + lines.get(i) + (last ? "." : ""));
    }
  }

  /** Older Rocq puts a type that carries no information into Prop, even if told Type. */
  private static boolean mayFallIntoProp(List<SortInfo> component) {
    SortInfo sort = component.get(0);
    return component.size() == 1
        && !sort.hasVariables()
        && sort.constructors().size() == 1
        && sort.constructors().get(0).parameters().isEmpty()
        && sort.constructors().get(0).shapes().stream()
            .allMatch(shape -> shape.name().text().equals(sort.name()));
  }

  private void hideScopes(SortInfo sort) {
    List<String> scopes = v.scopes(sort.name(), v.family("n"));
    if (scopes.isEmpty()) {
      return;
    }
    String hidden = " {" + words(scopes) + "}.";
    if (sort.hasVariables()) {
      out.line("Arguments " + sort.variableConstructor() + hidden);
    }
    sort.constructors().forEach(c -> out.line("Arguments " + c.name() + hidden));
  }

  private void congruence(ConstructorDeclaration c) {
    String sort = c.sort().text();
    List<String> types = argumentTypes(c, v.family("m"));
    List<String> left = numbered(v, "s", c);
    List<String> right = numbered(v, "t", c);
    List<String> equations = numbered(v, "H", c);
    List<String> binders = new ArrayList<>(parameters(c, Gallina::implicit));
    binders.add(v.bindScopes(sort, List.of("m")));
    for (List<String> side : List.of(left, right)) {
      IntStream.range(0, types.size())
          .forEach(i -> binders.add(implicit(side.get(i), types.get(i))));
    }
    IntStream.range(0, types.size())
        .forEach(i -> binders.add(explicit(equations.get(i), equation(left.get(i), right.get(i)))));
    String head = app(v.at(c.name().text(), v.scopes(sort, v.family("m"))), parameterNames(v, c));
    String refl = v.lib("eq_refl");
    String proof = refl;
    for (int i = types.size() - 1; i >= 0; i--) {
      proof = "match %s with %s => %s end".formatted(equations.get(i), refl, proof);
    }
    out.lemma(
        words(v.names.derive("congr_" + c.name(), c.name()), binders),
        equation(app(head, left), app(head, right)),
        proof);
  }

  /** A bound variable for each argument. */
  static List<String> numbered(GallinaTerms v, String prefix, ConstructorDeclaration c) {
    return IntStream.range(0, c.arguments().size()).mapToObj(i -> v.local(prefix + i)).toList();
  }

  static List<String> parameterNames(GallinaTerms v, ConstructorDeclaration c) {
    return c.parameters().stream().map(p -> v.names.parameter(p.name().text())).toList();
  }

  /** The binders of an argument, outermost first, as seen from a sort. */
  static List<Lift> lifts(GallinaTerms v, Argument argument, String sort) {
    List<Lift> lifts = new ArrayList<>();
    for (Binder binder : argument.binders()) {
      Name count = binder.count();
      lifts.add(
          new Lift(
              binder.sort().text(), count == null ? null : v.names.parameter(count.text()), sort));
    }
    return lifts;
  }

  private List<String> parameters(ConstructorDeclaration c, BinaryOperator<String> binder) {
    List<String> binders = new ArrayList<>();
    for (Parameter parameter : c.parameters()) {
      String name = parameter.name().text();
      boolean counts =
          c.binders().stream().anyMatch(b -> b.count() != null && b.count().text().equals(name));
      String type =
          counts
              ? v.lib("nat")
              : quote(parameter.type(), c.parameters().subList(0, binders.size()));
      binders.add(binder.apply(v.names.parameter(name), type));
    }
    return binders;
  }

  private String quote(Snippet snippet, List<Parameter> visible) {
    return snippet.print(
        name -> {
          if (visible.stream().anyMatch(p -> p.name().text().equals(name))) {
            return v.names.parameter(name);
          }
          return v.signature.hasSort(name) ? v.type(name, v.family("n")) : v.names.outside(name);
        });
  }

  private List<String> argumentTypes(ConstructorDeclaration c, UnaryOperator<String> scope) {
    return c.arguments().stream().map(a -> type(a.shape(), inner(a, scope), c)).toList();
  }

  private UnaryOperator<String> inner(Argument argument, UnaryOperator<String> outer) {
    return sort -> {
      String scope = outer.apply(sort);
      for (Lift lift : lifts(v, argument, sort)) {
        scope = v.under(lift, scope);
      }
      return scope;
    };
  }

  private String type(ArgumentShape shape, UnaryOperator<String> scope, ConstructorDeclaration c) {
    if (shape instanceof ArgumentShape.Applied applied) {
      return app(
          words(v.functor(applied.name(), ""), quote(applied.fixed(), c.parameters())),
          applied.arguments().stream().map(a -> type(a, scope, c)).toList());
    }
    return v.type(shape.name().text(), scope);
  }
}
