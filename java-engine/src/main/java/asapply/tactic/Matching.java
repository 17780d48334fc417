package asapply.tactic;

import asapply.calculus.Expr;
import asapply.calculus.Subst;
import asapply.calculus.Unknown;
import asapply.kernel.Kernel;
import asapply.kernel.Local;
import asapply.kernel.Node;
import asapply.match.Equation;
import asapply.match.Outcome;
import asapply.match.PaperStrategy;
import asapply.match.Problem;
import asapply.match.Search;
import asapply.match.Solution;
import asapply.syntax.Evaluator;
import asapply.tactic.Aligner.Pair;
import asapply.tactic.Observer.Stage;
import asapply.translate.Extras;
import asapply.translate.Reader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matches statements modulo σ, and shows each solution to a sink with the metas instantiated. */
final class Matching {
  /**
   * What the values of the metas do not tell.
   *
   * @param support the hypotheses that match premises
   */
  record Found(List<Local> support, List<Aligner.Deferred> deferred, boolean higherOrder) {}

  /** Receives the solutions. */
  interface Sink {
    /** Returns whether the solution counts. */
    boolean accept(Found found);

    boolean satisfied();
  }

  /** How far apart two scopes may be for a shift between them to be tried. */
  private static final int MAX_SHIFT = 4;

  private final Workspace work;
  private final Kernel kernel;
  private final List<Node> premises;
  private final Sink sink;

  private Matching(Workspace work, List<Node> premises, Sink sink) {
    this.work = work;
    this.kernel = work.kernel;
    this.premises = premises;
    this.sink = sink;
  }

  static Outcome solve(Workspace work, List<Pair> statements, List<Node> premises, Sink sink) {
    int mark = work.kernel.metas().mark();
    Matching matching = new Matching(work, premises, sink);
    Outcome outcome = matching.align(statements);
    work.kernel.metas().undo(mark);
    if (outcome == null) {
      return new Outcome(0, Outcome.End.EXHAUSTED, null);
    }
    // A definition need not be injective, so its arguments may differ where its bodies agree.
    List<Pair> unfolded = hopeless(outcome) ? matching.unfold(statements) : null;
    Outcome second = unfolded == null ? outcome : solve(work, unfolded, premises, sink);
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
        work.kinds.isType(target) ? kernel.reducer().unfoldEither(pattern, target) : null;
    if (next == null) {
      return null;
    }
    List<Pair> unfolded = new ArrayList<>(statements);
    unfolded.set(statements.size() - 1, new Pair(next.get(0), next.get(1), null));
    return unfolded;
  }

  /** Null if the statements differ outside their terms. */
  private @Nullable Outcome align(List<Pair> statements) {
    work.observer.enter(Stage.READ);
    Aligner aligner = new Aligner(work.kinds);
    for (Pair statement : statements) {
      work.trace(
          () ->
              Doc.of("align: ").term(statement.pattern()).text(" with ").term(statement.target()));
      if (!aligner.unify(statement.pattern(), statement.target())) {
        work.explanation.unaligned(statement, aligner.firstClash());
        return null;
      }
    }
    Outcome outcome = search(aligner, work.reader);
    for (Reader reader : hopeless(outcome) ? otherReaders() : List.<Reader>of()) {
      Outcome other = search(aligner, reader);
      if (other.count() > 0) {
        return other;
      }
    }
    Outcome[] guessed = {outcome};
    boolean found =
        hopeless(outcome)
            && Witnesses.any(
                work,
                aligner.pairs(),
                () -> {
                  guessed[0] = search(aligner, work.reader);
                  return guessed[0].count() > 0;
                });
    if (found) {
      return guessed[0];
    }
    Outcome staged = hopeless(outcome) ? Stages.solve(work, aligner, premises, sink) : null;
    return staged != null && staged.count() > 0 ? staged : outcome;
  }

  private List<Reader> otherReaders() {
    List<Reader> readers = new ArrayList<>();
    if (work.evaluator.unfoldedOwn()) {
      // Evaluation may have taken apart on one side what the other can only match whole.
      Evaluator folded = new Evaluator(work.kinds, Evaluator.Depth.PRIMITIVES);
      readers.add(new Reader(folded, Extras.NONE, work.notations));
    }
    if (work.reader.metExtras()) {
      readers.add(new Reader(work.evaluator, Extras.SHIFTS_LAST, work.notations));
      readers.add(new Reader(work.evaluator, Extras.SHIFTS_FIRST, work.notations));
    }
    return readers;
  }

  private Outcome search(Aligner aligner, Reader reader) {
    List<Pair> pairs = aligner.pairs();
    List<Equation> equations = new ArrayList<>();
    for (Pair pair : pairs) {
      Equation equation =
          new Equation(reader.read(pair.pattern()), reader.read(pair.target()), equations.size());
      work.trace(() -> Doc.of("normalise: " + equation));
      equations.add(equation);
    }
    List<Unknown> unknowns = Problem.unknownsOf(equations);
    Suggestions suggestions = new Suggestions(work.evaluator, pairs);
    Problem problem =
        new Problem(
            equations,
            unknowns,
            spelled(suggestions, reader, unknowns),
            unknowns.isEmpty() ? List.of() : Premises.supports(work, reader, premises));
    Consumer consumer = new Consumer(aligner, new Instantiation(work, reader, pairs, suggestions));
    work.observer.enter(Stage.MATCH);
    Outcome outcome =
        work.call.has(Call.Flag.PAPER)
            ? paper(problem, consumer)
            : Search.run(problem, work.call.budget(), consumer);
    work.observer.solved(problem, outcome);
    work.trace(() -> Doc.of("match: " + outcome.verdict()));
    if (outcome.count() == 0) {
      work.explanation.unsolved(pairs, outcome, reader, work.notations);
    }
    return outcome;
  }

  private static Outcome paper(Problem problem, Consumer consumer) {
    PaperStrategy.Result result = PaperStrategy.solve(problem);
    boolean found = result != null && consumer.accept(consumer.complete(result.solution()));
    return new Outcome(found ? 1 : 0, Outcome.End.INCOMPLETE, null);
  }

  private static List<Equation> spelled(
      Suggestions suggestions, Reader reader, List<Unknown> unknowns) {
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
      work.observer.enter(Stage.WRITE);
      int mark = kernel.metas().mark();
      List<Local> support = new ArrayList<>();
      solution.support().forEach(s -> support.add(((Premises.Fit) s.hypothesis()).hypothesis()));
      boolean scoped = instantiation.assign(solution);
      work.trace(
          () ->
              Doc.of("rank: " + solution.values())
                  .text(support.isEmpty() ? "" : ", supported by " + support)
                  .text(scoped ? "" : ", which is ill-scoped"));
      if (!scoped) {
        work.explanation.illScoped();
      }
      boolean accepted =
          scoped && sink.accept(new Found(support, aligner.deferred(), aligner.higherOrder()));
      kernel.metas().undo(mark);
      work.observer.enter(Stage.MATCH);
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
