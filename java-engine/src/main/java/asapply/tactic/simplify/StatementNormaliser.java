package asapply.tactic.simplify;

import asapply.calculus.Expr;
import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.TypeKinds;
import asapply.rocq.translate.NormalFormWriter;
import asapply.rocq.translate.NormalStyle;
import asapply.tactic.solve.LawSimplifier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Puts the terms and substitutions inside a statement in normal form. It proves nothing. */
public final class StatementNormaliser {
  private final TypeKinds kinds;
  private final Kernel kernel;
  private final NormalStyle style;
  private final Masking masking;
  private final LawSimplifier laws;
  private final DefinedSubstitutions definitions;

  public StatementNormaliser(TypeKinds kinds) {
    this.kinds = kinds;
    this.kernel = kinds.kernel();
    this.masking = new Masking(kinds);
    this.style = new NormalStyle(kinds);
    this.definitions = new DefinedSubstitutions(style);
    this.laws = new LawSimplifier(style.reader());
  }

  /** Reads a statement now and writes it later, when the spellings in all of them are known. */
  public Supplier<Node> plan(Node term) {
    return plan(term, false);
  }

  /**
   * The same for a goal, where unfolding is progress too if it makes the sides of its conclusion
   * the same.
   */
  Supplier<Node> planGoal(Node goal) {
    return plan(goal, true);
  }

  private Supplier<Node> plan(Node term, boolean concludes) {
    if (concludes
        && term.isStandard("eq")
        && term.args().size() == 3
        && !style.keeps(term)
        && !kinds.of(term.args().get(0)).isOther()) {
      return equation(
          term.head().apply(term.args().get(0)), term.args().get(1), term.args().get(2));
    }
    if (style.keeps(term)) {
      return () -> term;
    }
    if (term instanceof App app
        && kinds.roles().unfolds(term)
        && kinds.appliedEntry(term).isPresent()) {
      Supplier<Node> function = plan(app.function());
      Supplier<Node> argument = plan(app.last());
      return () -> Binders.beta(function.get(), argument.get());
    }
    if (!kinds.ofTerm(term).isOther() || isPrimitive(term)) {
      Expr expr = read(term);
      return () -> write(expr, term);
    }

    Node core =
        term instanceof App && term.head() instanceof Bind ? kernel.reducer().core(term) : term;
    if (!core.equals(term)) {
      return plan(core, concludes);
    }
    if (term instanceof Bind bind) {
      Supplier<Node> domain =
          bind.product() && !bind.dependent() ? plan(bind.domain()) : bind::domain;
      Local variable = bind.variable();
      Supplier<Node> body = plan(bind.open(variable), concludes && bind.product());
      return () ->
          bind.with(
              new Node[] {domain.get(), Bind.close(bind.product(), variable, body.get()).body()});
    }
    List<Supplier<Node>> args = new ArrayList<>();
    Node type = kernel.typeOf(term.head());
    for (Node argument : term.args()) {
      Bind product = kernel.typer().product(type);
      args.add(product.dependent() && !isPredicate(argument) ? () -> argument : plan(argument));
      type = product.open(argument);
    }
    return () -> {
      List<Node> written = new ArrayList<>();
      args.forEach(argument -> written.add(argument.get()));
      return term.head().apply(written);
    };
  }

  private Supplier<Node> equation(Node equality, Node left, Node right) {
    Expr a = read(left);
    Expr b = read(right);
    Expr common = a.equals(b) ? a : definitions.everywhere(a);
    if (!a.equals(b) && common.equals(definitions.everywhere(b))) {
      return () -> equality.apply(write(common, left), write(common, right));
    }
    return () ->
        equality.apply(
            style.keeps(left) ? left : write(a, left),
            style.keeps(right) ? right : write(b, right));
  }

  private Expr read(Node term) {
    return laws.simplify(definitions.whereUseful(style.read(masking.hide(term))));
  }

  private boolean isPrimitive(Node term) {
    return term instanceof App
        && kinds.roles().unfolds(term)
        && (!kinds.isType(term) || kinds.isEnvironment(term));
  }

  private boolean isPredicate(Node argument) {
    return argument instanceof Bind bind && !bind.product();
  }

  /** Keeps the original if writing would have to guess a scope or to instantiate an evar. */
  private Node write(Expr expr, Node original) {
    try (var trial = kernel.metas().trial()) {
      Node written =
          new NormalFormWriter(style.reader(), style).write(expr, kernel.typeOf(original));
      Node result = written == null ? original : masking.show(Metas.resolve(written));
      boolean guessed =
          result.hasMetas() && result.contains(n -> n instanceof Meta m && !m.isEvar());
      return guessed || trial.assigned().stream().anyMatch(Meta::isEvar) ? original : result;
    }
  }
}
