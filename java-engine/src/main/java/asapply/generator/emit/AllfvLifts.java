package asapply.generator.emit;

import static asapply.generator.emit.Gallina.app;
import static asapply.generator.emit.Gallina.explicit;
import static asapply.generator.emit.Gallina.fun;
import static asapply.generator.emit.Gallina.implicit;
import static asapply.generator.emit.Gallina.words;

import java.util.function.UnaryOperator;

/** Writes how a predicate on free variables, or one of its laws, passes under a binder. */
final class AllfvLifts {
  final String predicate;
  final String renaming;
  private final GallinaTerms v;
  private final AllfvPart part;
  private final String x;
  private final String h;

  AllfvLifts(GallinaTerms vocabulary, AllfvPart part) {
    this.v = vocabulary;
    this.part = part;
    x = v.local("x");
    h = v.local("H");
    predicate = v.lib("nat") + " -> Prop";
    renaming = v.lib("nat") + " -> " + v.lib("nat");
  }

  void write(Lift lift, Script out) {
    String name = v.declare(part.up(lift), lift.sort());
    String from = v.local("p");
    String to = v.local("q");
    String map = v.local("xi");
    UnaryOperator<String> up = inner -> app(AllfvPart.PREDICATE.up(lift), inner);
    String renamed = app(up.apply(from), app(v.lifted(MapKind.RENAMING, lift, map), x));
    String composed = app(up.apply(v.lib("funcomp", from, map)), x);
    String same = fun(h, h);
    switch (part) {
      case PREDICATE ->
          out.definition(
              words(name, explicit(from, predicate)),
              predicate,
              lift.extendsDomain() ? v.lib("up_allfv", from) : from);
      case TRIVIAL ->
          out.lemma(
              words(name, implicit(from, predicate), explicit(h, everywhere(app(from, x)))),
              everywhere(app(up.apply(from), x)),
              byCases(lift, FreeVariables.TRIVIALLY, app(h, x)));
      case IMPLICATION ->
          out.lemma(
              words(name, implicit(words(from, to), predicate), explicit(h, implies(from, to))),
              implies(up.apply(from), up.apply(to)),
              byCases(lift, same, app(h, x)));
      case FROM_RENAMED, TO_RENAMED ->
          out.lemma(
              words(name, explicit(from, predicate), explicit(map, renaming)),
              everywhere(directed(renamed, composed)),
              byCases(lift, same, same));
    }
  }

  private String byCases(Lift lift, String newIndex, String oldIndex) {
    return fun(
        x,
        lift.extendsDomain()
            ? "match %s with %s => %s | %s => %s end"
                .formatted(x, v.lib("O"), newIndex, v.lib("S", x), oldIndex)
            : oldIndex);
  }

  String everywhere(String claim) {
    return "forall " + x + ", " + claim;
  }

  String implies(String from, String to) {
    return everywhere(app(from, x) + " -> " + app(to, x));
  }

  String directed(String renamed, String composed) {
    return part == AllfvPart.FROM_RENAMED
        ? renamed + " -> " + composed
        : composed + " -> " + renamed;
  }
}
