package asapply.tactic;

import asapply.rocq.kernel.Environment;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Refusal;
import asapply.rocq.syntax.Catalogue;
import asapply.rocq.syntax.TypeKinds;
import asapply.rocq.translate.Translation;
import asapply.tactic.apply.Apply;
import asapply.tactic.apply.ChoosingTactics;
import asapply.tactic.apply.SolutionStream;
import asapply.tactic.apply.Transporter;
import asapply.tactic.auto.Auto;
import asapply.tactic.call.Call;
import asapply.tactic.call.Doc;
import asapply.tactic.call.Observer;
import asapply.tactic.call.Result;
import asapply.tactic.call.Tracer;
import asapply.tactic.derive.Derive;
import asapply.tactic.explain.FailureWording;
import asapply.tactic.explain.TacticFailure;
import asapply.tactic.handwritten.DeriveSyntax;
import asapply.tactic.handwritten.Registration;
import asapply.tactic.invert.Inversion;
import asapply.tactic.rewrite.Rewrite;
import asapply.tactic.show.Show;
import asapply.tactic.simplify.Simplify;
import asapply.tactic.solve.Solver;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs calls. It keeps what it learns about syntaxes, so it serves one state of one environment.
 */
public final class Tactics {
  private Catalogue catalogue = new Catalogue();

  public Result run(Call call, Environment environment, Observer observer) {
    Kernel kernel = new Kernel(environment, call.has(Call.Flag.UNIFIER));
    markArguments(call);
    try (var trial = kernel.metas().trial()) {
      Tracer tracer = new Tracer(call.has(Call.Flag.TRACE), observer);
      TypeKinds kinds = new TypeKinds(kernel, catalogue);
      List<Node> statements = new ArrayList<>(List.of(call.goal()));
      call.targets().forEach(target -> statements.add(target.type()));
      kinds.bounds().consult(statements);
      return dispatch(call, kinds, tracer);
    } catch (Refusal refusal) {
      // A syntax may be half learnt.
      catalogue = new Catalogue();
      return new Result.Failure(Doc.of(call.source() + ": " + refusal.reason() + "."));
    } finally {
      if (!catalogue.lasts()) {
        catalogue = new Catalogue();
      }
    }
  }

  private static Result dispatch(Call call, TypeKinds kinds, Tracer tracer) {
    Translation translation = Translation.of(kinds);
    Solver solver = new Solver(translation, Solver.Options.of(call), tracer);
    Transporter transporter = new Transporter(solver, call.has(Call.Flag.EXTENSIONALITY), tracer);
    return switch (call.tactic()) {
      case AUTO -> new Auto(call, translation, tracer).run();
      case INVERT -> new Inversion(call, solver, transporter).run();
      case SIMPLIFY -> new Simplify(call, kinds, transporter, tracer).run();
      case DERIVE -> Derive.run(call, translation);
      case SHOW -> Show.run(call, translation.kinds());
      case DERIVE_SYNTAX -> new DeriveSyntax(kinds, named(call)).run();
      case CHECK_SYNTAX -> new Registration(kinds).check(named(call));
      case DESCRIBE ->
          call.lemmas().isEmpty()
              ? Describe.run(kinds, call.goal())
              : Describe.law(kinds, call.lemmas().get(0).term());
      default -> oneStep(call, solver, transporter);
    };
  }

  private static List<Node> named(Call call) {
    return call.lemmas().stream().map(Call.Lemma::term).toList();
  }

  /** The tactics that have a stream of solutions. */
  private static Result oneStep(Call call, Solver solver, Transporter transporter) {
    SolutionStream stream = new SolutionStream(call, solver);
    Apply apply = new Apply(solver, transporter, stream, call.has(Call.Flag.DETERMINED));
    ChoosingTactics choosing = new ChoosingTactics(solver, apply, call.goal());
    switch (call.tactic()) {
      case APPLY, INSTANCES -> {
        if (call.targets().isEmpty()) {
          apply.backward(call.lemmas().get(0), call.goal());
        } else {
          apply.forward(call.lemmas().get(0), call.targets().get(0));
        }
      }
      case EXACT -> apply.exact(call.lemmas().get(0), call.goal());
      case ASSUMPTION -> {
        choosing.assumptions();
        stream.fail(TacticFailure.Plain.NO_HYPOTHESIS);
      }
      case REFLEXIVITY -> {
        if (!choosing.reflexivity()) {
          stream.fail(TacticFailure.Plain.NOT_REFLEXIVE);
        }
      }
      case CONSTRUCTOR -> {
        choosing.constructors();
        stream.fail(TacticFailure.Plain.NO_CONSTRUCTOR);
      }
      case REWRITE ->
          new Rewrite(call, solver.translation(), apply, transporter, stream)
              .enumerate(call.lemmas().get(0));
      default -> throw new IllegalArgumentException("no tactic " + call.tactic());
    }
    return stream.result(new FailureWording(call, solver.translation()));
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
