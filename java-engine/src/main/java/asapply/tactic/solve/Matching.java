package asapply.tactic.solve;

import asapply.calculus.Expr;
import asapply.calculus.Subst;
import asapply.calculus.Unknown;
import asapply.match.Equation;
import asapply.match.Outcome;
import asapply.match.PaperStrategy;
import asapply.match.Problem;
import asapply.match.Search;
import asapply.match.Solution;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.Evaluator;
import asapply.rocq.translate.Extras;
import asapply.rocq.translate.NormalFormReader;
import asapply.tactic.align.Aligner;
import asapply.tactic.align.Aligner.Pair;
import asapply.tactic.call.Call;
import asapply.tactic.call.Doc;
import asapply.tactic.call.Observer.Stage;
import asapply.tactic.solve.Solver.Found;
import asapply.tactic.solve.Solver.Sink;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matches statements modulo σ, and shows each solution to a sink with the metas instantiated. */
final class Matching {

  /** How far apart two scopes may be for a shift between them to be tried. */
  private static final int MAX_SHIFT = 4;

  private final Solver solver;
  private final Kernel kernel;
  private final List<Node> premises;
  private final Sink sink;

  private Matching(Solver solver, List<Node> premises, Sink sink) {
    this.solver = solver;
    this.kernel = solver.translation.kernel();
    this.premises = premises;
    this.sink = sink;
  }

  static Outcome solve(Solver solver, List<Pair> statements, List<Node> premises, Sink sink) {
    int mark = solver.translation.kernel().metas().mark();
    Matching matching = new Matching(solver, premises, sink);
    Outcome outcome = matching.align(statements);
    solver.translation.kernel().metas().undo(mark);
    if (outcome == null) {
      return new Outcome(0, Outcome.End.EXHAUSTED, null);
    }
    // A definition need not be injective, so its arguments may differ where its bodies agree.
    List<Pair> unfolded = hopeless(outcome) ? matching.unfold(statements) : null;
    Outcome second = unfolded == null ? outcome : solve(solver, unfolded, premises, sink);
    return second.count() > 0 ? second : outcome;
  }

  private static boolean hopeless(Outcome outcome) {
    return outcome.count() == 0 && outcome.end() != Outcome.End.OUT_OF_BUDGET;
  }

  private @Nullable List<Pair> unfold(List<Pair> statements) {
    Pair main = statements.get(statements.size() - 1);
    Node pattern = kernel.reducer().core(main.pattern());
    Node target = kernel.reducer().core(main.target());
    List<Node> next =
        solver.translation.kinds().isType(target)
            ? kernel.reducer().unfoldEither(pattern, target)
            : null;
    if (next == null) {
      return null;
    }
    List<Pair> unfolded = new ArrayList<>(statements);
    unfolded.set(statements.size() - 1, new Pair(next.get(0), next.get(1), null));
    return unfolded;
  }

  /** Null if the statements differ outside their terms. */
  private @Nullable Outcome align(List<Pair> statements) {
    solver.tracer.enter(Stage.READ);
    Aligner aligner = new Aligner(solver.translation.kinds());
    for (Pair statement : statements) {
      solver
          .tracer
          .observer()
          .aligned(Metas.resolve(statement.pattern()), Metas.resolve(statement.target()));
      solver.tracer.trace(
          () ->
              Doc.of("align: ").term(statement.pattern()).text(" with ").term(statement.target()));
      if (!aligner.unify(statement.pattern(), statement.target())) {
        solver.explanation.unaligned(statement, aligner.firstClash());
        return null;
      }
    }
    Outcome outcome = search(aligner, solver.translation.reader());
    for (NormalFormReader reader :
        hopeless(outcome) ? otherReaders() : List.<NormalFormReader>of()) {
      Outcome other = search(aligner, reader);
      if (other.count() > 0) {
        return other;
      }
    }
    Outcome[] guessed = {outcome};
    boolean found =
        hopeless(outcome)
            && Witnesses.any(
                solver,
                aligner.pairs(),
                () -> {
                  guessed[0] = search(aligner, solver.translation.reader());
                  return guessed[0].count() > 0;
                });
    if (found) {
      return guessed[0];
    }
    Outcome staged = hopeless(outcome) ? Stages.solve(solver, aligner, premises, sink) : null;
    return staged != null && staged.count() > 0 ? staged : outcome;
  }

  private List<NormalFormReader> otherReaders() {
    List<NormalFormReader> readers = new ArrayList<>();
    if (solver.translation.evaluator().unfoldedOwn()) {
      // Evaluation may have taken apart on one side what the other can only match whole.
      Evaluator folded = new Evaluator(solver.translation.kinds(), Evaluator.Depth.PRIMITIVES);
      readers.add(new NormalFormReader(folded, Extras.NONE, solver.translation.notations()));
    }
    if (solver.translation.reader().metExtras()) {
      readers.add(
          new NormalFormReader(
              solver.translation.evaluator(), Extras.SHIFTS_LAST, solver.translation.notations()));
      readers.add(
          new NormalFormReader(
              solver.translation.evaluator(), Extras.SHIFTS_FIRST, solver.translation.notations()));
    }
    return readers;
  }

  private Outcome search(Aligner aligner, NormalFormReader reader) {
    List<Pair> pairs = aligner.pairs();
    List<Equation> equations = new ArrayList<>();
    for (Pair pair : pairs) {
      Equation equation =
          new Equation(reader.read(pair.pattern()), reader.read(pair.target()), equations.size());
      solver.tracer.trace(() -> Doc.of("normalise: " + equation));
      equations.add(equation);
    }
    List<Unknown> unknowns = Problem.unknownsOf(equations);
    SpelledValues suggestions = new SpelledValues(solver.translation.evaluator(), pairs);
    Problem problem =
        new Problem(
            equations,
            unknowns,
            spelled(suggestions, reader, unknowns),
            unknowns.isEmpty() ? List.of() : HypothesisSupport.supports(solver, reader, premises));
    Consumer consumer =
        new Consumer(aligner, new Instantiation(solver, reader, pairs, suggestions));
    solver.tracer.enter(Stage.MATCH);
    Outcome outcome =
        solver.tracer.call().has(Call.Flag.PAPER)
            ? paper(problem, consumer)
            : Search.run(problem, solver.tracer.call().budget(), consumer);
    solver.tracer.observer().solved(problem, outcome);
    solver.tracer.trace(() -> Doc.of("match: " + outcome.verdict()));
    if (outcome.count() == 0) {
      solver.explanation.unsolved(pairs, outcome, reader, solver.translation.notations());
    }
    return outcome;
  }

  private static Outcome paper(Problem problem, Consumer consumer) {
    PaperStrategy.Result result = PaperStrategy.solve(problem);
    boolean found = result != null && consumer.accept(consumer.complete(result.solution()));
    return new Outcome(found ? 1 : 0, Outcome.End.INCOMPLETE, null);
  }

  private static List<Equation> spelled(
      SpelledValues suggestions, NormalFormReader reader, List<Unknown> unknowns) {
    List<Equation> spelled = new ArrayList<>();
    suggestions
        .all()
        .forEach(
            (meta, terms) -> {
              Expr unknown = reader.read(meta);
              if (unknown.headAtom() instanceof Unknown own && unknowns.contains(own)) {
                spelled.add(new Equation(unknown, reader.read(terms.get(0)), Equation.HINT));
              }
            });
    return spelled;
  }

  private final class Consumer implements Search.Consumer {
    private final Aligner aligner;
    private final Instantiation instantiation;

    Consumer(Aligner aligner, Instantiation instantiation) {
      this.aligner = aligner;
      this.instantiation = instantiation;
    }

    @Override
    public boolean accept(Solution solution) {
      solver.tracer.enter(Stage.WRITE);
      int mark = kernel.metas().mark();
      List<Local> support = new ArrayList<>();
      solution
          .support()
          .forEach(s -> support.add(((HypothesisSupport.Fit) s.hypothesis()).hypothesis()));
      boolean scoped = instantiation.assign(solution);
      solver.tracer.trace(
          () ->
              Doc.of("rank: " + solution.values())
                  .text(support.isEmpty() ? "" : ", supported by " + support)
                  .text(scoped ? "" : ", which is ill-scoped"));
      if (!scoped) {
        solver.explanation.illScoped();
      }
      boolean accepted =
          scoped && sink.accept(new Found(support, aligner.deferred(), aligner.higherOrder()));
      kernel.metas().undo(mark);
      solver.tracer.enter(Stage.MATCH);
      return accepted;
    }

    @Override
    public boolean satisfied() {
      return sink.satisfied();
    }

    /** A free part of a substitution is the identity, or else a shift that its scopes allow. */
    @Override
    public Solution complete(Solution solution) {
      Solution filled = Search.Consumer.super.complete(solution);
      for (int offset = 0; !instantiation.fitsSupport(filled); offset++) {
        if (offset > MAX_SHIFT) {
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
}
