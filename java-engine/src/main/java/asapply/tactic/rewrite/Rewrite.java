package asapply.tactic.rewrite;

import asapply.calculus.Expr;
import asapply.calculus.Sort;
import asapply.calculus.Unknown;
import asapply.match.Outcome;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.prove.Difference;
import asapply.rocq.prove.Equalities;
import asapply.rocq.syntax.Syntax;
import asapply.rocq.syntax.TypeKind;
import asapply.rocq.translate.Translation;
import asapply.tactic.align.Aligner.Pair;
import asapply.tactic.apply.Apply;
import asapply.tactic.apply.Bindings;
import asapply.tactic.apply.Clause;
import asapply.tactic.apply.Collector;
import asapply.tactic.apply.Transporter;
import asapply.tactic.call.Call;
import asapply.tactic.call.Doc;
import asapply.tactic.call.Result;
import asapply.tactic.call.Snapshot;
import asapply.tactic.call.Step;
import asapply.tactic.explain.Explanation;
import asapply.tactic.simplify.StatementNormaliser;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * {@code as_rewrite}. It looks at the subterms as they are written, then at those of the normal
 * form, and last at what a composition hides, such as {@code s[σ]} in {@code s[σ >> τ]}.
 */
public final class Rewrite {
  /** {@code proof : left = right}. */
  private record Rule(Node left, Node right, Node proof) {}

  private final Call call;
  private final Translation translation;
  private final Apply apply;
  private final Transporter transporter;
  private final Explanation explanation;
  private final Kernel kernel;
  private final Collector collector;
  private final Equalities equalities;
  private final @Nullable Local hypothesis;
  private final Node statement;
  private final Set<Node> results = new HashSet<>();
  private Doc failure = Doc.of("the lemma does not end in an equation.");

  public Rewrite(
      Call call,
      Translation translation,
      Apply apply,
      Transporter transporter,
      Explanation explanation,
      Collector collector) {
    this.call = call;
    this.translation = translation;
    this.apply = apply;
    this.transporter = transporter;
    this.explanation = explanation;
    this.kernel = translation.kernel();
    this.collector = collector;
    this.equalities = new Equalities(kernel);
    this.hypothesis = call.targets().isEmpty() ? null : call.targets().get(0);
    this.statement = hypothesis == null ? call.goal() : hypothesis.type();
  }

  public Result run(Call.Lemma lemma) {
    collector.preferNative();
    Clause clause = Clause.of(kernel, lemma.term(), lemma.type()).equation(kernel);
    if (clause != null) {
      Bindings bindings = Bindings.of(kernel, explanation, clause, lemma.bindings());
      if (bindings == null) {
        return collector.result(explanation.doc());
      }
      search(clause, bindings, rule(kernel.reducer().whnf(clause.conclusion()), clause.proof()));
    }
    return collector.result(explanation.summary(failure));
  }

  private Rule rule(Node equation, Node proof) {
    Node left = equation.args().get(1);
    Node right = equation.args().get(2);
    return call.has(Call.Flag.BACKWARD)
        ? new Rule(right, left, equalities.sym(left, right, proof))
        : new Rule(left, right, proof);
  }

  private void search(Clause clause, Bindings bindings, Rule rule) {
    String place = hypothesis == null ? "the goal" : hypothesis.name();
    if (kernel.reducer().core(rule.left()) instanceof Meta) {
      failure = Doc.of("the side to be replaced is a variable, which matches every term.");
      return;
    }
    failure = Doc.of("no subterm of " + place + " matches ").term(rule.left()).text(".");
    within(statement, clause, bindings, rule);
    Node normal =
        collector.count() > 0
            ? statement
            : new StatementNormaliser(translation.kinds()).plan(statement).get();
    if (!normal.equals(statement)) {
      within(normal, clause, bindings, rule);
    }
    Rule substituted = collector.count() > 0 ? null : substituted(rule);
    if (substituted != null) {
      within(statement, clause, bindings, substituted);
    }
  }

  /** The rule under an unknown substitution, unless its left side would then match anything. */
  private @Nullable Rule substituted(Rule rule) {
    TypeKind kind = translation.kinds().ofTerm(rule.left());
    Syntax syntax = kind.function() ? null : translation.kinds().syntax(kind.sort());
    if (syntax == null
        || (translation.reader().read(rule.left()).headAtom() instanceof Unknown unknown
            && unknown.sort() != Sort.INDEX)) {
      return null;
    }
    Node action = syntax.substitution().head();
    List<Meta> holes = new ArrayList<>();
    kernel.open(kernel.typeOf(action), holes);
    if (!kernel.unify(holes.remove(holes.size() - 1).type(), kernel.typeOf(rule.left()))) {
      return null;
    }
    Node function = action.apply(holes);
    return new Rule(
        function.apply(rule.left()),
        function.apply(rule.right()),
        equalities.congr(function, rule.left(), rule.right(), rule.proof()));
  }

  private void within(Node target, Clause clause, Bindings bindings, Rule rule) {
    Set<Node> subterms = new LinkedHashSet<>();
    collect(target, subterms);
    Node type = kernel.typeOf(rule.left());
    for (Node subterm : subterms) {
      if (collector.satisfied()) {
        collector.ended(Outcome.End.STOPPED);
        return;
      }
      List<Pair> statements = bindings.statements();
      statements.add(new Pair(type, kernel.typeOf(subterm), null));
      statements.add(new Pair(rule.left(), subterm, null));
      apply.solve(
          clause,
          bindings,
          statements,
          (deferred, snapshot) ->
              deferred.isEmpty() && bindings.fill(transporter)
                  ? step(target, subterm, clause, rule, snapshot)
                  : null);
    }
  }

  /** As for {@code rewrite}, a subterm may mention no bound variable. */
  private static void collect(Node term, Set<Node> subterms) {
    if (term.loose() > 0 || (!(term instanceof Meta) && subterms.add(term))) {
      term.children().forEach(child -> collect(child, subterms));
    }
  }

  private @Nullable Step step(
      Node target, Node found, Clause clause, Rule rule, Snapshot snapshot) {
    Node left = Metas.resolve(rule.left());
    if (left.contains(node -> node instanceof Meta meta && !meta.isOfGoal())) {
      return null;
    }
    Local hole = Local.fresh("y", Metas.resolve(kernel.typeOf(found)));
    Node template = hollow(Metas.resolve(target), translation.reader().read(found), hole);
    Node before = Binders.replace(template, hole, left);
    Node after = Metas.resolve(Binders.replace(template, hole, rule.right()));
    if (!hole.occursIn(template) || after.equals(target) || !results.add(after)) {
      return null;
    }
    if (hypothesis != null) {
      Node proof = transporter.along(hypothesis, statement, before);
      Difference difference = new Difference(hole, left, rule.right(), rule.proof());
      return proof == null
          ? null
          : new Step.Replace(
              hypothesis,
              snapshot.of(after),
              snapshot.of(equalities.rewrite(template, difference, proof)),
              snapshot.open(clause.premises()),
              snapshot.open(clause.variables()));
    }
    List<Meta> goals = new ArrayList<>(List.of(Meta.hole("", after)));
    Node back = equalities.sym(left, rule.right(), rule.proof());
    Node rewritten =
        equalities.rewrite(template, new Difference(hole, rule.right(), left, back), goals.get(0));
    Node proof = transporter.along(rewritten, before, statement);
    goals.addAll(clause.premises());
    return proof == null
        ? null
        : new Step.Refine(
            snapshot.of(proof), snapshot.open(goals), snapshot.open(clause.variables()));
  }

  /** Puts the hole for every subterm with this normal form. */
  private Node hollow(Node term, Expr normal, Local hole) {
    if (term.loose() == 0
        && kernel.convertible(kernel.typeOf(term), hole.type())
        && translation.reader().read(term).equals(normal)) {
      return hole;
    }
    return term.map(child -> hollow(child, normal, hole));
  }
}
