package asapply.offline.notation;

import asapply.calculus.Constructor;
import asapply.calculus.Constructor.Field;
import asapply.calculus.Sort;
import asapply.generator.signature.Argument;
import asapply.generator.signature.ArgumentShape;
import asapply.generator.signature.Binder;
import asapply.generator.signature.ConstructorDeclaration;
import asapply.generator.signature.Parameter;
import asapply.generator.signature.Signature;
import asapply.generator.signature.SortInfo;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The sorts and constructors of a signature. Each use of a functor is a sort without variables. */
public final class Language {
  /** The name of the sort of indices. */
  static final String NAT = "nat";

  private final Map<String, Sort> sorts = new LinkedHashMap<>();
  private final Map<String, Sort> variableConstructors = new HashMap<>();
  private final List<Constructor> constructors = new ArrayList<>();

  public Language(Signature signature) {
    for (SortInfo info : signature.sorts()) {
      boolean index = info.isOutside() && info.name().equals(NAT);
      sorts.put(info.name(), index ? Sort.INDEX : new Sort(info.name()));
    }
    for (SortInfo info : signature.sorts()) {
      if (!info.isOutside()) {
        declared(info.name()).setVector(info.vector().stream().map(this::declared).toList());
      }
      if (info.hasVariables()) {
        variableConstructors.put(info.variableConstructor(), declared(info.name()));
      }
    }
    signature.constructors().forEach(this::add);
    sorts.putIfAbsent(NAT, Sort.INDEX);
  }

  /** The declared sorts in their order, then the uses of functors. */
  /** Whether it has a variadic binder. Its scopes then keep shifts from commuting. */
  boolean hasBlocks() {
    return constructors.stream()
        .flatMap(constructor -> constructor.fields().stream())
        .flatMap(field -> field.binders().stream())
        .anyMatch(Constructor.Binder::block);
  }

  public List<Sort> sorts() {
    return sorts.values().stream().filter(sort -> sort != Sort.INDEX).toList();
  }

  public List<Constructor> constructors(Sort sort) {
    return constructors.stream().filter(c -> c.sort() == sort).toList();
  }

  @Nullable Sort sort(String name) {
    return sorts.get(name);
  }

  /** Those of functors, such as {@code cons}, may be several. */
  List<Constructor> constructorsNamed(String name) {
    return constructors.stream().filter(c -> c.name().equals(name)).toList();
  }

  @Nullable Sort sortOfVariableConstructor(String name) {
    return variableConstructors.get(name);
  }

  @Nullable String variableConstructor(String sort) {
    return variableConstructors.entrySet().stream()
        .filter(entry -> entry.getValue().name().equals(sort))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(null);
  }

  private Sort declared(String name) {
    return Objects.requireNonNull(sorts.get(name));
  }

  private void add(ConstructorDeclaration declaration) {
    List<Field> fields = new ArrayList<>();
    List<String> parameters = new ArrayList<>();
    for (Parameter parameter : declaration.parameters()) {
      String type = parameter.type().toString();
      parameters.add(parameter.name().text());
      fields.add(plain(sorts.getOrDefault(type, type.equals(NAT) ? Sort.INDEX : Sort.OTHER)));
    }
    for (Argument argument : declaration.arguments()) {
      List<Constructor.Binder> binders = new ArrayList<>();
      for (Binder binder : argument.binders()) {
        binders.add(
            new Constructor.Binder(
                declared(binder.sort().text()),
                binder.count() == null
                    ? Constructor.Binder.ONE
                    : parameters.indexOf(binder.count().text())));
      }
      fields.add(field(argument.shape(), binders));
    }
    add(declaration.name().text(), declared(declaration.sort().text()), fields);
  }

  private void add(String name, Sort sort, List<Field> fields) {
    constructors.add(new Constructor(name, sort, fields));
  }

  private static Field plain(Sort sort) {
    return new Field(sort, false, List.of());
  }

  private Field field(ArgumentShape shape, List<Constructor.Binder> binders) {
    return shape instanceof ArgumentShape.Applied applied && applied.name().text().equals("cod")
        ? new Field(sortOf(applied.arguments().get(0)), true, binders)
        : new Field(sortOf(shape), false, binders);
  }

  private Sort sortOf(ArgumentShape shape) {
    if (!(shape instanceof ArgumentShape.Applied applied)) {
      return declared(shape.name().text());
    }
    String functor = applied.name().text();
    List<Field> fields = applied.arguments().stream().map(a -> field(a, List.of())).toList();
    String name = name(shape);
    if (sorts.containsKey(name)) {
      return declared(name);
    }
    Sort sort = new Sort(name);
    sort.setVector(
        sorts().stream()
            .filter(own -> fields.stream().anyMatch(f -> f.sort().vector().contains(own)))
            .toList());
    sorts.put(name, sort);
    switch (functor) {
      case "list" -> {
        add("nil", sort, List.of());
        add("cons", sort, List.of(fields.get(0), plain(sort)));
      }
      case "option" -> {
        add("None", sort, List.of());
        add("Some", sort, fields);
      }
      case "prod" -> add("pair", sort, fields);
      case "cod" -> add("cod", sort, List.of(field(shape, List.of())));
      default -> {
        // Another functor has no known constructors, so its values are opaque.
      }
    }
    return sort;
  }

  /** As in {@code list(prod(nat,tm))}. */
  private static String name(ArgumentShape shape) {
    if (!(shape instanceof ArgumentShape.Applied applied)) {
      return shape.name().text();
    }
    List<String> arguments = applied.arguments().stream().map(Language::name).toList();
    return applied.name().text() + "(" + String.join(",", arguments) + ")";
  }
}
