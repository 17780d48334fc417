package asapply.tactic.rewrite;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.prove.Equalities;
import asapply.rocq.syntax.TypeKinds;
import asapply.tactic.apply.Clause;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One way to rewrite with a lemma, already turned in the direction that the call asks for.
 *
 * @param proof of the equation or the relation; for a relation, in the lemma's own direction
 */
record RewriteRule(Clause clause, Form form, Node left, Node right, Node proof) {
  /** What the proof proves. */
  enum Form {
    EQUATION,
    /** {@code forall x, left x = right x}, for an index or for bound variables. */
    POINTWISE,
    /** Any other relation, which Rocq's own {@code rewrite} takes through the statement. */
    RELATION
  }

  /** The rules of a lemma, in the order in which they are tried. */
  static List<RewriteRule> of(TypeKinds kinds, Clause lemma, boolean backward) {
    Kernel kernel = kinds.kernel();
    List<RewriteRule> rules = new ArrayList<>();
    Clause equation = lemma.equation(kernel).orElse(null);
    Clause relation = relation(kernel, lemma);
    if (relation != null
        && !kernel
            .reducer()
            .whnf(Binders.conclusion(kernel.reducer().whnf(relation.conclusion())))
            .isStandard("eq")) {
      List<Node> args = kernel.reducer().core(relation.conclusion()).args();
      rules.add(
          new RewriteRule(
              relation,
              Form.RELATION,
              args.get(args.size() - (backward ? 1 : 2)),
              args.get(args.size() - (backward ? 2 : 1)),
              relation.proof()));
    }
    if (equation != null) {
      List<Node> sides = kernel.reducer().whnf(equation.conclusion()).args();
      Node proof =
          backward
              ? new Equalities(kernel).sym(sides.get(1), sides.get(2), equation.proof())
              : equation.proof();
      RewriteRule rule =
          new RewriteRule(
              equation,
              Form.EQUATION,
              sides.get(backward ? 2 : 1),
              sides.get(backward ? 1 : 2),
              proof);
      rules.add(rule);
      rule.pointwise(kinds).ifPresent(rules::add);
    }
    return rules;
  }

  /** Whether it is an equation whose premises and other variables stay outside all binders. */
  boolean goesUnderBinders() {
    return form == Form.EQUATION
        && Stream.concat(clause.premises().stream(), clause.variables().stream())
            .noneMatch(hole -> hole.isOpen() && Metas.resolve(hole.type()).newest() > 0);
  }

  /** The present instance, as an equation between functions of the bound variables in it. */
  RewriteRule under(List<Local> bound) {
    UnaryOperator<Node> close = term -> Bind.fun(bound, Metas.resolve(term));
    return bound.isEmpty()
        ? this
        : new RewriteRule(
            clause, Form.POINTWISE, close.apply(left), close.apply(right), close.apply(proof));
  }

  /** The lemma at all its products, if it then relates two things of one type. */
  private static @Nullable Clause relation(Kernel kernel, Clause clause) {
    Node type = kernel.reducer().core(clause.conclusion());
    if (type instanceof Bind product) {
      return relation(kernel, clause.apply(product));
    }
    List<Node> args = type.args();
    if (args.size() >= 2
        && !type.isStandard("and")
        && kernel.convertible(
            kernel.typeOf(args.get(args.size() - 2)), kernel.typeOf(args.get(args.size() - 1)))) {
      return clause;
    }
    Node unfolded = kernel.reducer().unfold(type);
    return unfolded == null
        ? null
        : relation(
            kernel, new Clause(clause.proof(), unfolded, clause.variables(), clause.premises()));
  }

  /**
   * The equation between the two sides as functions of the lemma's last variable, if that is an
   * index.
   */
  private Optional<RewriteRule> pointwise(TypeKinds kinds) {
    Meta last =
        clause.variables().isEmpty() ? null : clause.variables().get(clause.variables().size() - 1);
    if (last == null
        || !kinds.isIndex(last.type())
        || !Metas.occurs(last, left)
        || clause.premises().stream().anyMatch(premise -> Metas.occurs(last, premise.type()))) {
      return Optional.empty();
    }
    Local index = Local.fresh(last.name(), last.type());
    Function<Node, Node> abstracted = term -> Bind.fun(index, replace(term, last, index));
    Node function = Binders.eta(abstracted.apply(left));
    if (!kinds.ofTerm(function).function()) {
      return Optional.empty();
    }
    Clause general =
        new Clause(
            clause.proof(),
            clause.conclusion(),
            clause.variables().subList(0, clause.variables().size() - 1),
            clause.premises());
    return Optional.of(
        new RewriteRule(
            general,
            Form.POINTWISE,
            function,
            Binders.eta(abstracted.apply(right)),
            abstracted.apply(proof)));
  }

  private static Node replace(Node term, Meta hole, Node value) {
    return term.equals(hole)
        ? value
        : term.hasMetas() ? term.map(child -> replace(child, hole, value)) : term;
  }
}
