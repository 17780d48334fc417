package asapply.tactic.invert;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.prove.Attempt;
import asapply.rocq.syntax.TypeKind;
import asapply.rocq.syntax.TypeKinds;
import asapply.tactic.apply.Transporter;
import asapply.tactic.call.Call;
import asapply.tactic.call.Result;
import asapply.tactic.call.Step;
import asapply.tactic.simplify.StatementNormaliser;
import asapply.tactic.solve.Solver;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One round of {@code as_inversion}. The first has the hypothesis as its lemma. Any other gives a
 * solution for each equation on syntax that can be taken further. The client runs the first that
 * Rocq accepts, substitutes, and calls again.
 */
public final class Inversion {
  private final Call call;
  private final TypeKinds kinds;
  private final Kernel kernel;
  private final Transporter transporter;
  private final CaseSplits splits;
  private final Cancellation cancellation;

  public Inversion(Call call, Solver solver, Transporter transporter) {
    this.call = call;
    this.kinds = solver.translation().kinds();
    this.kernel = kinds.kernel();
    this.transporter = transporter;
    this.splits = new CaseSplits(solver, call.targets(), call.has(Call.Flag.CASES));
    this.cancellation = new Cancellation(solver, transporter);
  }

  public Result run() {
    List<List<Step>> solutions = new ArrayList<>();
    for (Call.Lemma lemma : call.lemmas()) {
      if (lemma.term() instanceof Local hypothesis) {
        solutions.add(start(hypothesis));
      }
    }
    for (Local hypothesis : call.targets()) {
      Node equation = kernel.reducer().whnf(hypothesis.type());
      List<Step> steps = equation.isStandard("eq") ? next(hypothesis, equation) : List.of();
      if (!steps.isEmpty()) {
        solutions.add(steps);
      }
    }
    return new Result.Solutions(solutions, false, false);
  }

  /** On an equation that is stuck, {@code inversion} would only rewrite the goal with it. */
  private List<Step> start(Local hypothesis) {
    Node statement = hypothesis.type();
    Node equation = kernel.reducer().whnf(statement);
    if (equation.isStandard("eq")
        && !(CaseSplits.isConstructed(side(equation, 0))
            && CaseSplits.isConstructed(side(equation, 1)))
        && !(equation.args().get(1) instanceof Local || equation.args().get(2) instanceof Local)
        && !next(hypothesis, equation).isEmpty()) {
      return List.of(new Step.Eliminate("pose", hypothesis));
    }
    Step invert = new Step.Eliminate("inversion", hypothesis);
    Node pushed = statement instanceof App ? statement.map(this::pushed) : statement;
    return pushed.equals(statement)
        ? List.of(invert)
        : List.of(new Step.ChangeIn(hypothesis, pushed), invert);
  }

  /** Pushes actions through constructors, which {@code inversion} would do in a worse spelling. */
  private Node pushed(Node term) {
    if (!(term instanceof App app) || !kinds.ofTerm(term).holdsVariables()) {
      return term;
    }
    Node value = kernel.reducer().whnf(term);
    boolean kept =
        CaseSplits.isConstructed(term)
            || kernel.reducer().whnf(app.last()).head().equals(value.head());
    return kept && CaseSplits.isConstructed(value) ? value.map(this::pushed) : term;
  }

  private List<Step> next(Local hypothesis, Node equation) {
    Node left = side(equation, 0);
    Node right = side(equation, 1);
    if (left.isStandard("existT") && right.isStandard("existT")) {
      return unpack(hypothesis, equation, left, right);
    }
    if (!isAboutSyntax(equation)) {
      return List.of();
    }
    if (splits.clash(left, right)) {
      return List.of(new Step.Eliminate("discriminate", hypothesis));
    }
    Node trivial = restate(equation, equation.args().get(1), equation.args().get(1));
    if (transporter.move(hypothesis, equation, trivial).isDone()) {
      return List.of(new Step.Eliminate("clear", hypothesis));
    }
    if (CaseSplits.isConstructed(left) && CaseSplits.isConstructed(right)) {
      return inject(hypothesis, equation);
    }
    Injection.Part whole =
        new Injection.Part(equation.args().get(1), equation.args().get(2), hypothesis);
    Optional<Injection.Part> cancelled = cancellation.undone(whole);
    if (cancelled.isPresent()) {
      return replacing(hypothesis, equation, List.of(cancelled.get()));
    }
    Node normal =
        asVariables(equation).orElseGet(() -> new StatementNormaliser(kinds).plan(equation).get());
    Optional<Node> subject = split(equation);
    if ((exposed(normal) > exposed(equation) || (subject.isEmpty() && split(normal).isPresent()))
        && transporter.move(hypothesis, equation, normal) instanceof Attempt.Done<Node> proof) {
      return List.of(new Step.Replace(hypothesis, normal, proof.value(), List.of(), List.of()));
    }
    Optional<Node> plan = cancellation.plan(whole);
    if (plan.isPresent()) {
      return List.of(
          new Step.Eliminate("assert", plan.get()), new Step.Eliminate("clear", hypothesis));
    }
    return subject.stream().<Step>map(term -> new Step.Eliminate("destruct", term)).toList();
  }

  /** An equation on numbers counts only if it applies a primitive, such as a lifted renaming. */
  private boolean isAboutSyntax(Node equation) {
    TypeKind kind = kinds.of(equation.args().get(0));
    return !kind.function()
        && (kind.holdsVariables() || (kind.isIndex() && hasPrimitive(equation, new HashSet<>())));
  }

  /** Looks into the body of each local definition, once. */
  private boolean hasPrimitive(Node term, Set<Local> seen) {
    return term.contains(
        part -> {
          Node body = part instanceof Local local && seen.add(local) ? local.body() : null;
          return body != null
              ? hasPrimitive(body, seen)
              : part instanceof Leaf.Global && kinds.roles().unfolds(part);
        });
  }

  /** The equation with its stuck side written as a variable, if it is one. */
  private Optional<Node> asVariables(Node equation) {
    boolean onLeft = CaseSplits.isConstructed(side(equation, 0));
    Node known = side(equation, onLeft ? 0 : 1);
    return Optional.of(equation.args().get(onLeft ? 2 : 1))
        .filter(stuck -> CaseSplits.isConstructed(known))
        .flatMap(splits::asVariable)
        .map(variable -> restate(equation, onLeft ? known : variable, onLeft ? variable : known));
  }

  /** How many sides are a variable or have a constructor. */
  private int exposed(Node equation) {
    int count = 0;
    for (int i = 0; i < 2; i++) {
      boolean variable = equation.args().get(i + 1) instanceof Local;
      count += variable || CaseSplits.isConstructed(side(equation, i)) ? 1 : 0;
    }
    return count;
  }

  private Optional<Node> split(Node equation) {
    for (int i = 0; i < 2; i++) {
      if (CaseSplits.isConstructed(side(equation, i))) {
        return splits.find(equation.args().get(2 - i), side(equation, i));
      }
    }
    return Optional.empty();
  }

  /** A judgement that has its scope as an index gives equations between dependent pairs. */
  private List<Step> unpack(Local hypothesis, Node equation, Node left, Node right) {
    return new Injection(kernel)
            .unpacked(new Injection.Part(left, right, hypothesis))
            .filter(part -> holdsSyntax(part.left()) || !kinds.isIndex(left.args().get(0)))
            .stream()
            .<Step>map(
                part -> {
                  Node type = kernel.reducer().core(left.args().get(1).apply(left.args().get(2)));
                  Node unpacked = equation.head().apply(type, part.left(), part.right());
                  return new Step.Replace(hypothesis, unpacked, part.proof(), List.of(), List.of());
                })
            .toList();
  }

  private boolean holdsSyntax(Node term) {
    return term.isStandard("existT")
        ? holdsSyntax(term.args().get(3))
        : !kinds.ofTerm(term).isOther();
  }

  private List<Step> inject(Local hypothesis, Node equation) {
    Injection injection = new Injection(kernel);
    if (!injection.isInjective(side(equation, 0))) {
      return List.of(new Step.Eliminate("injection", hypothesis));
    }
    List<Injection.Part> parts =
        injection.parts(new Injection.Part(side(equation, 0), side(equation, 1), hypothesis));
    return replacing(hypothesis, equation, parts);
  }

  private List<Step> replacing(Local hypothesis, Node equation, List<Injection.Part> parts) {
    List<Step> steps = new ArrayList<>();
    for (Injection.Part part : parts) {
      Node statement = equation.head().apply(kernel.typeOf(part.left()), part.left(), part.right());
      Node typed = new Bind(false, "E", statement, new Leaf.Rel(1)).apply(part.proof());
      steps.add(new Step.Eliminate("pose", typed));
    }
    steps.add(new Step.Eliminate("clear", hypothesis));
    return steps;
  }

  private Node side(Node equation, int position) {
    return kernel.reducer().whnf(equation.args().get(position + 1));
  }

  private static Node restate(Node equation, Node left, Node right) {
    return equation.head().apply(equation.args().get(0), left, right);
  }
}
