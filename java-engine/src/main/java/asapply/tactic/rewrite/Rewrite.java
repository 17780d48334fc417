package asapply.tactic.rewrite;

import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.translate.Translation;
import asapply.tactic.align.Aligner.Pair;
import asapply.tactic.apply.Apply;
import asapply.tactic.apply.Bindings;
import asapply.tactic.apply.Clause;
import asapply.tactic.apply.SolutionStream;
import asapply.tactic.apply.SyntaxScan;
import asapply.tactic.apply.Transporter;
import asapply.tactic.call.Call;
import asapply.tactic.explain.TacticFailure;
import asapply.tactic.rewrite.MatchFilter.Rigour;
import asapply.tactic.rewrite.Occurrences.Occurrence;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** {@code as_rewrite}. */
public final class Rewrite {
  /** The kinds of occurrence, in their order. */
  private enum Pass {
    PLAIN,
    /** It gives an evar of the statement a value. */
    INSTANTIATING,
    /** It mentions a bound variable. */
    UNDER_BINDERS
  }

  private final Call call;
  private final Translation translation;
  private final Apply apply;
  private final Transporter transporter;
  private final Kernel kernel;
  private final SolutionStream stream;
  private final Node statement;
  private final Subterms subterms;
  private final Replacement replacement;

  public Rewrite(
      Call call,
      Translation translation,
      Apply apply,
      Transporter transporter,
      SolutionStream stream) {
    this.call = call;
    this.translation = translation;
    this.apply = apply;
    this.transporter = transporter;
    this.kernel = translation.kernel();
    this.stream = stream;
    this.statement = call.statement();
    this.subterms = new Subterms(statement);
    this.replacement = new Replacement(call, translation.kinds(), transporter, subterms);
  }

  public void enumerate(Call.Lemma lemma) {
    if (!stream.nextLemma()) {
      return;
    }
    if (call.has(Call.Flag.OPTIONAL)
        && !call.has(Call.Flag.NAMESAKE)
        && !new SyntaxScan(translation.kinds()).finds(call)) {
      stream.fail(TacticFailure.Plain.NO_SYNTAX);
      return;
    }
    List<RewriteRule> rules =
        RewriteRule.of(translation.kinds(), Clause.of(kernel, lemma), call.has(Call.Flag.BACKWARD));
    rules.removeIf(
        rule -> rule.form() == RewriteRule.Form.RELATION && !call.has(Call.Flag.RELATIONS));
    for (Pass pass : Pass.values()) {
      for (RewriteRule rule : takes(pass) ? rules : List.<RewriteRule>of()) {
        try (var trial = kernel.metas().trial()) {
          Optional<Bindings> given =
              stream.valueOf(Bindings.of(translation.kinds(), rule.clause(), lemma.bindings()));
          if (given.isEmpty() && rule.form() != RewriteRule.Form.POINTWISE) {
            return;
          }
          if (given.isPresent() && !(kernel.reducer().core(rule.left()) instanceof Meta)) {
            rigours(rule).forEach(rigour -> search(rule, given.get(), pass, rigour));
          }
        }
      }
    }
    stream.fail(
        rules.isEmpty()
            ? TacticFailure.Plain.NOT_A_RULE
            : kernel.reducer().core(rules.get(0).left()) instanceof Meta
                ? TacticFailure.Plain.VARIABLE_SIDE
                : new TacticFailure.NoOccurrence(rules.get(0).left()));
  }

  /** The rounds of ? and ! stop at binders, where those of {@code rewrite} do. */
  private boolean takes(Pass pass) {
    return switch (pass) {
      case PLAIN -> true;
      case INSTANTIATING -> statement.hasMetas();
      case UNDER_BINDERS -> !call.has(Call.Flag.OPTIONAL) && !call.has(Call.Flag.NAMESAKE);
    };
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

  private void search(RewriteRule rule, Bindings bindings, Pass pass, Rigour rigour) {
    boolean instantiates = pass == Pass.INSTANTIATING;
    for (Supplier<List<Occurrence>> group :
        new Occurrences(translation, statement, subterms)
            .of(rule.left(), pass == Pass.UNDER_BINDERS)) {
      for (Occurrence at : stream.nextLemma() ? group.get() : List.<Occurrence>of()) {
        if (!stream.nextLemma() || (instantiates && !at.found().hasMetas())) {
          continue;
        }
        MatchFilter filter = new MatchFilter(translation, rule, statement, at.found(), rigour);
        apply.solve(
            rule.clause(),
            bindings,
            List.of(
                new Pair(kernel.typeOf(at.pattern()), kernel.typeOf(at.found()), null),
                new Pair(at.pattern(), at.found(), null)),
            (given, deferred, snapshot) ->
                deferred.isEmpty() && instantiates == instantiatesGoal() && filter.passes()
                    ? given.fill(transporter).then(done -> replacement.step(rule, at, snapshot))
                    : TacticFailure.Plain.NOTHING.attempt(),
            filter::givesUp);
      }
    }
  }

  private boolean instantiatesGoal() {
    return statement.hasMetas()
        && statement.contains(node -> node instanceof Meta evar && !evar.isOpen());
  }
}
