package asapply.tactic.rewrite;

import asapply.calculus.Expr;
import asapply.calculus.Factors;
import asapply.calculus.Sigma;
import asapply.calculus.Sort;
import asapply.calculus.Subst;
import asapply.calculus.Unknown;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.Action;
import asapply.rocq.syntax.Syntax;
import asapply.rocq.syntax.TypeKind;
import asapply.rocq.syntax.TypeKinds;
import asapply.rocq.translate.NormalFormReader;
import asapply.rocq.translate.NormalFormWriter;
import asapply.rocq.translate.Translation;
import asapply.rocq.translate.UserStyle;
import asapply.tactic.simplify.StatementNormaliser;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * The places where a rule might apply: the subterms as they are written, then those of the normal
 * form, then what a composition hides, and last the subterms that mention bound variables.
 */
final class Occurrences {
  /**
   * A place.
   *
   * @param pattern the rule's left side, perhaps inside something unknown
   * @param found what the pattern must match
   * @param template once it does, puts a hole for the left side in the statement, if it can
   */
  record Occurrence(Node pattern, Node found, UnaryOperator<Node> template) {}

  private final Translation translation;
  private final TypeKinds kinds;
  private final Kernel kernel;
  private final NormalFormReader reader;
  private final Node statement;
  private final Subterms subterms;

  Occurrences(Translation translation, Node statement, Subterms subterms) {
    this.subterms = subterms;
    this.translation = translation;
    this.kinds = translation.kinds();
    this.kernel = translation.kernel();
    this.reader = translation.reader();
    this.statement = statement;
  }

  /** Each group is made only when the ones before it have not given enough. */
  List<Supplier<List<Occurrence>>> of(Node left, boolean underBinders) {
    UnaryOperator<Node> alone = UnaryOperator.identity();
    if (underBinders) {
      return List.of(
          () -> at(subterms.open(statement), statement, left, alone),
          () -> hidden(subterms.open(statement), left));
    }
    return List.of(
        () -> at(Subterms.closed(statement), statement, left, alone),
        () -> {
          Node normal = new StatementNormaliser(kinds).plan(statement).get();
          return normal.equals(statement)
              ? List.of()
              : at(Subterms.closed(normal), normal, left, alone);
        },
        () -> hidden(Subterms.closed(statement), left));
  }

  private List<Occurrence> at(
      Set<Node> places, Node target, Node left, UnaryOperator<Node> around) {
    List<Occurrence> found = new ArrayList<>();
    for (Node subterm : places) {
      found.add(
          new Occurrence(
              around.apply(left), subterm, hole -> hollow(target, subterm, around.apply(hole))));
    }
    return found;
  }

  /** Puts the replacement for every subterm that is equal to this one modulo σ. */
  private Node hollow(Node target, Node subterm, Node replacement) {
    Expr normal = reader.read(subterm);
    Node type = kernel.typeOf(replacement);
    return subterms.replace(
        Metas.resolve(target),
        term ->
            (term.newest() == 0 || subterm.newest() > 0)
                && kernel.convertible(kernel.typeOf(term), type)
                && reader.read(term).equals(normal),
        replacement);
  }

  /** A left side that starts with an unknown would match anything, were more allowed after it. */
  private List<Occurrence> hidden(Set<Node> places, Node left) {
    TypeKind kind = kinds.ofTerm(left);
    if (kind.isOther()
        || (reader.read(left).headAtom() instanceof Unknown unknown
            && (kind.function() || unknown.sort() != Sort.INDEX))) {
      return List.of();
    }
    if (kind.function()) {
      return inChains(places, left);
    }
    return action(kind.sort(), kernel.typeOf(left))
        .map(action -> at(places, statement, left, action))
        .orElse(List.of());
  }

  /** The application of an unknown substitution to a term of this type. */
  private Optional<UnaryOperator<Node>> action(Sort sort, Node type) {
    Syntax syntax = kinds.syntax(sort);
    if (syntax == null) {
      return Optional.empty();
    }
    UnaryOperator<Node> all = UnaryOperator.identity();
    for (Action stage : syntax.stages()) {
      List<Meta> holes = new ArrayList<>();
      kernel.open(kernel.typeOf(stage.spelling()), holes);
      if (!kernel.unify(holes.remove(holes.size() - 1).type(), type)) {
        return Optional.empty();
      }
      UnaryOperator<Node> before = all;
      all = term -> stage.spelling().apply(holes).apply(before.apply(term));
    }
    return Optional.of(all);
  }

  /** The substitutions inside the normal forms that may start with the left side. */
  private List<Occurrence> inChains(Set<Node> places, Node left) {
    List<Occurrence> found = new ArrayList<>();
    Set<Node> inside = new HashSet<>();
    for (Node subterm : places) {
      if (!inside.contains(subterm) && !kinds.ofTerm(subterm).isOther()) {
        inside.addAll(Subterms.closed(subterm));
        Expr whole = reader.read(subterm);
        Set<Subst> parts = new LinkedHashSet<>();
        substitutions(whole, parts);
        for (Subst part : parts) {
          for (int skipped = 0;
              skipped <= (part instanceof Subst.Tail tail ? tail.offset() : 0);
              skipped++) {
            inChain(left, subterm, part, skipped, found);
          }
        }
      }
    }
    return found;
  }

  private static void substitutions(Expr expr, Set<Subst> found) {
    if (expr instanceof Subst subst && !(expr instanceof Subst.Shift)) {
      found.add(subst);
    }
    expr.arguments().forEach(inner -> substitutions(inner, found));
    expr.parts().forEach(inner -> substitutions(inner, found));
  }

  /** The left side, and anything after it, as a part of the subterm with some entries skipped. */
  private void inChain(Node left, Node subterm, Subst part, int skipped, List<Occurrence> found) {
    Subst start =
        part instanceof Subst.Tail tail
            ? tail.at(tail.start().withNumeral(tail.offset() - skipped))
            : part;
    Sort sort = kinds.ofTerm(left).sort();
    Node written = sort == Sort.INDEX || sort == start.sort() ? writer().write(start) : null;
    Bind type = kernel.typer().product(kernel.typeOf(left));
    UnaryOperator<Node> after =
        written == null
            ? null
            : sort == Sort.INDEX
                ? lookup(type.body(), written)
                : action(sort, type.body()).orElse(null);
    if (written == null || after == null) {
      return;
    }
    UnaryOperator<Node> around =
        function -> {
          Local index = type.variable();
          return Bind.fun(index, after.apply(function.apply(index)));
        };
    found.add(
        new Occurrence(
            around.apply(left),
            written,
            hole -> {
              Expr changed =
                  replace(
                      reader.read(subterm),
                      part,
                      Sigma.drop(skipped, (Subst) reader.read(around.apply(hole))));
              Node term = writer().write(changed, kernel.typeOf(subterm));
              return term == null ? statement : hollow(statement, subterm, Metas.resolve(term));
            }));
  }

  private UnaryOperator<Node> lookup(Node indices, Node like) {
    Node values = kernel.typer().product(kernel.typeOf(like)).body();
    Meta function = Meta.hole("sigma", new Bind(true, "", indices, values));
    return function::apply;
  }

  private NormalFormWriter writer() {
    return new NormalFormWriter(
        reader, new UserStyle(reader, translation.notations(), List.of(statement)));
  }

  private static Expr replace(Expr expr, Expr old, Expr replacement) {
    return expr.equals(old)
        ? replacement
        : Factors.map(expr, inner -> replace(inner, old, replacement));
  }
}
