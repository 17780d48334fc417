package asapply.tactic;

import asapply.kernel.Environment;
import asapply.kernel.Refusal;
import asapply.syntax.Catalogue;
import java.util.List;

/**
 * Runs calls. It keeps what it learns about syntaxes, so it serves one state of one environment.
 */
public final class Tactics {
  /** How many solutions of one lemma {@code as_auto} tries. */
  private static final int AUTO_SHARE = 4;

  private Catalogue catalogue = new Catalogue();

  public Result run(Call call, Environment environment, Observer observer) {
    Workspace work = new Workspace(call, environment, catalogue, observer);
    try {
      return dispatch(work);
    } catch (Refusal refusal) {
      // A syntax may be half learnt.
      catalogue = new Catalogue();
      return new Result.Failure(Doc.of(call.source() + ": " + refusal.reason() + "."));
    } finally {
      work.kernel.metas().undo(0);
      if (!catalogue.lasts()) {
        catalogue = new Catalogue();
      }
    }
  }

  private static Result dispatch(Workspace work) {
    Call call = work.call;
    Collector collector = new Collector(call);
    int share = call.tactic() == Call.Tactic.STEP ? AUTO_SHARE : Integer.MAX_VALUE;
    Apply apply = new Apply(work, collector, share);
    Candidates candidates = new Candidates(work, collector, share);
    return switch (call.tactic()) {
      case APPLY, INSTANCES -> {
        if (call.targets().isEmpty()) {
          apply.backward(call.lemmas().get(0));
        } else {
          apply.forward(call.lemmas().get(0), call.targets().get(0));
        }
        Doc reason = work.explanation.doc();
        yield call.tactic() == Call.Tactic.APPLY
            ? collector.result(reason)
            : collector.listing(reason);
      }
      case EXACT -> {
        apply.backward(
            Clause.of(work.kernel, call.lemmas().get(0).term(), call.lemmas().get(0).type()),
            List.of());
        yield collector.result(work.explanation.doc());
      }
      case ASSUMPTION -> {
        candidates.assumptions();
        yield collector.result(work.explanation.summary(Doc.of("no hypothesis matches the goal.")));
      }
      case REFLEXIVITY ->
          collector.result(
              candidates.reflexivity()
                  ? work.explanation.doc()
                  : work.explanation.summary(Doc.of("the goal is not a reflexive relation.")));
      case CONSTRUCTOR -> {
        candidates.constructors();
        yield collector.result(
            work.explanation.summary(Doc.of("no constructor matches the goal.")));
      }
      case STEP -> {
        candidates.step();
        yield collector.result(work.explanation.summary(Doc.of("nothing matches the goal.")));
      }
      case REWRITE -> new Rewrite(work, collector).run(call.lemmas().get(0));
      case SIMPLIFY -> new Simplify(work).run();
      case DESCRIBE -> Describe.run(work);
    };
  }
}
