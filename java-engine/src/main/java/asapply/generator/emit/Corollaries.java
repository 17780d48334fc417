package asapply.generator.emit;

import static asapply.generator.emit.Gallina.app;
import static asapply.generator.emit.Gallina.equation;
import static asapply.generator.emit.Gallina.explicit;
import static asapply.generator.emit.Gallina.fun;
import static asapply.generator.emit.Gallina.words;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the laws without premises, with which users rewrite. Each one comes as an equation between
 * terms, as a pointwise relation, and with -fext as an equation between functions.
 */
final class Corollaries {
  /** The names of the three forms, before the sort. */
  private record Spellings(String terms, String pointwise, String functions) {
    static Spellings primed(String name) {
      return new Spellings(name + "'", name + "'", name);
    }
  }

  /** A side of a law, as a function and applied to the argument. */
  private record Side(String function, String applied) {}

  private final GallinaTerms v;
  private final Script out;
  private final @Nullable Script extensional;
  private final String sort;
  private final String s;

  /** The equations between functions go to {@code extensional}, if they are wanted. */
  Corollaries(GallinaTerms vocabulary, Script out, @Nullable Script extensional, String sort) {
    this.v = vocabulary;
    this.out = out;
    this.extensional = extensional;
    this.sort = sort;
    this.s = v.local("s");
  }

  void write() {
    composition(Law.REN_REN, new Spellings("renRen", "renRen'", "renRen'"));
    composition(Law.REN_SUBST, new Spellings("renSubst", "renSubst", "renSubst'"));
    composition(Law.SUBST_REN, new Spellings("substRen", "substRen", "substRen'"));
    composition(Law.SUBST_SUBST, new Spellings("substSubst", "substSubst", "substSubst'"));
    renamingAsSubstitution();
    identities();
    if (v.signature.sort(sort).hasVariables()) {
      variable("varL", GeneratedAction.SUBSTITUTIONS);
      variable("varLRen", GeneratedAction.RENAMINGS);
    }
  }

  private void composition(Law law, Spellings names) {
    Maps first = law.maps.get(0);
    Maps second = law.maps.get(1);
    UnaryOperator<String> composed =
        y ->
            v.compose(
                y,
                first.kind(),
                v.family(first.name()).apply(y),
                second.kind(),
                v.family(second.name()));
    onTerms(
        names,
        law.form,
        List.of(first, second),
        then(v.act(sort, first), v.act(sort, second), s),
        side(v.act(law.kind(2), sort, composed), s),
        app(
            law.on(sort),
            operands(first),
            operands(second),
            v.each(sort, composed),
            trivially(),
            s));
  }

  private void renamingAsSubstitution() {
    Maps xi = GeneratedAction.RENAMINGS;
    UnaryOperator<String> sigma =
        y -> v.lib("funcomp", v.variable(y, v.family("n")), v.family(xi.name()).apply(y));
    onTerms(
        Spellings.primed("rinstInst"),
        Law.Form.EXTENSIONALITY,
        List.of(xi),
        side(v.act(sort, xi), s),
        side(v.act(MapKind.SUBSTITUTION, sort, sigma), s),
        app(Law.REN_IS_SUBST.on(sort), operands(xi), v.each(sort, sigma), trivially(), s));
  }

  private void identities() {
    List<String> scopes = v.scopes(sort, v.family("m"));
    List<String> variables = v.each(sort, y -> v.variable(y, v.family("m")));
    List<String> ids = v.each(sort, y -> v.lib("id"));
    Side same = new Side(v.lib("id"), s);
    String substituted = app(Law.IDENTITY.on(sort), variables, trivially(), s);
    onTerms(
        Spellings.primed("instId"),
        Law.Form.IDENTITY,
        List.of(),
        side(app("subst_" + sort, variables), s),
        same,
        substituted);
    onTerms(
        Spellings.primed("rinstId"),
        Law.Form.IDENTITY,
        List.of(),
        side(
            app(v.at("ren_" + sort, Stream.concat(scopes.stream(), scopes.stream()).toList()), ids),
            s),
        same,
        v.lib(
            "eq_trans",
            app(Law.REN_IS_SUBST.on(sort), ids, variables, trivially(), s),
            substituted));
  }

  private void variable(String name, Maps maps) {
    String x = v.local("x");
    String map = v.family(maps.name()).apply(sort);
    law(
        Spellings.primed(name),
        binders(Law.Form.EXTENSIONALITY, List.of(maps)),
        List.of(maps),
        x,
        v.index(v.family("m").apply(sort)),
        then(v.variable(sort, v.family("m")), v.act(sort, maps), x),
        maps.kind() == MapKind.RENAMING
            ? then(map, v.variable(sort, v.family("n")), x)
            : side(map, x),
        v.lib("eq_refl"));
  }

  private void onTerms(
      Spellings names, Law.Form form, List<Maps> maps, Side left, Side right, String proof) {
    law(names, binders(form, maps), maps, s, v.type(sort, v.family("m")), left, right, proof);
  }

  private void law(
      Spellings names,
      String binders,
      List<Maps> maps,
      String argument,
      String type,
      Side left,
      Side right,
      String proof) {
    String name = v.declare(names.terms() + "_" + sort, sort);
    out.lemma(
        words(name, binders, explicit(argument, type)),
        equation(left.applied(), right.applied()),
        proof);
    String everywhere =
        fun(argument, app(name, maps.stream().map(this::operands).toList(), argument));
    out.lemma(
        words(v.declare(names.pointwise() + "_" + sort + "_pointwise", sort), binders),
        app(Automation.pointwise(v), left.function(), right.function()),
        everywhere);
    if (extensional != null) {
      extensional.lemma(
          words(v.declare(names.functions() + "_" + sort, sort), binders),
          equation(left.function(), right.function()),
          v.lib("pointwise_eq", "f := " + left.function(), "g := " + right.function(), everywhere));
    }
  }

  private String binders(Law.Form form, List<Maps> maps) {
    return words(
        v.bindScopes(sort, form.scopes()), maps.stream().map(m -> v.bind(sort, m)).toList());
  }

  private static Side side(String function, String argument) {
    return new Side(function, app(function, argument));
  }

  private Side then(String first, String second, String argument) {
    return new Side(v.lib("funcomp", second, first), app(second, app(first, argument)));
  }

  private List<String> operands(Maps maps) {
    return v.each(sort, v.family(maps.name()));
  }

  private List<String> trivially() {
    return v.each(sort, y -> v.trivially());
  }
}
