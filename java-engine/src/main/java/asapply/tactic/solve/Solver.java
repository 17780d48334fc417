package asapply.tactic.solve;

import asapply.calculus.Unknown;
import asapply.match.Clash;
import asapply.match.Equation;
import asapply.match.Outcome;
import asapply.match.PaperStrategy;
import asapply.match.Problem;
import asapply.match.Search;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.prove.Attempt;
import asapply.rocq.prove.LawOracle;
import asapply.rocq.translate.NormalFormReader;
import asapply.rocq.translate.Translation;
import asapply.tactic.align.Aligner;
import asapply.tactic.align.Aligner.Pair;
import asapply.tactic.call.Call;
import asapply.tactic.call.Doc;
import asapply.tactic.call.Observer;
import asapply.tactic.call.Tracer;
import asapply.tactic.explain.DeadEnd;
import asapply.tactic.explain.TacticFailure;
import asapply.tactic.explain.TacticFailure.Plain;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Matches statements modulo σ, and makes something of each solution with the metas instantiated.
 */
public final class Solver {
  /** What quantified hypotheses do to the solutions. */
  public enum Quantified {
    IGNORED,
    /** Each solution names those that support it. */
    NAMED,
    /** They bring a solution to the front. */
    WEIGHED
  }

  /**
   * How to search: within so many steps, or else by the paper's strategy.
   *
   * @param cuts whether {@code ?D ++ ?G} matches {@code A :: G}. It then matches every context, so
   *     this is only for a lemma that the user names.
   */
  public record Options(int budget, boolean paper, Quantified quantified, boolean cuts) {
    public Options(int budget, boolean paper, Quantified quantified) {
      this(budget, paper, quantified, false);
    }

    public static Options of(Call call) {
      Quantified unweighed =
          call.tactic() == Call.Tactic.INSTANCES ? Quantified.NAMED : Quantified.IGNORED;
      return new Options(
          call.budget(),
          call.has(Call.Flag.PAPER),
          call.has(Call.Flag.QUANTIFIED) ? Quantified.WEIGHED : unweighed,
          call.tactic() == Call.Tactic.APPLY || call.tactic() == Call.Tactic.INSTANCES);
    }
  }

  /**
   * What the values of the metas do not tell.
   *
   * @param support the hypotheses that match premises
   * @param guessed whether an unknown function got a value that Rocq's heuristics may guess better
   */
  public record Found(List<Local> support, List<Aligner.Deferred> deferred, boolean guessed) {
    /** Gives the deferred holes those values whose types fit by now. */
    public Found settled(Kernel kernel) {
      List<Aligner.Deferred> unfit = new ArrayList<>(deferred);
      unfit.removeIf(each -> kernel.unify(each.hole(), each.value()));
      return new Found(support, unfit, guessed);
    }
  }

  /** What was made of the solutions, how the search ended, and the furthest failure in it. */
  public record Matches<T>(List<T> values, Outcome.End end, DeadEnd deadEnd) {}

  private final Translation translation;
  private final Metas metas;
  private final Hypotheses hypotheses;
  private final Options options;
  private final Tracer tracer;

  public Solver(Translation translation, Options options, Tracer tracer) {
    this(translation, new Hypotheses(translation.kernel()), options, tracer);
  }

  private Solver(Translation translation, Hypotheses hypotheses, Options options, Tracer tracer) {
    this.translation = translation;
    this.metas = translation.kernel().metas();
    this.hypotheses = hypotheses;
    this.options = options;
    this.tracer = tracer;
  }

  public Translation translation() {
    return translation;
  }

  public Hypotheses hypotheses() {
    return hypotheses;
  }

  /** One for side problems, which are not traced. */
  public Solver aside() {
    return new Solver(translation, hypotheses, options, Tracer.SILENT);
  }

  /** Finds the instances of registered laws for the proofs of this call. */
  public LawOracle oracle() {
    return new LawInstances(aside());
  }

  public boolean isSolvable(List<Pair> statements) {
    return !solve(statements, List.of(), Attempt::of, found -> !found.isEmpty()).values().isEmpty();
  }

  /**
   * Leaves the metas as they were.
   *
   * @param premises they only order the solutions
   * @param make refuses a solution by being blocked
   */
  public <T> Matches<T> solve(
      List<Pair> statements,
      List<Node> premises,
      Function<Found, Attempt<T>> make,
      Predicate<List<T>> enough) {
    try (var trial = metas.trial()) {
      tracer.enter(Observer.Stage.READ);
      Aligner aligner = new Aligner(translation.kinds(), options.cuts());
      for (Pair pair : statements) {
        tracer.observer().aligned(pair.pattern(), pair.target());
        tracer.trace(
            () -> Doc.of("align: ").term(pair.pattern()).text(" with ").term(pair.target()));
        if (!aligner.unify(pair.pattern(), pair.target())) {
          TacticFailure failure = new TacticFailure.Unaligned(pair, aligner.firstClash());
          return new Matches<>(List.of(), Outcome.End.EXHAUSTED, DeadEnd.NONE.or(failure, metas));
        }
      }
      return search(aligner, premises, make, enough);
    }
  }

  private <T> Matches<T> search(
      Aligner aligner,
      List<Node> premises,
      Function<Found, Attempt<T>> make,
      Predicate<List<T>> enough) {
    List<Pair> pairs = aligner.pairs();
    NormalFormReader reader = translation.reader();
    SpelledValues spelled = new SpelledValues(translation.evaluator(), pairs);
    spelled.settleTypes();
    List<Equation> equations = new ArrayList<>();
    List<Node> shown = new ArrayList<>();
    for (Pair pair : pairs) {
      Equation equation =
          new Equation(reader.read(pair.pattern()), reader.read(pair.target()), equations.size());
      tracer.trace(() -> Doc.of("normalise: " + equation));
      equations.add(equation);
      shown.add(Metas.resolve(pair.target()));
    }
    List<Unknown> unknowns = Problem.unknownsOf(equations);
    HypothesisSupport support = new HypothesisSupport(reader, hypotheses, options.cuts());
    List<List<Problem.Support>> supports = unknowns.isEmpty() ? List.of() : support.of(premises);
    supports.forEach(
        each -> each.forEach(one -> shown.add(HypothesisSupport.fit(one).hypothesis().type())));
    Problem problem =
        new Problem(
            equations,
            unknowns,
            spelled.hints(reader, unknowns),
            supports,
            new FunctionTheory(reader, translation.notations(), support, shown, options.cuts()));
    SolutionConsumer<T> consumer =
        new SolutionConsumer<>(
            new Instantiation(translation, pairs, spelled),
            options.quantified(),
            new Lazy<>(() -> support.quantified(premises)),
            used -> make.apply(new Found(used, aligner.deferred(), aligner.higherOrder())),
            enough,
            tracer);
    tracer.enter(Observer.Stage.MATCH);
    Outcome outcome =
        options.paper()
            ? consumer.acceptOnly(PaperStrategy.solve(problem))
            : Search.run(problem, options.budget(), consumer);
    tracer.observer().solved(problem, outcome);
    tracer.trace(() -> Doc.of("match: " + outcome.verdict()));
    DeadEnd refused = consumer.deadEnd();
    return new Matches<>(
        consumer.values(),
        outcome.end(),
        outcome.count() > 0 ? refused : refused.or(failure(pairs, outcome), metas));
  }

  private TacticFailure failure(List<Pair> pairs, Outcome outcome) {
    Clash clash = outcome.clash();
    if (outcome.end() == Outcome.End.OUT_OF_BUDGET) {
      return new TacticFailure.OutOfBudget(options.budget());
    }
    if (clash == null || clash.equation().source() < 0) {
      return options.paper() ? Plain.NO_PAPER_SOLUTION : Plain.NO_SOLUTION;
    }
    return new TacticFailure.Unsolved(
        pairs.get(clash.equation().source()), clash, outcome.end() != Outcome.End.INCOMPLETE);
  }
}
