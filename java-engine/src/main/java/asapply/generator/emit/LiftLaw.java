package asapply.generator.emit;

import static asapply.generator.emit.Gallina.app;
import static asapply.generator.emit.Gallina.explicit;
import static asapply.generator.emit.Gallina.fun;
import static asapply.generator.emit.Gallina.implicit;
import static asapply.generator.emit.Gallina.words;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The lemma that the premise of a basic law still holds once its maps are lifted. */
final class LiftLaw {
  private final GallinaTerms v;
  private final Law law;
  private final Lift lift;
  private final String sort;
  private final String x;
  private final String premise;
  private final List<UnaryOperator<String>> maps = new ArrayList<>();
  private final List<UnaryOperator<String>> lifted = new ArrayList<>();

  LiftLaw(GallinaTerms vocabulary, Law law, Lift lift) {
    this.v = vocabulary;
    this.law = law;
    this.lift = lift;
    this.sort = lift.sort();
    this.x = v.local("x");
    this.premise = v.local("Eq");
    for (int i = 0; i < law.maps.size(); i++) {
      Maps given = law.maps.get(i);
      UnaryOperator<String> map =
          law.needsVector(i) ? v.family(given.name()) : s -> v.local(given.name());
      maps.add(map);
      lifted.add(s -> v.lifted(given.kind(), lift.on(s), map.apply(s)));
    }
  }

  void write(Script out) {
    List<String> binders = new ArrayList<>();
    for (int i = 0; i < law.maps.size(); i++) {
      Maps given = law.maps.get(i);
      UnaryOperator<String> map = maps.get(i);
      for (String s : law.needsVector(i) ? v.vector(sort) : List.of(sort)) {
        String from = scope(given.from()).apply(s);
        binders.add(explicit(map.apply(s), v.mapType(given.kind(), s, from, scope(given.to()))));
      }
    }
    UnaryOperator<String> target = scope(law.maps.get(0).to());
    out.lemma(
        words(
            v.declare(lift.name(law.liftPrefix), sort),
            lift.variadic() ? implicit(lift.counted(), v.lib("nat")) : "",
            v.bindScopes(
                scopeOrder().stream()
                    .flatMap(p -> v.each(sort, scope(p)).stream())
                    .distinct()
                    .toList()),
            binders,
            explicit(premise, law.premise(v, sort, maps, target))),
        law.premise(v, sort, lifted, v.under(lift, target)),
        proof());
  }

  /** The scopes of the law, from the domain of the first map onwards. */
  private List<String> scopeOrder() {
    return law.form == Law.Form.COMPOSITION ? List.of("m", "k", "l") : law.form.scopes();
  }

  /** A scope is one number, unless terms live in it. Compositions call theirs k, l and m. */
  private UnaryOperator<String> scope(String prefix) {
    String name = law.form.scopes().get(scopeOrder().indexOf(prefix));
    boolean holdsTerms =
        law.maps.stream().anyMatch(m -> m.kind() == MapKind.SUBSTITUTION && m.to().equals(prefix));
    return holdsTerms ? v.family(name) : s -> v.local(name);
  }

  private String proof() {
    if ((law == Law.REN_REN || law == Law.EXT_REN) && !lift.extendsDomain()) {
      return premise;
    }
    if (law == Law.REN_REN) {
      return lift.variadic()
          ? v.lib("up_ren_ren_p", premise)
          : v.lib("up_ren_ren", maps.stream().map(m -> m.apply(sort)).toList(), premise);
    }
    if (lift.variadic() && law.needsVector(1) && !v.vector(sort).contains(lift.bound())) {
      // The sort cannot see these variables, so their number makes no difference.
      String single = new Lift(lift.bound(), null, sort).name(law.liftPrefix);
      return app(
          single,
          maps.get(0).apply(sort),
          v.each(sort, maps.get(1)),
          maps.get(2).apply(sort),
          premise);
    }
    if (!lift.extendsDomain()) {
      return fun(x, oldIndex());
    }
    if (lift.variadic()) {
      return variadic();
    }
    String zero = v.lib(v.scoped ? "None" : "O");
    String successor = v.lib(v.scoped ? "Some" : "S", x);
    return fun(
        x,
        words(
            "match",
            x,
            "with",
            zero,
            "=>",
            v.lib("eq_refl"),
            "|",
            successor,
            "=>",
            oldIndex(),
            "end"));
  }

  /** The case of the index {@code x} from outside the binder. */
  private String oldIndex() {
    String moved =
        v.lib(
            "ap",
            law == Law.EXT_REN ? v.shifts(lift).apply(sort) : v.weaken(lift),
            app(premise, x));
    return law.needsVector(1) ? commute(moved) : moved;
  }

  /**
   * Weakening commutes with the second map: both orders are the instantiation with the second map
   * followed by the weakening.
   */
  private String commute(String rest) {
    MapKind second = law.kind(1);
    UnaryOperator<String> shifts = v.shifts(lift);
    List<String> both = v.each(sort, s -> "_");
    String term = app(maps.get(0).apply(sort), x);
    String weakenFirst =
        app(
            (second == MapKind.RENAMING ? Law.REN_REN : Law.REN_SUBST).on(sort),
            v.each(sort, shifts),
            v.each(sort, lifted.get(1)),
            both,
            v.each(
                sort,
                s ->
                    lift.variadic() && s.equals(lift.bound())
                        ? v.lib("scons_p_tail'", "_", "_")
                        : v.trivially()),
            term);
    String weakenLast =
        app(
            (second == MapKind.RENAMING ? Law.REN_REN : Law.SUBST_REN).on(sort),
            v.each(sort, maps.get(1)),
            v.each(sort, shifts),
            both,
            v.each(sort, s -> v.trivially()),
            term);
    return v.lib("eq_trans", weakenFirst, v.lib("eq_trans", v.lib("eq_sym", weakenLast), rest));
  }

  private String variadic() {
    String old = fun(x, oldIndex());
    String head = v.lib("scons_p_head'", "_", "_", x);
    String variable =
        v.variable(sort, v.under(lift, scope(law.maps.get(law.maps.size() - 1).to())));
    return switch (law) {
      case IDENTITY -> fun("_", v.lib("scons_p_eta", variable, old, v.trivially()));
      case EXT_REN, EXT, REN_REN -> fun("_", v.lib("scons_p_congr", v.trivially(), old));
      case REN_IS_SUBST -> map(variable, v.trivially(), old);
      case REN_SUBST -> {
        String tail = v.lib("scons_p_tail'", "_", "_", app(maps.get(0).apply(sort), x));
        yield map(
            lifted.get(1).apply(sort), fun(x, head), fun(x, v.lib("eq_trans", tail, oldIndex())));
      }
      case SUBST_REN, SUBST_SUBST ->
          map(
              v.act(law.kind(1), sort, lifted.get(1)),
              fun(x, law == Law.SUBST_REN ? v.lib("ap", variable, head) : head),
              old);
    };
  }

  private String map(String function, String newIndices, String oldIndices) {
    String z = v.local("z");
    return fun(z, v.lib("scons_p_map", function, z, newIndices, oldIndices));
  }
}
