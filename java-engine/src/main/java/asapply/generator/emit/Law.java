package asapply.generator.emit;

import static asapply.generator.emit.Gallina.app;
import static asapply.generator.emit.Gallina.equation;
import static asapply.generator.emit.Gallina.explicit;
import static asapply.generator.emit.Gallina.words;
import static asapply.generator.emit.Maps.renamings;
import static asapply.generator.emit.Maps.substitutions;

import java.util.List;
import java.util.function.UnaryOperator;

/** The eight basic laws, in an order in which each one's proof needs only those before it. */
enum Law {
  IDENTITY("idSubst", "upId", Form.IDENTITY, substitutions("sigma", "m", "m")),
  REN_IS_SUBST(
      "rinst_inst",
      "rinstInst_up",
      Form.EXTENSIONALITY,
      renamings("xi", "m", "n"),
      substitutions("sigma", "m", "n")),
  REN_SUBST(
      "compRenSubst",
      "up_ren_subst",
      Form.COMPOSITION,
      renamings("xi", "m", "k"),
      substitutions("tau", "k", "l"),
      substitutions("theta", "m", "l")),
  EXT_REN(
      "extRen",
      "upExtRen",
      Form.EXTENSIONALITY,
      renamings("xi", "m", "n"),
      renamings("zeta", "m", "n")),
  EXT(
      "ext",
      "upExt",
      Form.EXTENSIONALITY,
      substitutions("sigma", "m", "n"),
      substitutions("tau", "m", "n")),
  REN_REN(
      "compRenRen",
      "up_ren_ren",
      Form.COMPOSITION,
      renamings("xi", "m", "k"),
      renamings("zeta", "k", "l"),
      renamings("rho", "m", "l")),
  SUBST_REN(
      "compSubstRen",
      "up_subst_ren",
      Form.COMPOSITION,
      substitutions("sigma", "m", "k"),
      renamings("zeta", "k", "l"),
      substitutions("theta", "m", "l")),
  SUBST_SUBST(
      "compSubstSubst",
      "up_subst_subst",
      Form.COMPOSITION,
      substitutions("sigma", "m", "k"),
      substitutions("tau", "k", "l"),
      substitutions("theta", "m", "l"));

  /** What a law says, given that its maps agree pointwise. */
  enum Form {
    /** {@code s[a] = s} */
    IDENTITY("_id", "m"),
    /** {@code s[a] = s[b]} */
    EXTENSIONALITY("_ext", "m n"),
    /** {@code s[a][b] = s[c]} */
    COMPOSITION("_comp", "k l m");

    /** The ending of the functors' law of the same form. */
    final String functorSuffix;

    private final String scopes;

    Form(String functorSuffix, String scopes) {
      this.functorSuffix = functorSuffix;
      this.scopes = scopes;
    }

    /** The prefixes of the scopes, in the order in which they are bound. */
    List<String> scopes() {
      return List.of(scopes.split(" "));
    }
  }

  final String prefix;
  final String liftPrefix;
  final Form form;

  @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list of records.
  final List<Maps> maps;

  Law(String prefix, String liftPrefix, Form form, Maps... maps) {
    this.prefix = prefix;
    this.liftPrefix = liftPrefix;
    this.form = form;
    this.maps = List.of(maps);
  }

  MapKind kind(int position) {
    return maps.get(position).kind();
  }

  /**
   * Whether a map acts on the values of the one before, so that a premise needs its whole vector.
   */
  boolean needsVector(int position) {
    return form == Form.COMPOSITION && position == 1 && kind(0) == MapKind.SUBSTITUTION;
  }

  /** Whether it follows from the laws before it, which is cheaper to check than an induction. */
  boolean isConsequence() {
    return this == EXT_REN || this == EXT || this == REN_REN;
  }

  String on(String sort) {
    return prefix + "_" + sort;
  }

  /** The premise about the variables of a sort. {@code target} is the scope of the values. */
  String premise(
      GallinaTerms v,
      String sort,
      List<UnaryOperator<String>> terms,
      UnaryOperator<String> target) {
    String first = terms.get(0).apply(sort);
    String last = terms.get(terms.size() - 1).apply(sort);
    return switch (form) {
      case IDENTITY -> v.forall(first, v.variable(sort, target));
      case EXTENSIONALITY ->
          v.forall(
              kind(0) == kind(1) ? first : v.lib("funcomp", v.variable(sort, target), first), last);
      case COMPOSITION -> v.forall(v.compose(sort, kind(0), first, kind(1), terms.get(1)), last);
    };
  }

  /** The scopes, the maps and the premises of the law for a sort. */
  String binders(GallinaTerms v, String sort) {
    List<UnaryOperator<String>> names = maps.stream().map(m -> v.family(m.name())).toList();
    UnaryOperator<String> target = v.family(maps.get(0).to());
    return words(
        v.bindScopes(sort, form.scopes()),
        maps.stream().map(m -> v.bind(sort, m)).toList(),
        v.each(sort, s -> explicit(v.family("Eq").apply(s), premise(v, s, names, target))));
  }

  String conclusion(GallinaTerms v, String sort, String term) {
    List<String> acts = maps.stream().map(m -> v.act(sort, m)).toList();
    String first = app(acts.get(0), term);
    return switch (form) {
      case IDENTITY -> equation(first, term);
      case EXTENSIONALITY -> equation(first, app(acts.get(1), term));
      case COMPOSITION -> equation(app(acts.get(1), first), app(acts.get(2), term));
    };
  }
}
