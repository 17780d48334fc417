package asapply.tactic;

import asapply.rocq.kernel.Environment;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Refusal;
import asapply.rocq.prove.Transport;
import asapply.rocq.syntax.Catalogue;
import asapply.rocq.syntax.TypeKinds;
import asapply.rocq.translate.Translation;
import asapply.tactic.apply.Apply;
import asapply.tactic.apply.Candidates;
import asapply.tactic.apply.Clause;
import asapply.tactic.apply.Collector;
import asapply.tactic.apply.Transporter;
import asapply.tactic.auto.Auto;
import asapply.tactic.call.Call;
import asapply.tactic.call.Doc;
import asapply.tactic.call.Observer;
import asapply.tactic.call.Result;
import asapply.tactic.call.Tracer;
import asapply.tactic.derive.Derive;
import asapply.tactic.explain.Explanation;
import asapply.tactic.invert.Inversion;
import asapply.tactic.rewrite.Rewrite;
import asapply.tactic.simplify.Simplify;
import asapply.tactic.solve.Solver;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs calls. It keeps what it learns about syntaxes, so it serves one state of one environment.
 */
public final class Tactics {
  /** How many solutions of one lemma {@code as_auto} tries. */
  private static final int AUTO_SHARE = 4;

  private Catalogue catalogue = new Catalogue();

  public Result run(Call call, Environment environment, Observer observer) {
    Kernel kernel = new Kernel(environment, call.has(Call.Flag.UNIFIER));
    markArguments(call);
    try {
      return dispatch(call, new TypeKinds(kernel, catalogue), new Tracer(call, observer));
    } catch (Refusal refusal) {
      // A syntax may be half learnt.
      catalogue = new Catalogue();
      return new Result.Failure(Doc.of(call.source() + ": " + refusal.reason() + "."));
    } finally {
      kernel.metas().undo(0);
      if (!catalogue.lasts()) {
        catalogue = new Catalogue();
      }
    }
  }

  private static Result dispatch(Call call, TypeKinds kinds, Tracer tracer) {
    Translation translation = Translation.of(kinds);
    Explanation explanation = new Explanation(call, kinds);
    Solver solver = new Solver(translation, explanation, tracer);
    Transporter transporter =
        new Transporter(
            new Transport(kinds, call.has(Call.Flag.EXTENSIONALITY), solver.oracle()),
            explanation,
            tracer);
    Collector collector = new Collector(call, solver);
    Result foregone = collector.foregone();
    if (foregone != null) {
      return foregone;
    }
    int share = call.tactic() == Call.Tactic.STEP ? AUTO_SHARE : Integer.MAX_VALUE;
    Apply apply = new Apply(call, solver, transporter, explanation, collector, share);
    Candidates candidates = new Candidates(call, solver, apply, collector);
    return switch (call.tactic()) {
      case APPLY, INSTANCES -> {
        if (call.targets().isEmpty()) {
          apply.backward(call.lemmas().get(0));
        } else {
          apply.forward(call.lemmas().get(0), call.targets().get(0));
        }
        Doc reason = explanation.doc();
        yield call.tactic() == Call.Tactic.APPLY
            ? collector.result(reason)
            : collector.listing(reason);
      }
      case EXACT -> {
        apply.backward(
            Clause.of(kinds.kernel(), call.lemmas().get(0).term(), call.lemmas().get(0).type()),
            List.of());
        yield collector.result(explanation.doc());
      }
      case ASSUMPTION -> {
        candidates.assumptions();
        yield collector.result(explanation.summary(Doc.of("no hypothesis matches the goal.")));
      }
      case REFLEXIVITY ->
          collector.result(
              candidates.reflexivity()
                  ? explanation.doc()
                  : explanation.summary(Doc.of("the goal is not a reflexive relation.")));
      case CONSTRUCTOR -> {
        candidates.constructors();
        yield collector.result(explanation.summary(Doc.of("no constructor matches the goal.")));
      }
      case STEP -> {
        candidates.step();
        yield collector.result(explanation.summary(Doc.of("nothing matches the goal.")));
      }
      case AUTO -> new Auto(call, translation, tracer).run();
      case INVERT -> new Inversion(call, solver, transporter).run();
      case REWRITE ->
          new Rewrite(call, translation, apply, transporter, explanation, collector)
              .run(call.lemmas().get(0));
      case SIMPLIFY -> new Simplify(call, kinds, transporter, tracer).run();
      case DERIVE -> Derive.run(call, translation);
      case DERIVE_SYNTAX -> new Result.Failure(Doc.of("This engine cannot derive a syntax."));
      case DESCRIBE ->
          call.lemmas().isEmpty()
              ? Describe.run(kinds, call.goal())
              : Describe.law(kinds, call.lemmas().get(0).term());
    };
  }

  /** An evar that only a lemma mentions stands for one of its arguments. */
  private static void markArguments(Call call) {
    List<Meta> evars = new ArrayList<>();
    for (Call.Lemma lemma : call.lemmas()) {
      Metas.forEachOpen(lemma.term(), evars::add);
      lemma.bindings().forEach(binding -> Metas.forEachOpen(binding.value(), evars::add));
    }
    for (Meta evar : evars) {
      boolean shared = Metas.occurs(evar, call.goal());
      for (Local target : call.targets()) {
        shared |= Metas.occurs(evar, target.type());
      }
      if (!shared) {
        evar.markArgument();
      }
    }
  }
}
