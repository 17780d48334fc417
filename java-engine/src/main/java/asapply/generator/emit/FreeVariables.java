package asapply.generator.emit;
import java.util.stream.Collectors;

import static asapply.generator.emit.Gallina.app;
import static asapply.generator.emit.Gallina.explicit;
import static asapply.generator.emit.Gallina.fun;
import static asapply.generator.emit.Gallina.implicit;
import static asapply.generator.emit.Gallina.words;

import asapply.generator.signature.Argument;
import asapply.generator.signature.ConstructorDeclaration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * {@code allfv_X p s}, which says that every free variable of {@code s} satisfies {@code p}, or one
 * of its laws. At a constructor it is a conjunction over the arguments that ends in {@code True}.
 */
final class FreeVariables extends Traversal {
  /** The predicate and its laws, each named by what follows {@code allfv} and {@code upAllfv}. */
  enum Part {
    PREDICATE(""),
    TRIVIAL("Triv"),
    IMPLICATION("Impl"),
    FROM_RENAMED("RenL"),
    TO_RENAMED("RenR");

    private final String suffix;

    Part(String suffix) {
      this.suffix = suffix;
    }

    String up(Lift lift) {
      return lift.name("upAllfv" + suffix);
    }

    String on(String sort) {
      return "allfv" + suffix + "_" + sort;
    }
  }

  private static final String TRUE = "Logic.True";
  private static final String TRIVIALLY = "Logic.I";

  private final Part part;
  private final UnaryOperator<String> p;
  private final UnaryOperator<String> q;
  private final UnaryOperator<String> xi;
  private final UnaryOperator<String> premise;
  private final String x;
  private final String h;
  private final String predicate;
  private final String renaming;

  private FreeVariables(GallinaTerms vocabulary, Part part) {
    super(vocabulary, "allfv" + part.suffix, "");
    this.part = part;
    p = v.family("p");
    q = v.family("q");
    xi = v.family("xi");
    premise = v.family("H");
    x = v.local("x");
    h = v.local("H");
    predicate = v.lib("nat") + " -> Prop";
    renaming = v.lib("nat") + " -> " + v.lib("nat");
  }

  static void write(GallinaTerms v, Block block, Script out) {
    for (Part part : Part.values()) {
      FreeVariables writer = new FreeVariables(v, part);
      block.lifts().forEach(lift -> writer.writeLift(lift, out));
      writer.write(block.sorts(), out);
    }
  }

  private void writeLift(Lift lift, Script out) {
    String name = v.declare(part.up(lift), lift.sort());
    String from = v.local("p");
    String to = v.local("q");
    String map = v.local("xi");
    UnaryOperator<String> up = inner -> app(Part.PREDICATE.up(lift), inner);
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
              byCases(lift, TRIVIALLY, app(h, x)));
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

  private String everywhere(String claim) {
    return "forall " + x + ", " + claim;
  }

  private String implies(String from, String to) {
    return everywhere(app(from, x) + " -> " + app(to, x));
  }

  private String directed(String renamed, String composed) {
    return part == Part.FROM_RENAMED ? renamed + " -> " + composed : composed + " -> " + renamed;
  }

  @Override
  String binders(String sort) {
    return words(
        explicit(words(v.each(sort, p)), predicate),
        switch (part) {
          case PREDICATE -> "";
          case TRIVIAL ->
              v.each(sort, y -> explicit(premise.apply(y), everywhere(app(p.apply(y), x))));
          case IMPLICATION ->
              words(
                  explicit(words(v.each(sort, q)), predicate),
                  v.each(sort, y -> explicit(premise.apply(y), implies(p.apply(y), q.apply(y)))));
          case FROM_RENAMED, TO_RENAMED -> explicit(words(v.each(sort, xi)), renaming);
        });
  }

  @Override
  String result(String sort, String term) {
    return switch (part) {
      case PREDICATE -> "Prop";
      case TRIVIAL -> all(sort, p, term);
      case IMPLICATION -> all(sort, p, term) + " -> " + all(sort, q, term);
      case FROM_RENAMED, TO_RENAMED ->
          directed(
              all(sort, p, app(v.act(MapKind.RENAMING, sort, xi), term)),
              all(sort, y -> v.lib("funcomp", p.apply(y), xi.apply(y)), term));
    };
  }

  private String all(String sort, UnaryOperator<String> predicates, String term) {
    return app(Part.PREDICATE.on(sort), v.each(sort, predicates), term);
  }

  @Override
  String atVariable(String sort, String index) {
    return switch (part) {
      case PREDICATE -> app(p.apply(sort), index);
      case TRIVIAL, IMPLICATION -> app(premise.apply(sort), index);
      case FROM_RENAMED, TO_RENAMED -> fun(h, h);
    };
  }

  @Override
  String unchanged(String term) {
    return part == Part.PREDICATE ? TRUE : TRIVIALLY;
  }

  @Override
  String atConstructor(ConstructorDeclaration constructor, List<String> results) {
    if (part == Part.PREDICATE) {
      return results.stream().map(result -> result + " /\\ ").collect(Collectors.joining()) + TRUE;
    }
    String proof = TRIVIALLY;
    for (int i = results.size() - 1; i >= 0; i--) {
      proof = app("Logic.conj", results.get(i), proof);
    }
    return part == Part.TRIVIAL ? proof : fun(h, proof);
  }

  @Override
  String atArgument(ConstructorDeclaration constructor, int position, String term) {
    Argument argument = constructor.arguments().get(position);
    String recursion = super.atArgument(constructor, position, term);
    if (part == Part.PREDICATE || part == Part.TRIVIAL || isClosed(argument.shape())) {
      return recursion;
    }
    String rest = h;
    for (int i = 0; i < position; i++) {
      rest = app("Logic.proj2", rest);
    }
    String given = app("Logic.proj1", rest);
    if (part == Part.IMPLICATION || argument.binders().isEmpty()) {
      return app(recursion, given);
    }
    // Under binders, lifting and composing commute only up to implication.
    String sort = argument.shape().name().text();
    UnaryOperator<String> inside =
        y -> v.lib("funcomp", up(p.apply(y), argument, y), renamings(argument).apply(y));
    UnaryOperator<String> outside = y -> up(v.lib("funcomp", p.apply(y), xi.apply(y)), argument, y);
    boolean from = part == Part.FROM_RENAMED;
    String exchange =
        app(
            Part.IMPLICATION.on(sort),
            v.each(sort, from ? inside : outside),
            v.each(sort, from ? outside : inside),
            v.each(sort, y -> commutation(argument, y)),
            term);
    return from ? app(exchange, app(recursion, given)) : app(recursion, app(exchange, given));
  }

  /** Extends the implication one binder at a time. */
  private String commutation(Argument argument, String sort) {
    String inner = p.apply(sort);
    String map = xi.apply(sort);
    String proof = "";
    for (Lift lift : Inductives.lifts(v, argument, sort)) {
      String step = app(part.up(lift), inner, map);
      String earlier = app(Part.IMPLICATION.up(lift), proof);
      String first = part == Part.FROM_RENAMED ? step : earlier;
      String second = part == Part.FROM_RENAMED ? earlier : step;
      proof = proof.isEmpty() ? step : fun(List.of(x, h), app(second, x, app(first, x, h)));
      inner = app(Part.PREDICATE.up(lift), inner);
      map = v.lifted(MapKind.RENAMING, lift, map);
    }
    return proof;
  }

  @Override
  List<?> operands(String sort, Argument argument) {
    List<String> operands = new ArrayList<>(v.each(sort, y -> up(p.apply(y), argument, y)));
    if (part == Part.IMPLICATION) {
      operands.addAll(v.each(sort, y -> up(q.apply(y), argument, y)));
    }
    if (part == Part.TRIVIAL || part == Part.IMPLICATION) {
      operands.addAll(v.each(sort, y -> under(part, premise.apply(y), argument, y)));
    } else if (part != Part.PREDICATE) {
      operands.addAll(v.each(sort, renamings(argument)));
    }
    return operands;
  }

  private UnaryOperator<String> renamings(Argument argument) {
    return lifted(GeneratedAction.RENAMINGS, argument);
  }

  private String up(String outer, Argument argument, String sort) {
    return under(Part.PREDICATE, outer, argument, sort);
  }

  private String under(Part lifting, String outer, Argument argument, String sort) {
    String term = outer;
    for (Lift lift : Inductives.lifts(v, argument, sort)) {
      term = app(lifting.up(lift), term);
    }
    return term;
  }
}
