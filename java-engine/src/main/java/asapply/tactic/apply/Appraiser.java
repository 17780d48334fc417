package asapply.tactic.apply;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Reducer;
import asapply.rocq.translate.Translation;
import asapply.tactic.apply.Merits.Support;
import asapply.tactic.apply.Merits.Trait;
import asapply.tactic.call.Call;
import asapply.tactic.call.Doc;
import asapply.tactic.call.Snapshot;
import asapply.tactic.call.Step;
import asapply.tactic.explain.SolutionWording;
import asapply.tactic.solve.Lazy;
import asapply.tactic.solve.PatternFit;
import asapply.tactic.solve.Solver;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Makes the candidates of a call, the namesake's included, with their merits. A trait that means
 * nothing for the tactic is absent: a rewrite, for one, is not judged by the goals that it leaves.
 */
final class Appraiser {
  private final Call call;
  private final Translation translation;
  private final Kernel kernel;
  private final SupportMeter meter;
  private final boolean rewrite;
  private final boolean constructor;
  private final Optional<Candidate> namesake;

  Appraiser(Call call, Solver solver) {
    this.call = call;
    this.translation = solver.translation();
    this.kernel = translation.kernel();
    this.meter = new SupportMeter(solver);
    this.rewrite = call.tactic() == Call.Tactic.REWRITE;
    this.constructor = call.tactic() == Call.Tactic.CONSTRUCTOR;
    this.namesake =
        call.has(Call.Flag.NAMESAKE)
            ? Optional.of(read(kernel.environment().namesake()))
            : Optional.empty();
  }

  Optional<Candidate> namesake() {
    return namesake;
  }

  /** The best merits that a solution with these premises can have. */
  Merits ceiling(List<Node> premises) {
    Support best = meter.ceiling(premises);
    return new Merits(trait -> false, () -> best, () -> best);
  }

  /** The metas have the values of the solution. */
  Candidate candidate(Clause clause, Solver.Found found, Step last, Snapshot snapshot) {
    List<Step> steps = snapshot.assignments(kernel.metas());
    steps.add(last);
    Remainder left = Remainder.of(snapshot.of(call.statement()), last);
    Metas.State state = kernel.metas().state();
    Predicate<Trait> traits =
        trait ->
            switch (trait) {
              case GUESSES_EVAR -> rewrite && instantiates(left);
              case SHELVES -> shelves(last);
              case CAST -> !found.deferred().isEmpty();
              case PADDED -> constructor && under(state, fit -> fit.isPadded(clause.conclusion()));
              case INVENTED -> under(state, fit -> fit.invents(clause.conclusion(), shown(found)));
              case TWIN -> !rewrite && own().sameAs(left, kernel);
              case FOLDED -> !left.definitions().containsAll(own().definitions());
              default -> false;
            };
    Doc description =
        call.tactic() == Call.Tactic.INSTANCES
            ? SolutionWording.describe(kernel, clause.variables(), found.support())
            : new Doc();
    return new Candidate(steps, description, left, merits(traits, left), found.guessed());
  }

  private Remainder own() {
    return namesake.orElseThrow().remainder();
  }

  private Merits merits(Predicate<Trait> traits, Remainder left) {
    List<Node> goals = rewrite ? List.of() : left.goals();
    return new Merits(
        traits,
        new Lazy<>(() -> meter.moduloLaws(goals)),
        new Lazy<>(() -> meter.literally(goals)));
  }

  private boolean under(Metas.State state, Predicate<PatternFit> test) {
    try (var trial = kernel.metas().trial()) {
      kernel.metas().restore(state);
      return test.test(new PatternFit(translation));
    }
  }

  private List<Node> shown(Solver.Found found) {
    List<Node> shown = new ArrayList<>(List.of(call.statement()));
    found.support().forEach(hypothesis -> shown.add(hypothesis.type()));
    return shown;
  }

  private static boolean shelves(Step last) {
    return (last instanceof Step.Refine refine && !refine.shelved().isEmpty())
        || (last instanceof Step.Replace replace && !replace.shelved().isEmpty());
  }

  /** Each statement is a function of the evars that Rocq's tactic made. A client may tell none. */
  private Candidate read(List<Node> functions) {
    int count = 1 + call.targets().size();
    List<Meta> holes = new ArrayList<>();
    List<Node> all = new ArrayList<>();
    if (functions.size() >= count) {
      for (Node rest = functions.get(0); rest instanceof Bind bind && !bind.product(); ) {
        holes.add(Meta.hole("", bind.domain()));
        rest = bind.open(holes.get(holes.size() - 1));
      }
      functions.forEach(function -> all.add(Binders.beta(function, holes)));
    }
    int split = Math.min(count, all.size());
    Remainder left = new Remainder(all.subList(0, split), all.subList(split, all.size()));
    Lazy<Boolean> settled = new Lazy<>(() -> all.isEmpty() || isSettled(left));
    Predicate<Trait> traits =
        trait ->
            switch (trait) {
              case NAMESAKE -> true;
              case SETTLED -> settled.get();
              case GUESSES_EVAR -> rewrite && instantiates(left);
              case CATCH_ALL -> constructor && isCatchAll(left);
              case MAKES_EVARS -> !constructor && call.targets().isEmpty() && !holes.isEmpty();
              default -> false;
            };
    return new Candidate(
        List.of(new Step.Native(left.goals())),
        Doc.of(" what Rocq's own tactic finds"),
        left,
        merits(traits, left),
        false);
  }

  private boolean isSettled(Remainder left) {
    SyntaxScan scan = new SyntaxScan(translation.kinds());
    return call.has(Call.Flag.DETERMINED)
        || (rewrite ? !instantiates(left) : left.goals().isEmpty() && call.targets().isEmpty())
        || !(scan.finds(call) || scan.finds(left.all()));
  }

  /** Rocq gets there whenever an earlier constructor needs the laws, which is no choice. */
  private boolean isCatchAll(Remainder left) {
    for (Node each : kernel.constructors(call.goal())) {
      Clause rule = Clause.of(kernel, each, kernel.typeOf(each));
      while (rule.conclusion() instanceof Bind bind) {
        rule = rule.apply(bind);
      }
      try (var trial = kernel.metas().trial()) {
        if (Reducer.fields(rule.conclusion()).stream().allMatch(Meta.class::isInstance)
            && kernel.unify(rule.conclusion(), call.goal())
            && left.sameAs(Remainder.of(List.of(call.goal()), rule.premises()), kernel)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean instantiates(Remainder result) {
    Set<Node> left = new HashSet<>();
    Metas.forEachOpen(result.statements().get(0), left::add);
    Set<Node> evars = new HashSet<>();
    Metas.forEachOpen(call.statement(), evars::add);
    return !left.containsAll(evars);
  }
}
