package asapply.generator.emit;

import static asapply.generator.emit.Gallina.app;
import static asapply.generator.emit.Gallina.explicit;
import static asapply.generator.emit.Gallina.fun;
import static asapply.generator.emit.Gallina.words;

import java.util.List;
import java.util.function.UnaryOperator;

/** Proves a basic law for one sort from {@code rinst_inst} and {@code compRenSubst}. */
final class Consequence {
  private final GallinaTerms v;
  private final Law law;
  private final String sort;
  private final String s;
  private final List<String> trivially;

  Consequence(GallinaTerms vocabulary, Law law, String sort) {
    this.v = vocabulary;
    this.law = law;
    this.sort = sort;
    this.s = v.local("s");
    this.trivially = v.each(sort, y -> v.trivially());
  }

  void write(Script out) {
    out.lemma(
        words(
            v.declare(law.on(sort), sort),
            law.binders(v, sort),
            explicit(s, v.type(sort, v.family("m")))),
        law.conclusion(v, sort, s),
        law == Law.EXT ? throughIdentity() : throughSubstitutions());
  }

  /** Both sides are {@code s⟨id⟩[σ]}. */
  private String throughIdentity() {
    String compose = app(Law.REN_SUBST.on(sort), v.each(sort, y -> v.lib("id")), maps(0));
    return v.lib(
        "eq_trans",
        v.lib("eq_sym", app(compose, maps(0), trivially, s)),
        app(compose, maps(1), v.each(sort, v.family("Eq")), s));
  }

  /** Both sides are {@code s} under the last renaming, taken as a substitution. */
  private String throughSubstitutions() {
    int last = law.maps.size() - 1;
    String x = v.local("x");
    List<String> premises =
        v.each(sort, y -> fun(x, v.lib("ap", variable(y, last), app(v.family("Eq").apply(y), x))));
    String right = v.lib("eq_sym", asSubstitution(last, s));
    if (law == Law.EXT_REN) {
      return v.lib(
          "eq_trans",
          app(Law.REN_IS_SUBST.on(sort), maps(0), substitutions(1), premises, s),
          right);
    }
    return v.lib(
        "eq_trans",
        asSubstitution(1, app(v.act(sort, law.maps.get(0)), s)),
        v.lib(
            "eq_trans",
            app(Law.REN_SUBST.on(sort), maps(0), substitutions(1), substitutions(2), premises, s),
            right));
  }

  private String asSubstitution(int position, String term) {
    return app(Law.REN_IS_SUBST.on(sort), maps(position), substitutions(position), trivially, term);
  }

  private List<String> substitutions(int position) {
    UnaryOperator<String> renamings = v.family(law.maps.get(position).name());
    return v.each(sort, y -> v.lib("funcomp", variable(y, position), renamings.apply(y)));
  }

  private String variable(String of, int position) {
    return v.variable(of, v.family(law.maps.get(position).to()));
  }

  private List<String> maps(int position) {
    return v.each(sort, v.family(law.maps.get(position).name()));
  }
}
