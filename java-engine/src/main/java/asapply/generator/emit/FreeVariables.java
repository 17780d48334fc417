package asapply.generator.emit;

import static asapply.generator.emit.Gallina.app;
import static asapply.generator.emit.Gallina.explicit;
import static asapply.generator.emit.Gallina.fun;
import static asapply.generator.emit.Gallina.words;

import asapply.generator.signature.Argument;
import asapply.generator.signature.ArgumentShape;
import asapply.generator.signature.ConstructorDeclaration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * {@code allfv_X p s}, which says that every free variable of {@code s} satisfies {@code p}, or one
 * of its laws. At a constructor it is a conjunction over the arguments that ends in {@code True}.
 */
final class FreeVariables extends Traversal {
  private static final String TRUE = "Logic.True";
  static final String TRIVIALLY = "Logic.I";

  private final AllfvPart part;
  private final UnaryOperator<String> p;
  private final UnaryOperator<String> q;
  private final UnaryOperator<String> xi;
  private final UnaryOperator<String> premise;
  private final String x;
  private final String h;
  private final AllfvLifts lifts;

  private FreeVariables(GallinaTerms vocabulary, AllfvPart part) {
    super(vocabulary, "allfv" + part.suffix, "");
    this.part = part;
    p = v.family("p");
    q = v.family("q");
    xi = v.family("xi");
    premise = v.family("H");
    x = v.local("x");
    h = v.local("H");
    lifts = new AllfvLifts(v, part);
  }

  static void write(GallinaTerms v, Block block, Script out) {
    for (AllfvPart part : AllfvPart.values()) {
      FreeVariables writer = new FreeVariables(v, part);
      block.lifts().forEach(lift -> writer.lifts.write(lift, out));
      writer.write(block.sorts(), out);
    }
  }

  @Override
  String binders(String sort) {
    return words(
        explicit(words(v.each(sort, p)), lifts.predicate),
        switch (part) {
          case PREDICATE -> "";
          case TRIVIAL ->
              v.each(sort, y -> explicit(premise.apply(y), lifts.everywhere(app(p.apply(y), x))));
          case IMPLICATION ->
              words(
                  explicit(words(v.each(sort, q)), lifts.predicate),
                  v.each(
                      sort,
                      y -> explicit(premise.apply(y), lifts.implies(p.apply(y), q.apply(y)))));
          case FROM_RENAMED, TO_RENAMED -> explicit(words(v.each(sort, xi)), lifts.renaming);
        });
  }

  @Override
  String result(String sort, String term) {
    return switch (part) {
      case PREDICATE -> "Prop";
      case TRIVIAL -> all(sort, p, term);
      case IMPLICATION -> all(sort, p, term) + " -> " + all(sort, q, term);
      case FROM_RENAMED, TO_RENAMED ->
          lifts.directed(
              all(sort, p, app(v.act(MapKind.RENAMING, sort, xi), term)),
              all(sort, this::composed, term));
    };
  }

  private String all(String sort, UnaryOperator<String> predicates, String term) {
    return app(AllfvPart.PREDICATE.on(sort), v.each(sort, predicates), term);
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
    return part == AllfvPart.PREDICATE ? TRUE : TRIVIALLY;
  }

  @Override
  String atConstructor(ConstructorDeclaration constructor, List<String> results) {
    if (part == AllfvPart.PREDICATE) {
      return results.stream().map(result -> result + " /\\ ").collect(Collectors.joining()) + TRUE;
    }
    String proof = TRIVIALLY;
    for (int i = results.size() - 1; i >= 0; i--) {
      proof = app("Logic.conj", results.get(i), proof);
    }
    return part == AllfvPart.TRIVIAL ? proof : fun(h, proof);
  }

  @Override
  String atArgument(ConstructorDeclaration constructor, int position, String term) {
    Argument argument = constructor.arguments().get(position);
    if (isClosed(argument.shape())) {
      return unchanged(term);
    }
    if (part == AllfvPart.PREDICATE) {
      return app(holds(argument.shape(), predicates(p, argument)), term);
    }
    String rest = h;
    for (int i = 0; i < position; i++) {
      rest = app("Logic.proj2", rest);
    }
    String given = part == AllfvPart.TRIVIAL ? "" : app("Logic.proj1", rest);
    return argument.shape() instanceof ArgumentShape.Applied
        ? app(law(argument.shape(), argument), term, given)
        : atTerm(argument.shape().name().text(), argument, term, given);
  }

  /** The predicate on the values of a shape. */
  private String holds(ArgumentShape shape, UnaryOperator<String> predicates) {
    if (isClosed(shape)) {
      return fun("_", TRUE);
    }
    return shape instanceof ArgumentShape.Applied applied
        ? app(
            inLibrary(applied, AllfvPart.PREDICATE),
            applied.arguments().stream().map(inner -> holds(inner, predicates)).toList())
        : all(shape.name().text(), predicates, "");
  }

  private static String inLibrary(ArgumentShape.Applied shape, AllfvPart part) {
    return "FunctorsAll." + shape.name().text() + part.functorSuffix;
  }

  /** The law for the values of a shape. A functor's law is told what it is about. */
  private String law(ArgumentShape shape, Argument argument) {
    String given = part == AllfvPart.TRIVIAL ? "" : h;
    if (isClosed(shape)) {
      return fun(words("_", given), TRIVIALLY);
    }
    if (!(shape instanceof ArgumentShape.Applied applied)) {
      String s = v.local("s");
      return fun(words(s, given), atTerm(shape.name().text(), argument, s, given));
    }
    List<Object> operands = new ArrayList<>();
    for (ArgumentShape inner : applied.arguments()) {
      String own = holds(inner, predicates(p, argument));
      String other =
          holds(inner, predicates(part == AllfvPart.IMPLICATION ? q : this::composed, argument));
      String map = new GeneratedAction(v, GeneratedAction.RENAMINGS).on(inner, argument);
      operands.add(
          switch (part) {
            case PREDICATE, TRIVIAL -> own;
            case IMPLICATION -> List.of(own, other);
            case FROM_RENAMED -> List.of(map, own, other);
            case TO_RENAMED -> List.of(map, other, own);
          });
      operands.add(law(inner, argument));
    }
    return app(inLibrary(applied, part), operands);
  }

  /** Under binders, lifting and composing commute only up to implication. */
  private String atTerm(String sort, Argument argument, String term, String given) {
    String recursion = app(part.on(sort), operands(sort, argument), term);
    if (part == AllfvPart.TRIVIAL
        || part == AllfvPart.IMPLICATION
        || argument.binders().isEmpty()) {
      return app(recursion, given);
    }
    UnaryOperator<String> inside =
        y -> v.lib("funcomp", predicates(p, argument).apply(y), renamings(argument).apply(y));
    UnaryOperator<String> outside = predicates(this::composed, argument);
    boolean from = part == AllfvPart.FROM_RENAMED;
    String exchange =
        app(
            AllfvPart.IMPLICATION.on(sort),
            v.each(sort, from ? inside : outside),
            v.each(sort, from ? outside : inside),
            v.each(sort, y -> commutation(argument, y)),
            term);
    return from ? app(exchange, app(recursion, given)) : app(recursion, app(exchange, given));
  }

  private String composed(String sort) {
    return v.lib("funcomp", p.apply(sort), xi.apply(sort));
  }

  /** Extends the implication one binder at a time. */
  private String commutation(Argument argument, String sort) {
    String inner = p.apply(sort);
    String map = xi.apply(sort);
    String proof = "";
    for (Lift lift : Inductives.lifts(v, argument, sort)) {
      String step = app(part.up(lift), inner, map);
      String earlier = app(AllfvPart.IMPLICATION.up(lift), proof);
      String first = part == AllfvPart.FROM_RENAMED ? step : earlier;
      String second = part == AllfvPart.FROM_RENAMED ? earlier : step;
      proof = proof.isEmpty() ? step : fun(List.of(x, h), app(second, x, app(first, x, h)));
      inner = app(AllfvPart.PREDICATE.up(lift), inner);
      map = v.lifted(MapKind.RENAMING, lift, map);
    }
    return proof;
  }

  @Override
  List<?> operands(String sort, Argument argument) {
    List<String> operands = new ArrayList<>(v.each(sort, predicates(p, argument)));
    if (part == AllfvPart.IMPLICATION) {
      operands.addAll(v.each(sort, predicates(q, argument)));
    }
    if (part == AllfvPart.TRIVIAL || part == AllfvPart.IMPLICATION) {
      operands.addAll(v.each(sort, y -> under(part, premise.apply(y), argument, y)));
    } else if (part != AllfvPart.PREDICATE) {
      operands.addAll(v.each(sort, renamings(argument)));
    }
    return operands;
  }

  private UnaryOperator<String> renamings(Argument argument) {
    return lifted(GeneratedAction.RENAMINGS, argument);
  }

  private UnaryOperator<String> predicates(UnaryOperator<String> outer, Argument argument) {
    return sort -> under(AllfvPart.PREDICATE, outer.apply(sort), argument, sort);
  }

  private String under(AllfvPart lifting, String outer, Argument argument, String sort) {
    String term = outer;
    for (Lift lift : Inductives.lifts(v, argument, sort)) {
      term = app(lifting.up(lift), term);
    }
    return term;
  }
}
