package asapply.tactic.solve;

import asapply.calculus.Unknown;
import asapply.match.Equation;
import asapply.match.Outcome;
import asapply.match.PaperStrategy;
import asapply.match.Problem;
import asapply.match.Search;
import asapply.match.TieBreak;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.prove.LawOracle;
import asapply.rocq.translate.NormalFormReader;
import asapply.rocq.translate.Translation;
import asapply.tactic.align.Aligner;
import asapply.tactic.call.Call;
import asapply.tactic.call.Doc;
import asapply.tactic.call.Observer;
import asapply.tactic.call.Tracer;
import asapply.tactic.explain.Explanation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matches statements modulo σ, and shows each solution to a sink with the metas instantiated. */
public final class Solver {
  /**
   * What the values of the metas do not tell.
   *
   * @param support the hypotheses that match premises
   */
  public record Found(List<Local> support, List<Aligner.Deferred> deferred, boolean higherOrder) {}

  /** Receives the solutions. */
  public interface Sink {
    /** Returns whether the solution counts. */
    boolean accept(Found found);

    boolean satisfied();
  }

  private final Translation translation;
  private final Hypotheses hypotheses;
  private final @Nullable Explanation explanation;
  private final Tracer tracer;

  public Solver(Translation translation, Explanation explanation, Tracer tracer) {
    this(translation, new Hypotheses(translation.kernel()), explanation, tracer);
  }

  private Solver(
      Translation translation,
      Hypotheses hypotheses,
      @Nullable Explanation explanation,
      Tracer tracer) {
    this.translation = translation;
    this.hypotheses = hypotheses;
    this.explanation = explanation;
    this.tracer = tracer;
  }

  public Translation translation() {
    return translation;
  }

  public Hypotheses hypotheses() {
    return hypotheses;
  }

  /** One for side problems, whose failures and traces are of no concern to the user. */
  Solver aside() {
    return new Solver(translation, hypotheses, null, new Tracer(tracer.call(), new Observer() {}));
  }

  /** Finds the instances of registered laws for the proofs of this call. */
  public LawOracle oracle() {
    return new LawInstances(aside());
  }

  /** The premises only rank the solutions. Leaves the metas as they were. */
  public Outcome solve(List<Aligner.Pair> statements, List<Node> premises, Sink sink) {
    Metas metas = translation.kernel().metas();
    int mark = metas.mark();
    Aligner aligner = align(statements);
    Outcome outcome =
        aligner == null
            ? new Outcome(0, Outcome.End.EXHAUSTED, null)
            : search(aligner, premises, sink);
    metas.undo(mark);
    return outcome;
  }

  /** Null if the statements differ outside their terms. */
  private @Nullable Aligner align(List<Aligner.Pair> statements) {
    tracer.enter(Observer.Stage.READ);
    Aligner aligner = new Aligner(translation.kinds());
    for (Aligner.Pair statement : statements) {
      tracer.observer().aligned(statement.pattern(), statement.target());
      tracer.trace(
          () ->
              Doc.of("align: ").term(statement.pattern()).text(" with ").term(statement.target()));
      if (!aligner.unify(statement.pattern(), statement.target())) {
        if (explanation != null) {
          explanation.unaligned(statement, aligner.firstClash());
        }
        return null;
      }
    }
    return aligner;
  }

  private Outcome search(Aligner aligner, List<Node> premises, Sink sink) {
    List<Aligner.Pair> pairs = aligner.pairs();
    NormalFormReader reader = translation.reader();
    SpelledValues spelled = new SpelledValues(translation.evaluator(), pairs);
    spelled.settleTypes();
    List<Equation> equations = new ArrayList<>();
    List<Node> shown = new ArrayList<>();
    for (Aligner.Pair pair : pairs) {
      Equation equation =
          new Equation(reader.read(pair.pattern()), reader.read(pair.target()), equations.size());
      tracer.trace(() -> Doc.of("normalise: " + equation));
      equations.add(equation);
      shown.add(Metas.resolve(pair.target()));
    }
    List<Unknown> unknowns = Problem.unknownsOf(equations);
    HypothesisSupport support = new HypothesisSupport(reader, hypotheses);
    List<List<Problem.Support>> supports = unknowns.isEmpty() ? List.of() : support.of(premises);
    supports.forEach(
        each -> each.forEach(one -> shown.add(HypothesisSupport.fit(one).hypothesis().type())));
    Problem problem =
        new Problem(
            equations,
            unknowns,
            spelled.hints(reader, unknowns),
            supports,
            new FunctionTheory(reader, translation.notations(), support, shown));
    SolutionConsumer consumer =
        new SolutionConsumer(
            aligner, new Instantiation(translation, pairs, spelled), sink, explanation, tracer);
    tracer.enter(Observer.Stage.MATCH);
    Call call = tracer.call();
    Outcome outcome =
        call.has(Call.Flag.PAPER)
            ? consumer.acceptOnly(PaperStrategy.solve(problem))
            : Search.run(problem, call.budget(), tieBreak(problem, support, premises, consumer));
    tracer.observer().solved(problem, outcome);
    tracer.trace(() -> Doc.of("match: " + outcome.verdict()));
    if (outcome.count() == 0 && explanation != null) {
      explanation.unsolved(pairs, outcome, reader, translation.notations());
    }
    return outcome;
  }

  /** Quantified hypotheses do not change the numbers by which scripts name solutions. */
  private Search.Consumer tieBreak(
      Problem problem, HypothesisSupport support, List<Node> premises, Search.Consumer consumer) {
    Call call = tracer.call();
    boolean reorders = call.has(Call.Flag.QUANTIFIED);
    return reorders || call.tactic() == Call.Tactic.INSTANCES
        ? new TieBreak(
            problem, () -> support.quantified(premises), call.budget(), reorders, consumer)
        : consumer;
  }
}
