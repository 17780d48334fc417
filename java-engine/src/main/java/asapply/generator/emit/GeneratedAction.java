package asapply.generator.emit;

import static asapply.generator.emit.Gallina.app;
import static asapply.generator.emit.Gallina.explicit;
import static asapply.generator.emit.Gallina.words;

import asapply.generator.signature.Argument;
import asapply.generator.signature.ConstructorDeclaration;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Renaming or substitution: {@code ren_X} and {@code upRen_X_Y}, or {@code subst_X} and {@code
 * up_X_Y}.
 */
final class GeneratedAction extends Traversal {
  static final Maps RENAMINGS = Maps.renamings("xi", "m", "n");
  static final Maps SUBSTITUTIONS = Maps.substitutions("sigma", "m", "n");

  private final Maps maps;

  GeneratedAction(GallinaTerms vocabulary, Maps maps) {
    super(vocabulary, maps.kind().action, "_map");
    this.maps = maps;
  }

  void writeLift(Lift lift, Script out) {
    MapKind kind = maps.kind();
    String sort = lift.sort();
    String from = v.local("m");
    boolean renaming = kind == MapKind.RENAMING;
    UnaryOperator<String> to = renaming ? s -> v.local("n") : v.family("n");
    String map = v.local(maps.name());
    out.definition(
        words(
            v.declare(lift.name(kind.lift), sort),
            lift.variadic() ? explicit(lift.counted(), v.lib("nat")) : "",
            v.bindScopes(List.of(words(from, renaming ? v.local("n") : v.scopes(sort, to)))),
            explicit(map, v.mapType(kind, sort, from, to))),
        v.mapType(kind, sort, v.under(lift, from), v.under(lift, to)),
        renaming ? liftRenaming(lift, map) : liftSubstitution(lift, map));
  }

  private String liftRenaming(Lift lift, String xi) {
    if (!lift.extendsDomain()) {
      return xi;
    }
    return v.lib(lift.variadic() ? "upRen_p" : "up_ren", lift.counted(), xi);
  }

  private String liftSubstitution(Lift lift, String sigma) {
    String old = v.lib("funcomp", v.weaken(lift), sigma);
    if (!lift.extendsDomain()) {
      return old;
    }
    String variable = v.signature.sort(lift.sort()).variableConstructor();
    String p = lift.counted();
    return lift.variadic()
        ? v.lib(
            "scons_p",
            p,
            v.lib(
                "funcomp",
                v.variable(lift.sort(), v.under(lift, v.family("n"))),
                v.lib("zero_p", p)),
            old)
        : v.lib("scons", app(variable, v.lib("var_zero")), old);
  }

  @Override
  String binders(String sort) {
    return words(v.bindScopes(sort, List.of("m", "n")), v.bind(sort, maps));
  }

  @Override
  String result(String sort, String term) {
    return v.type(sort, v.family("n"));
  }

  @Override
  String atVariable(String sort, String index) {
    String image = app(v.family(maps.name()).apply(sort), index);
    return maps.kind() == MapKind.RENAMING
        ? app(v.signature.sort(sort).variableConstructor(), image)
        : image;
  }

  @Override
  String atConstructor(ConstructorDeclaration constructor, List<String> results) {
    return app(constructor.name().text(), Inductives.parameterNames(v, constructor), results);
  }

  @Override
  String unchanged(String term) {
    return term;
  }

  @Override
  List<?> operands(String sort, Argument argument) {
    return v.each(sort, lifted(maps, argument));
  }
}
