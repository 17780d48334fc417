package asapply.tactic.solve;

import asapply.calculus.Subst;
import asapply.limits.Limits;
import asapply.match.Outcome;
import asapply.match.PaperStrategy;
import asapply.match.Problem;
import asapply.match.Search;
import asapply.match.Solution;
import asapply.rocq.kernel.Local;
import asapply.rocq.prove.Attempt;
import asapply.tactic.call.Doc;
import asapply.tactic.call.Observer;
import asapply.tactic.call.Tracer;
import asapply.tactic.explain.DeadEnd;
import asapply.tactic.explain.TacticFailure;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes the solutions of one search, and makes a value of each that is well scoped. */
final class SolutionConsumer<T> implements Search.Consumer {
  private final Instantiation instantiation;
  private final Solver.Quantified role;
  private final Supplier<List<List<Problem.Support>>> quantified;
  private final Function<List<Local>, Attempt<T>> make;
  private final Predicate<List<T>> enough;
  private final Tracer tracer;
  private final List<T> values = new ArrayList<>();
  private DeadEnd deadEnd = DeadEnd.NONE;

  /** The function is given the hypotheses that support a solution. */
  SolutionConsumer(
      Instantiation instantiation,
      Solver.Quantified role,
      Supplier<List<List<Problem.Support>>> quantified,
      Function<List<Local>, Attempt<T>> make,
      Predicate<List<T>> enough,
      Tracer tracer) {
    this.instantiation = instantiation;
    this.role = role;
    this.quantified = quantified;
    this.make = make;
    this.enough = enough;
    this.tracer = tracer;
  }

  List<T> values() {
    return values;
  }

  /** The furthest of the refusals. */
  DeadEnd deadEnd() {
    return deadEnd;
  }

  Outcome acceptOnly(PaperStrategy.@Nullable Result result) {
    boolean found = result != null && accept(complete(result.solution().extendTails()));
    return new Outcome(found ? 1 : 0, Outcome.End.INCOMPLETE, null);
  }

  @Override
  public boolean accept(Solution solution) {
    tracer.enter(Observer.Stage.WRITE);
    List<Local> support = new ArrayList<>();
    for (Problem.Support each : solution.support()) {
      if (!solution.vacuous().contains(each)) {
        support.add(HypothesisSupport.fit(each).hypothesis());
      }
    }
    try (var trial = instantiation.metas().trial()) {
      boolean scoped = instantiation.assign(solution);
      tracer.trace(
          () ->
              Doc.of("rank: " + solution.values())
                  .text(support.isEmpty() ? "" : ", supported by " + support)
                  .text(scoped ? "" : ", which is ill-scoped"));
      Attempt<T> made = scoped ? make.apply(support) : TacticFailure.Plain.ILL_SCOPED.attempt();
      if (made instanceof Attempt.Blocked<T> blocked) {
        deadEnd = deadEnd.or(blocked.obstacle(), instantiation.metas());
      }
      tracer.enter(Observer.Stage.MATCH);
      return made.map(values::add).isDone();
    }
  }

  @Override
  public boolean satisfied() {
    return enough.test(values);
  }

  @Override
  public List<List<Problem.Support>> quantified() {
    return role == Solver.Quantified.IGNORED ? List.of() : quantified.get();
  }

  @Override
  public boolean weighsQuantified() {
    return role == Solver.Quantified.WEIGHED;
  }

  /** A free part of a substitution is the identity, or else a shift that its scopes allow. */
  @Override
  public Solution complete(Solution solution) {
    Solution filled = Search.Consumer.super.complete(solution);
    for (int offset = 0; !instantiation.fitsSupport(filled); offset++) {
      if (offset > Limits.SCOPE_SHIFT) {
        return solution;
      }
      int by = offset;
      filled =
          solution.fill(
              free ->
                  free.function() && free.sort().hasVariables()
                      ? new Subst.Shift(free.sort(), by)
                      : solution.identityFor(free));
    }
    return filled;
  }
}
