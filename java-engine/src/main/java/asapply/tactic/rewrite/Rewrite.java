package asapply.tactic.rewrite;

import asapply.match.Outcome;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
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
import asapply.tactic.explain.Explanation;
import asapply.tactic.rewrite.MatchFilter.Rigour;
import asapply.tactic.rewrite.Occurrences.Occurrence;
import java.util.List;
import java.util.function.Supplier;

/** {@code as_rewrite}. Occurrences that instantiate no evar of the goal come before all others. */
public final class Rewrite {
  private final Call call;
  private final Translation translation;
  private final Apply apply;
  private final Transporter transporter;
  private final Explanation explanation;
  private final Kernel kernel;
  private final Collector collector;
  private final Node statement;
  private final Replacement replacement;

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
    this.statement = call.targets().isEmpty() ? call.goal() : call.targets().get(0).type();
    this.replacement = new Replacement(call, translation.kinds(), transporter);
  }

  public Result run(Call.Lemma lemma) {
    collector.preferNative();
    List<RewriteRule> rules =
        RewriteRule.of(
            translation.kinds(),
            Clause.of(kernel, lemma.term(), lemma.type()),
            call.has(Call.Flag.BACKWARD));
    rules.removeIf(
        rule -> rule.form() == RewriteRule.Form.RELATION && !call.has(Call.Flag.RELATIONS));
    for (boolean instantiates : statement.hasMetas() ? List.of(false, true) : List.of(false)) {
      for (RewriteRule rule : rules) {
        int mark = kernel.metas().mark();
        Bindings bindings = Bindings.of(kernel, explanation, rule.clause(), lemma.bindings());
        if (bindings == null && rule.form() != RewriteRule.Form.POINTWISE) {
          return collector.result(explanation.doc());
        }
        if (bindings != null && !(kernel.reducer().core(rule.left()) instanceof Meta)) {
          rigours(rule).forEach(rigour -> search(rule, bindings, instantiates, rigour));
        }
        kernel.metas().undo(mark);
      }
    }
    return collector.result(explanation.summary(failure(rules)));
  }

  private Doc failure(List<RewriteRule> rules) {
    if (rules.isEmpty()) {
      return Doc.of("the lemma does not end in an equation or a relation.");
    }
    Node left = rules.get(0).left();
    String place = call.targets().isEmpty() ? "the goal" : call.targets().get(0).name();
    return kernel.reducer().core(left) instanceof Meta
        ? Doc.of("the side to be replaced is a variable, which matches every term.")
        : Doc.of("no subterm of " + place + " matches ").term(left).text(".");
  }

  private List<Rigour> rigours(RewriteRule rule) {
    if (call.has(Call.Flag.OPTIONAL)) {
      return List.of(Rigour.ROUND);
    }
    boolean open =
        Metas.resolve(rule.left())
            .contains(node -> node instanceof Meta && translation.kinds().ofTerm(node).function());
    return open ? List.of(Rigour.SHOWN, Rigour.USEFUL) : List.of(Rigour.USEFUL);
  }

  private void search(RewriteRule rule, Bindings bindings, boolean instantiates, Rigour rigour) {
    for (Supplier<List<Occurrence>> group :
        new Occurrences(translation, statement).of(rule.left())) {
      for (Occurrence occurrence : wanted() ? group.get() : List.<Occurrence>of()) {
        if (!wanted() || (instantiates && !occurrence.found().hasMetas())) {
          continue;
        }
        List<Pair> statements = bindings.statements();
        statements.add(
            new Pair(kernel.typeOf(occurrence.pattern()), kernel.typeOf(occurrence.found()), null));
        statements.add(new Pair(occurrence.pattern(), occurrence.found(), null));
        MatchFilter filter =
            new MatchFilter(translation, rule, statement, occurrence.found(), rigour);
        apply.solve(
            rule.clause(),
            bindings,
            statements,
            (deferred, snapshot) ->
                deferred.isEmpty()
                        && instantiates == instantiatesGoal()
                        && filter.passes()
                        && bindings.fill(transporter)
                    ? replacement.step(rule, occurrence, snapshot)
                    : null,
            filter::givesUp);
      }
    }
  }

  private boolean wanted() {
    if (collector.satisfied()) {
      collector.ended(Outcome.End.STOPPED);
    }
    return !collector.satisfied();
  }

  private boolean instantiatesGoal() {
    return statement.hasMetas()
        && statement.contains(node -> node instanceof Meta evar && !evar.isOpen());
  }
}
