package asapply.tactic.apply;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.prove.Attempt;
import asapply.rocq.syntax.TypeKinds;
import asapply.tactic.align.Aligner;
import asapply.tactic.align.Aligner.Deferred;
import asapply.tactic.align.Aligner.Pair;
import asapply.tactic.call.Call;
import asapply.tactic.call.Call.Lemma;
import asapply.tactic.call.Snapshot;
import asapply.tactic.call.Step;
import asapply.tactic.explain.TacticFailure;
import asapply.tactic.solve.Solver;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Enumerates the ways to apply a lemma to the goal or to a hypothesis. */
public final class Apply {
  private final Solver solver;
  private final Transporter transporter;
  private final TypeKinds kinds;
  private final Kernel kernel;
  private final SolutionStream stream;
  private final boolean determined;

  /** If it is {@code determined}, a solution may need no new evar. */
  public Apply(Solver solver, Transporter transporter, SolutionStream stream, boolean determined) {
    this.solver = solver;
    this.transporter = transporter;
    this.kinds = solver.translation().kinds();
    this.kernel = kinds.kernel();
    this.stream = stream;
    this.determined = determined;
  }

  /** Makes the last step from the arguments whose types are still to be rewritten. */
  public interface LastStep {
    Attempt<Step> make(Bindings bindings, List<Deferred> deferred, Snapshot snapshot);
  }

  public void backward(Lemma lemma, Node goal) {
    backward(lemma, goal, reading -> true);
  }

  /** Takes only the readings that leave no goal. */
  void closing(Lemma lemma, Node goal) {
    backward(lemma, goal, reading -> reading.premises().isEmpty());
  }

  private void backward(Lemma lemma, Node goal, Predicate<Clause> wanted) {
    if (stream.nextLemma()) {
      Readings readings = Readings.backward(kernel, Clause.of(kernel, lemma), goal);
      for (Clause next = readings.next();
          next != null && stream.nextReading();
          next = readings.next()) {
        if (wanted.test(next)) {
          backward(next, lemma.bindings(), goal);
        }
      }
    }
  }

  /** Like {@code exact}, it may coerce the term. */
  public void exact(Lemma lemma, Node goal) {
    if (stream.nextLemma()) {
      Node proof = Coercions.towards(kinds, lemma.term(), goal);
      Node type = proof.equals(lemma.term()) ? lemma.type() : kernel.typeOf(proof);
      backward(Clause.of(kernel, proof, type), List.of(), goal);
    }
  }

  /** Takes the lemma as it stands, with no product applied. */
  void exactly(Node proof, Node type, Node goal) {
    if (stream.nextLemma()) {
      backward(Clause.of(kernel, proof, type), List.of(), goal);
    }
  }

  private void backward(Clause clause, List<Call.Binding> given, Node goal) {
    read(
        clause,
        () -> Bindings.of(kinds, clause, given),
        new Pair(clause.conclusion(), goal, null),
        (bindings, deferred, snapshot) ->
            new Retyping(transporter)
                .conclude(clause, goal, deferred, () -> bindings.fill(transporter))
                .map(
                    proof ->
                        new Step.Refine(
                            snapshot.of(proof),
                            snapshot.open(clause.premises()),
                            snapshot.open(clause.variables()))));
  }

  /** Like {@code apply … in}, tries the premises from the last to the first. */
  public void forward(Lemma lemma, Local hypothesis) {
    if (!stream.nextLemma()) {
      return;
    }
    Set<Meta> tried = new HashSet<>();
    Readings readings = Readings.forward(kernel, Clause.of(kernel, lemma));
    for (Clause next = readings.next();
        next != null && stream.nextReading();
        next = readings.next()) {
      boolean bound;
      try (var trial = kernel.metas().trial()) {
        bound = stream.valueOf(Bindings.of(kinds, next, lemma.bindings())).isPresent();
      }
      for (int i = next.premises().size() - 1; bound && i >= 0; i--) {
        if (tried.add(next.premises().get(i))) {
          forward(next, lemma.bindings(), next.premises().get(i), hypothesis);
        }
      }
    }
    if (tried.isEmpty()) {
      stream.fail(TacticFailure.Plain.NO_PREMISE);
    }
  }

  /** The hypothesis is taken as it is, and then applied to one more argument at a time. */
  private void forward(Clause clause, List<Call.Binding> given, Meta premise, Local hypothesis) {
    Clause fact = new Clause(hypothesis, hypothesis.type(), List.of(), List.of());
    while (true) {
      Clause used = fact;
      Clause whole = clause.joinedWith(fact);
      read(
          whole,
          () -> Bindings.of(kinds, clause, given).then(b -> b.reserve(premise, used.premises())),
          new Pair(premise.type(), used.conclusion(), null),
          (bindings, deferred, snapshot) ->
              new Retyping(transporter)
                  .assume(used, premise, deferred)
                  .then(proof -> bindings.fill(transporter))
                  .map(
                      filled ->
                          new Step.Replace(
                              hypothesis,
                              snapshot.of(whole.conclusion()),
                              snapshot.of(whole.proof()),
                              snapshot.open(whole.premises()),
                              snapshot.open(whole.variables()))));
      Bind product = kernel.typer().asProduct(fact.conclusion());
      if (product == null || !stream.nextReading()) {
        return;
      }
      fact = fact.apply(product);
    }
  }

  /** Searches a reading, and then the unfoldings of a judgement that is a definition. */
  private void read(Clause clause, Supplier<Attempt<Bindings>> bind, Pair main, LastStep last) {
    Solver.Matches<Candidate> found;
    Optional<Pair> unfolded;
    try (var trial = kernel.metas().trial()) {
      Optional<Bindings> bindings = stream.valueOf(bind.get());
      if (bindings.isEmpty() || !stream.admit(bindings.get().open())) {
        return;
      }
      found = search(clause, bindings.get(), List.of(main), last, () -> false);
      unfolded = unfolded(main);
    }
    stream.merge(found);
    if (unfolded.isPresent() && stream.nextReading()) {
      read(clause, bind, unfolded.get(), last);
    }
  }

  /** A definition need not be injective, so its arguments may differ where its bodies agree. */
  private Optional<Pair> unfolded(Pair pair) {
    List<Node> sides =
        List.of(kernel.reducer().core(pair.pattern()), kernel.reducer().core(pair.target()));
    for (boolean met = false; sides != null && !met; ) {
      met = sides.get(0).head().equals(sides.get(1).head());
      sides = kernel.reducer().unfoldEither(sides.get(0), sides.get(1));
    }
    try (var trial = kernel.metas().trial()) {
      Aligner aligner = new Aligner(kinds);
      if (sides == null
          || !aligner.unify(pair.pattern(), pair.target())
          || aligner.pairs().isEmpty()) {
        return Optional.empty();
      }
    }
    return Optional.of(new Pair(Metas.resolve(sides.get(0)), Metas.resolve(sides.get(1)), null));
  }

  /** Adds the solutions of a problem that has one reading. Its last statement is the main one. */
  public void solve(
      Clause clause, Bindings bindings, List<Pair> own, LastStep last, BooleanSupplier givesUp) {
    stream.merge(search(clause, bindings, own, last, givesUp));
  }

  private Solver.Matches<Candidate> search(
      Clause clause, Bindings bindings, List<Pair> own, LastStep last, BooleanSupplier givesUp) {
    List<Pair> statements = bindings.statements();
    statements.addAll(own);
    return solver.solve(
        statements,
        bindings.open(),
        solution -> {
          Solver.Found found = solution.settled(kernel);
          List<Meta> promised = found.deferred().stream().map(Deferred::hole).toList();
          Optional<Meta> missing =
              determined ? clause.undetermined(kernel, promised) : Optional.empty();
          Snapshot snapshot = new Snapshot();
          return missing.isPresent()
              ? new TacticFailure.Undetermined(missing.get()).attempt()
              : last.make(bindings, found.deferred(), snapshot)
                  .map(step -> stream.appraiser().candidate(clause, found, step, snapshot));
        },
        candidates -> stream.isFilledBy(candidates) || givesUp.getAsBoolean());
  }
}
