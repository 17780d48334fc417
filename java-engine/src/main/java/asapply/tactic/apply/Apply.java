package asapply.tactic.apply;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.prove.Dependents;
import asapply.rocq.syntax.TypeKinds;
import asapply.tactic.align.Aligner;
import asapply.tactic.align.Aligner.Deferred;
import asapply.tactic.align.Aligner.Pair;
import asapply.tactic.apply.Candidate.Strain;
import asapply.tactic.call.Call;
import asapply.tactic.call.Call.Lemma;
import asapply.tactic.call.Doc;
import asapply.tactic.call.Snapshot;
import asapply.tactic.call.Step;
import asapply.tactic.explain.Explanation;
import asapply.tactic.explain.SolutionWording;
import asapply.tactic.solve.PatternFit;
import asapply.tactic.solve.Solver;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Applies a lemma to the goal or to a hypothesis. */
public final class Apply {
  private final Call call;
  private final Solver solver;
  private final Transporter transporter;
  private final Explanation explanation;
  private final Kernel kernel;
  private final Collector collector;
  private final int share;

  /** One lemma gives at most {@code share} solutions. */
  public Apply(
      Call call,
      Solver solver,
      Transporter transporter,
      Explanation explanation,
      Collector collector,
      int share) {
    this.call = call;
    this.solver = solver;
    this.transporter = transporter;
    this.explanation = explanation;
    this.kernel = solver.translation().kernel();
    this.collector = collector;
    this.share = share;
  }

  /** Makes the last step from the arguments whose types are still to be rewritten. */
  public interface LastStep {
    @Nullable Step make(List<Deferred> deferred, Snapshot snapshot);
  }

  public void backward(Lemma lemma) {
    Ranking ranking = collector.ranking(share);
    Readings readings =
        Readings.backward(kernel, Clause.of(kernel, lemma.term(), lemma.type()), call.goal());
    for (Clause next = readings.next(); next != null && ranking.isOpen(); next = readings.next()) {
      backward(ranking, next, lemma.bindings());
    }
    collector.add(ranking);
  }

  public boolean backward(Clause clause, List<Call.Binding> given) {
    Ranking ranking = collector.ranking(share);
    backward(ranking, clause, given);
    return collector.add(ranking);
  }

  private void backward(Ranking ranking, Clause clause, List<Call.Binding> given) {
    rank(
        ranking,
        clause,
        () -> Bindings.of(kernel, explanation, clause, given),
        new Pair(clause.conclusion(), call.goal(), null),
        bindings -> (deferred, snapshot) -> refine(clause, bindings, deferred, snapshot));
  }

  /** Like {@code apply … in}, tries the premises from the last to the first. */
  public void forward(Lemma lemma, Local hypothesis) {
    Ranking ranking = collector.ranking(share);
    Set<Meta> tried = new HashSet<>();
    Readings readings = Readings.forward(kernel, Clause.of(kernel, lemma.term(), lemma.type()));
    for (Clause next = readings.next(); next != null && ranking.isOpen(); next = readings.next()) {
      int mark = kernel.metas().mark();
      boolean bound = Bindings.of(kernel, explanation, next, lemma.bindings()) != null;
      kernel.metas().undo(mark);
      for (int i = next.premises().size() - 1; bound && i >= 0; i--) {
        if (tried.add(next.premises().get(i))) {
          forward(ranking, next, lemma.bindings(), next.premises().get(i), hypothesis);
        }
      }
    }
    if (tried.isEmpty()) {
      explanation.binding(() -> Doc.of("the lemma has no premise."));
    }
    collector.add(ranking);
  }

  /** The hypothesis is taken as it is, and then applied to one more argument at a time. */
  private void forward(
      Ranking ranking, Clause clause, List<Call.Binding> given, Meta premise, Local hypothesis) {
    Clause fact = new Clause(hypothesis, hypothesis.type(), List.of(), List.of());
    while (true) {
      Clause used = fact;
      Clause whole = clause.joinedWith(fact);
      rank(
          ranking,
          whole,
          () -> {
            Bindings bindings = Bindings.of(kernel, explanation, clause, given);
            return bindings != null && bindings.reserve(premise, used.premises()) ? bindings : null;
          },
          new Pair(premise.type(), used.conclusion(), null),
          bindings ->
              (deferred, snapshot) -> replace(whole, bindings, premise, used, deferred, snapshot));
      Bind product = kernel.typer().asProduct(fact.conclusion());
      if (product == null || !ranking.isOpen()) {
        return;
      }
      fact = fact.apply(product);
    }
  }

  /**
   * Ranks the solutions of a reading, and of the unfoldings of a judgement that is a definition.
   */
  private void rank(
      Ranking ranking,
      Clause clause,
      Supplier<@Nullable Bindings> bind,
      Pair main,
      Function<Bindings, LastStep> last) {
    int mark = kernel.metas().mark();
    Pair pair = main;
    while (pair != null) {
      Bindings bindings = bind.get();
      if (bindings == null || !ranking.admits(bindings.open())) {
        kernel.metas().undo(mark);
        return;
      }
      List<Pair> statements = bindings.statements();
      statements.add(pair);
      List<Candidate> found =
          search(clause, bindings, statements, last.apply(bindings), ranking.room(), () -> false);
      pair = unfolded(pair);
      kernel.metas().undo(mark);
      ranking.merge(found);
      pair = pair != null && ranking.isOpen() ? pair : null;
    }
  }

  /** A definition need not be injective, so its arguments may differ where its bodies agree. */
  private @Nullable Pair unfolded(Pair pair) {
    TypeKinds kinds = solver.translation().kinds();
    List<Node> sides =
        List.of(kernel.reducer().core(pair.pattern()), kernel.reducer().core(pair.target()));
    for (boolean met = false; sides != null && !met; ) {
      met = sides.get(0).head().equals(sides.get(1).head());
      sides = kernel.reducer().unfoldEither(sides.get(0), sides.get(1));
    }
    int mark = kernel.metas().mark();
    Aligner aligner = new Aligner(kinds);
    boolean matched =
        sides != null && aligner.unify(pair.pattern(), pair.target()) && !aligner.pairs().isEmpty();
    kernel.metas().undo(mark);
    return sides != null && matched
        ? new Pair(Metas.resolve(sides.get(0)), Metas.resolve(sides.get(1)), null)
        : null;
  }

  /** Collects the solutions of one problem, whose last statement is the main one. */
  public boolean solve(
      Clause clause,
      Bindings bindings,
      List<Pair> statements,
      LastStep last,
      BooleanSupplier givesUp) {
    Ranking ranking = collector.ranking(share);
    ranking.merge(search(clause, bindings, statements, last, ranking.room(), givesUp));
    return collector.add(ranking);
  }

  private List<Candidate> search(
      Clause clause,
      Bindings bindings,
      List<Pair> statements,
      LastStep last,
      int room,
      BooleanSupplier givesUp) {
    List<Candidate> candidates = new ArrayList<>();
    Node statement = call.targets().isEmpty() ? call.goal() : call.targets().get(0).type();
    Solver.Sink sink =
        new Solver.Sink() {
          @Override
          public boolean accept(Solver.Found found) {
            List<Deferred> deferred = new ArrayList<>(found.deferred());
            deferred.removeIf(each -> kernel.unify(each.hole(), each.value()));
            if (call.has(Call.Flag.DETERMINED) && !isDetermined(clause, deferred)) {
              return false;
            }
            Snapshot snapshot = new Snapshot();
            Step step = last.make(deferred, snapshot);
            if (step == null) {
              return false;
            }
            if (found.higherOrder()) {
              collector.preferNative();
            }
            List<Step> steps = snapshot.assignments(kernel.metas());
            steps.add(step);
            Doc description =
                call.tactic() == Call.Tactic.INSTANCES
                    ? SolutionWording.describe(kernel, clause.variables(), found.support())
                    : new Doc();
            Strain strain = strain(clause, statement, found.support(), deferred);
            Remainder remainder = Remainder.of(snapshot.of(statement), step);
            return candidates.add(new Candidate(steps, description, remainder, strain));
          }

          @Override
          public boolean satisfied() {
            return candidates.size() >= room || givesUp.getAsBoolean();
          }
        };
    collector.ended(solver.solve(statements, bindings.open(), sink).end());
    return candidates;
  }

  /** It is measured only where Rocq's own result may give way to it. */
  private Strain strain(
      Clause clause, Node statement, List<Local> support, List<Deferred> deferred) {
    if (!call.has(Call.Flag.NAMESAKE)
        || call.has(Call.Flag.DETERMINED)
        || call.tactic() == Call.Tactic.REWRITE) {
      return Strain.NONE;
    }
    if (!deferred.isEmpty()) {
      return Strain.CAST;
    }
    PatternFit fit = new PatternFit(solver.translation());
    if (call.tactic() == Call.Tactic.CONSTRUCTOR && fit.isPadded(clause.conclusion())) {
      return Strain.PADDED;
    }
    List<Node> shown = new ArrayList<>(List.of(statement));
    support.forEach(hypothesis -> shown.add(hypothesis.type()));
    return fit.invents(clause.conclusion(), shown) ? Strain.INVENTED : Strain.NONE;
  }

  private boolean isDetermined(Clause clause, List<Deferred> deferred) {
    Meta missing = clause.undetermined(kernel, deferred.stream().map(Deferred::hole).toList());
    if (missing != null) {
      explanation.undetermined(missing.name());
    }
    return missing == null;
  }

  private @Nullable Step refine(
      Clause clause, Bindings bindings, List<Deferred> deferred, Snapshot snapshot) {
    Node proof =
        retyping().conclude(clause, call.goal(), deferred, () -> bindings.fill(transporter));
    return proof == null
        ? null
        : new Step.Refine(
            snapshot.of(proof),
            snapshot.open(clause.premises()),
            snapshot.open(clause.variables()));
  }

  private @Nullable Step replace(
      Clause clause,
      Bindings bindings,
      Meta premise,
      Clause fact,
      List<Deferred> deferred,
      Snapshot snapshot) {
    Dependents given = retyping().retype(fact.conclusion(), deferred, true);
    Node proof =
        given == null
            ? null
            : transporter.along(given.convert(fact.proof()), given.statement(), premise.type());
    if (proof == null) {
      return null;
    }
    kernel.metas().assign(premise, proof);
    return bindings.fill(transporter)
        ? new Step.Replace(
            (Local) fact.proof().head(),
            snapshot.of(clause.conclusion()),
            snapshot.of(clause.proof()),
            snapshot.open(clause.premises()),
            snapshot.open(clause.variables()))
        : null;
  }

  private Retyping retyping() {
    return new Retyping(solver.translation().kinds(), transporter, explanation);
  }
}
