package asapply.generator.emit;

import static asapply.generator.emit.Gallina.app;
import static asapply.generator.emit.Gallina.explicit;
import static asapply.generator.emit.Gallina.implicit;

import asapply.generator.signature.Name;
import asapply.generator.signature.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The types and terms from which all definitions and laws are built. Here alone do scoped and
 * unscoped syntax differ in their types. A {@code UnaryOperator} gives a term for each sort.
 */
final class GallinaTerms {
  final Signature signature;
  final Names names;
  final boolean scoped;

  GallinaTerms(Signature signature, Names names, boolean scoped) {
    this.signature = signature;
    this.names = names;
    this.scoped = scoped;
  }

  /** Applies something from the library. */
  String lib(String name, Object... operands) {
    return app(names.library(name), operands);
  }

  String local(String name) {
    return names.local(name);
  }

  /** The bound variables {@code prefix_ty}, {@code prefix_tm} and so on. */
  UnaryOperator<String> family(String prefix) {
    return sort -> local(prefix + "_" + sort);
  }

  /** Declares a name that belongs to a sort. */
  String declare(String name, String sort) {
    Name origin = signature.sort(sort).declaration().name();
    return names.derive(name, origin);
  }

  List<String> vector(String sort) {
    return signature.sort(sort).vector();
  }

  List<String> each(String sort, UnaryOperator<String> term) {
    List<String> terms = new ArrayList<>(vector(sort));
    terms.replaceAll(term);
    return terms;
  }

  List<String> scopes(String sort, UnaryOperator<String> scope) {
    return scoped ? each(sort, scope) : List.of();
  }

  /** Binds scopes implicitly. */
  String bindScopes(List<String> scopes) {
    return scoped && !scopes.isEmpty() ? implicit(String.join(" ", scopes), lib("nat")) : "";
  }

  /** Binds, for each prefix, a scope for each sort of the vector. */
  String bindScopes(String sort, List<String> prefixes) {
    return bindScopes(prefixes.stream().flatMap(p -> scopes(sort, family(p)).stream()).toList());
  }

  String index(String scope) {
    return scoped ? lib("fin", scope) : lib("nat");
  }

  String type(String sort, UnaryOperator<String> scope) {
    return signature.sort(sort).isOutside() ? names.outside(sort) : app(sort, scopes(sort, scope));
  }

  /** The type of a map on the variables of a sort. */
  String mapType(MapKind kind, String sort, String from, UnaryOperator<String> to) {
    return index(from)
        + " -> "
        + (kind == MapKind.RENAMING ? index(to.apply(sort)) : type(sort, to));
  }

  List<String> bind(String sort, Maps maps) {
    return each(
        sort,
        s ->
            explicit(
                family(maps.name()).apply(s),
                mapType(maps.kind(), s, family(maps.from()).apply(s), family(maps.to()))));
  }

  /** A constant of a sort, with its implicit scopes spelled out. */
  String at(String constant, List<String> scopes) {
    return scopes.isEmpty() ? constant : app("@" + constant, scopes);
  }

  String variable(String sort, UnaryOperator<String> scope) {
    return at(signature.sort(sort).variableConstructor(), scopes(sort, scope));
  }

  /** {@code ren_X} or {@code subst_X}, applied to its maps. */
  String act(MapKind kind, String sort, UnaryOperator<String> maps) {
    return app(kind.action + "_" + sort, each(sort, maps));
  }

  String act(String sort, Maps maps) {
    return act(maps.kind(), sort, family(maps.name()));
  }

  /** {@code first >> second}, on the variables of a sort. */
  String compose(
      String sort,
      MapKind firstKind,
      String first,
      MapKind secondKind,
      UnaryOperator<String> second) {
    String after =
        firstKind == MapKind.RENAMING ? second.apply(sort) : act(secondKind, sort, second);
    return lib("funcomp", after, first);
  }

  String forall(String left, String right) {
    String x = local("x");
    return "forall " + x + ", " + Gallina.equation(app(left, x), app(right, x));
  }

  /** Proves a pointwise equation that holds by conversion. */
  String trivially() {
    return Gallina.fun("_", lib("eq_refl"));
  }

  String lifted(MapKind kind, Lift lift, String map) {
    return app(lift.name(kind.lift), lift.counted(), map);
  }

  /** The scope of {@code lift.sort()} under the binder. */
  String under(Lift lift, String scope) {
    if (!lift.extendsDomain()) {
      return scope;
    }
    return lift.variadic() ? lib("plus", lift.counted(), scope) : lib("S", scope);
  }

  UnaryOperator<String> under(Lift lift, UnaryOperator<String> scope) {
    return sort -> under(lift.on(sort), scope.apply(sort));
  }

  /** The renamings that move a term under the binder. */
  UnaryOperator<String> shifts(Lift lift) {
    String shift = lift.variadic() ? lib("shift_p", lift.counted()) : lib("shift");
    return sort -> sort.equals(lift.bound()) ? shift : lib("id");
  }

  /** Moves a term of {@code lift.sort()} under the binder. */
  String weaken(Lift lift) {
    return act(MapKind.RENAMING, lift.sort(), shifts(lift));
  }

  /** {@code suffix} is empty for the functor itself, or such as {@code _map}. */
  String functor(Name functor, String suffix) {
    String name = functor.text() + suffix;
    return Library.isFunctor(functor.text()) ? lib(name) : names.outside(name);
  }
}
