package asapply.tactic.cases;

import asapply.limits.Limits;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Match;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Reducer;
import asapply.rocq.kernel.Symbol;
import asapply.rocq.prove.Equalities;
import asapply.rocq.syntax.TypeKinds;
import asapply.tactic.apply.Transporter;
import asapply.tactic.cases.Eliminations.Fact;
import asapply.tactic.cases.Inference.Tactic;
import asapply.tactic.invert.Cancellation;
import asapply.tactic.invert.CaseSplits;
import asapply.tactic.invert.Injection;
import asapply.tactic.solve.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Says what can be made of the hypotheses of a goal. No such step loses a proof. */
public final class HypothesisSteps {

  /** How soon a step is taken. */
  public enum Urgency {
    /** It closes the goal. */
    CLOSING,
    /** It takes a hypothesis apart, into one case. */
    PLAIN,
    /** It makes several cases, each with a smaller hypothesis. */
    BRANCHING,
    /** It inverts a lookup or follows a computation, which may go on for long. */
    UNFOLDING,
    /** It may well be of no use. */
    OPTIONAL
  }

  /** A step, and how soon it is taken. */
  public record Analysis(Urgency urgency, Inference inference) {}

  /** What a statement allows, wherever it stands. */
  private record Plan(Urgency urgency, Function<Sequent, Optional<Inference>> step) {}

  private final Solver solver;
  private final TypeKinds kinds;
  private final Kernel kernel;
  private final StandardLemmas library;
  private final Equalities equalities;
  private final Eliminations eliminations;
  private final Blockers blockers;
  private final Injection injection;
  private final Cancellation cancellation;
  private final Map<Local, List<Plan>> plans = new HashMap<>();

  public HypothesisSteps(Solver solver, Transporter transporter) {
    this.cancellation = new Cancellation(solver, transporter);
    this.solver = solver;
    this.kinds = solver.translation().kinds();
    this.kernel = kinds.kernel();
    this.library = new StandardLemmas(kernel);
    this.equalities = new Equalities(kernel);
    this.eliminations = new Eliminations(kernel, library);
    this.blockers = new Blockers(kinds);
    this.injection = new Injection(kernel);
  }

  /** The most urgent step, or else all the optional ones. */
  public List<Analysis> of(Sequent sequent) {
    List<Plan> all = new ArrayList<>();
    for (Local hypothesis : sequent.hypotheses()) {
      if (!sequent.settled().contains(hypothesis) && !hypothesis.type().hasMetas()) {
        all.addAll(plans.computeIfAbsent(hypothesis, this::plans));
      }
    }
    all.sort(Comparator.comparing(Plan::urgency));
    List<Analysis> found = new ArrayList<>();
    boolean proposition = all.isEmpty() || kernel.typer().isProposition(sequent.goal());
    for (Plan plan : all) {
      Optional<Inference> step = proposition ? plan.step().apply(sequent) : Optional.empty();
      step.ifPresent(inference -> found.add(new Analysis(plan.urgency(), inference)));
      if (step.isPresent() && plan.urgency() != Urgency.OPTIONAL) {
        break;
      }
    }
    return found;
  }

  private List<Plan> plans(Local hypothesis) {
    List<Plan> found = new ArrayList<>();
    Node written = kernel.reducer().core(hypothesis.type());
    if (written instanceof Bind || hypothesis.body() != null || written.isStandard("iff")) {
      return found;
    }
    boolean proposition = kernel.typer().isProposition(written);
    Node statement = kernel.reducer().whnf(written);
    if (statement.isStandard("eq")) {
      equation(hypothesis, statement, found);
    } else if (isOpened(statement, proposition)) {
      int cases = kernel.constructors(statement).size();
      boolean kept = !written.equals(statement) || !isStandard(statement);
      Urgency urgency =
          cases == 0 ? Urgency.CLOSING : cases == 1 ? Urgency.PLAIN : Urgency.BRANCHING;
      found.add(new Plan(urgency, sequent -> split(sequent, hypothesis, kept)));
    } else if (proposition) {
      if (statement.hasHead(Symbol.Nature.INDUCTIVE)) {
        judgement(hypothesis, statement, found);
      }
      stuck(hypothesis, statement.head() instanceof Match ? List.of(written) : List.of(), found);
    }
    return found;
  }

  /** The fields of a record are usable as it stands, unless one depends on another. */
  private boolean isOpened(Node statement, boolean proposition) {
    if (!kernel.typer().isConnective(statement)) {
      return false;
    }
    List<Node> rules = kernel.constructors(statement);
    if (!proposition) {
      return statement.isStandard("sumbool")
          || statement.isStandard("sumor")
          || statement.isStandard("sig");
    }
    return rules.size() != 1
        || isStandard(statement)
        || (kernel.typeOf(rules.get(0)) instanceof Bind first && first.dependent());
  }

  private static boolean isStandard(Node statement) {
    Symbol head = statement.symbol();
    return head != null && head.isStandard(head.label());
  }

  private Optional<Inference> split(Sequent sequent, Node term, boolean kept) {
    if (term instanceof Local variable && variable.body() == null) {
      return Optional.of(sequent)
          .filter(each -> each.canReplace(variable))
          .map(each -> eliminations.split(each, variable, kept));
    }
    return Optional.of(eliminations.splitTerm(sequent, term, blockers::expose));
  }

  private void equation(Local hypothesis, Node equation, List<Plan> found) {
    Node left = equation.args().get(1);
    Node right = equation.args().get(2);
    if (kernel.convertible(left, right)) {
      found.add(replacing(hypothesis, List.of()));
      return;
    }
    Node a = blockers.expose(left);
    Node b = blockers.expose(right);
    if (Blockers.isConstructed(a) && Blockers.isConstructed(b)) {
      constructors(hypothesis, a, b, found);
      return;
    }
    cancellation
        .undone(new Injection.Part(left, right, hypothesis))
        .ifPresent(
            part ->
                found.add(
                    replacing(
                        hypothesis,
                        List.of(fact(part, Tactic.of("now as_inversion %", hypothesis))))));
    boolean leftFirst = !(b instanceof Local) || a instanceof Local;
    for (boolean onLeft : List.of(leftFirst, !leftFirst)) {
      if ((onLeft ? a : b) instanceof Local variable && !kinds.isType(variable)) {
        Node other = onLeft ? right : left;
        found.add(
            new Plan(
                Urgency.PLAIN,
                sequent -> eliminations.substitute(sequent, hypothesis, variable, other, onLeft)));
      }
    }
    if (Blockers.isConstructed(a) || Blockers.isConstructed(b)) {
      boolean onLeft = Blockers.isConstructed(b);
      value(hypothesis, onLeft ? a : b, onLeft ? b : a, onLeft, found);
    }
    stuck(
        hypothesis,
        Blockers.isConstructed(a) || Blockers.isConstructed(b) ? List.of(a, b) : List.of(),
        found);
  }

  private void constructors(Local hypothesis, Node left, Node right, List<Plan> found) {
    Optional<Injection.Part> unpacked =
        injection.unpacked(new Injection.Part(left, right, hypothesis));
    if (unpacked.isPresent()) {
      found.add(
          replacing(
              hypothesis,
              List.of(fact(unpacked.get(), Tactic.of("exact %", unpacked.get().proof())))));
      return;
    }
    List<Injection.Part> parts = injection.parts(new Injection.Part(left, right, hypothesis));
    for (Injection.Part part : parts) {
      Node a = kernel.reducer().whnf(part.left());
      Node b = kernel.reducer().whnf(part.right());
      if (Blockers.isConstructed(a)
          && Blockers.isConstructed(b)
          && !a.head().equals(b.head())
          && injection.isData(a)) {
        Function<Sequent, Inference> absurd =
            sequent -> eliminations.absurd(sequent.goal(), hypothesis, a, b, part.proof());
        found.add(new Plan(Urgency.CLOSING, absurd.andThen(Optional::of)));
        return;
      }
    }
    if (injection.isInjective(left) && left.head().equals(right.head())) {
      Tactic by = Tactic.of("now injection %", hypothesis);
      found.add(replacing(hypothesis, parts.stream().map(part -> fact(part, by)).toList()));
    }
  }

  /** The hypothesis says that a stuck term has a constructor. */
  private void value(Local hypothesis, Node stuck, Node value, boolean onLeft, List<Plan> found) {
    Node proof = onLeft ? hypothesis : equalities.sym(value, stuck, hypothesis);
    Optional<Node> law = new MappedLookups(kernel, library).law(stuck);
    if (law.isPresent()) {
      Node analysis = Terms.reduced(kernel.typeOf(law.get()).args().get(2));
      Node back = equalities.sym(stuck, analysis, law.get());
      found.add(replacing(hypothesis, List.of(through(analysis, stuck, value, back, proof))));
      return;
    }
    found.add(
        new Plan(Urgency.PLAIN, sequent -> compared(sequent, hypothesis, stuck, value, proof)));
    if (kinds.ofTerm(stuck).holdsVariables() && !(stuck instanceof Local)) {
      for (Urgency urgency : List.of(Urgency.UNFOLDING, Urgency.OPTIONAL)) {
        found.add(
            new Plan(
                urgency,
                sequent ->
                    new CaseSplits(solver, sequent.hypotheses(), urgency == Urgency.OPTIONAL)
                        .find(stuck, value)
                        .flatMap(subject -> split(sequent, subject, false))));
      }
    }
  }

  /** Two values of one term are equal. */
  private Optional<Inference> compared(
      Sequent sequent, Local hypothesis, Node stuck, Node value, Node proof) {
    for (Local other : sequent.hypotheses()) {
      Node equation = kernel.reducer().core(other.type());
      if (!other.equals(hypothesis) && equation.isStandard("eq") && !equation.hasMetas()) {
        Node second = blockers.expose(equation.args().get(2));
        if (Blockers.isConstructed(second)
            && blockers.expose(equation.args().get(1)).equals(stuck)) {
          Fact fact = through(second, stuck, value, equalities.sym(stuck, second, other), proof);
          return Optional.of(eliminations.replace(sequent, hypothesis, List.of(fact)));
        }
      }
    }
    return Optional.empty();
  }

  private Fact through(Node a, Node b, Node c, Node first, Node second) {
    Node proof = kernel.law("trans").apply(kernel.typeOf(a), a, b, c, first, second);
    return fact(new Injection.Part(a, c, proof), Tactic.of("exact %", proof));
  }

  private Fact fact(Injection.Part part, Tactic by) {
    return new Fact(equalities.statement(part.left(), part.right()), part.proof(), by);
  }

  private Plan replacing(Local hypothesis, List<Fact> facts) {
    return new Plan(
        Urgency.PLAIN, sequent -> Optional.of(eliminations.replace(sequent, hypothesis, facts)));
  }

  /** A split is sure to help if the statement says what the stuck term computes. */
  private void stuck(Local hypothesis, List<Node> computed, List<Plan> found) {
    List<Node> decisive = new ArrayList<>();
    computed.forEach(each -> blockers.of(blockers.expose(each)).ifPresent(decisive::add));
    for (Node blocker : blockers.in(hypothesis.type())) {
      boolean sure =
          decisive.contains(blocker) && kernel.constructors(kernel.typeOf(blocker)).size() <= 3;
      Urgency urgency = sure ? Urgency.UNFOLDING : Urgency.OPTIONAL;
      found.add(new Plan(urgency, sequent -> split(sequent, blocker, false)));
    }
  }

  /**
   * A judgement is inverted at an argument that has a constructor here and in each of its rules.
   */
  private void judgement(Local hypothesis, Node statement, List<Plan> found) {
    List<Node> indices = Reducer.fields(statement).stream().map(kernel.reducer()::whnf).toList();
    if (indices.stream().noneMatch(Blockers::isConstructed)) {
      return;
    }
    boolean[] always = new boolean[indices.size()];
    Arrays.fill(always, true);
    int fitting = 0;
    for (Node rule : kernel.constructors(statement)) {
      List<Node> concluded = Reducer.fields(kernel.open(kernel.typeOf(rule), new ArrayList<>()));
      boolean fits = true;
      for (int i = 0; i < indices.size(); i++) {
        Node value = kernel.reducer().whnf(concluded.get(i));
        boolean both = Blockers.isConstructed(value) && Blockers.isConstructed(indices.get(i));
        always[i] &= both;
        fits &= !both || value.head().equals(indices.get(i).head());
      }
      fitting += fits ? 1 : 0;
    }
    boolean directed = false;
    for (boolean each : always) {
      directed |= each;
    }
    boolean lookup =
        statement.args().stream().anyMatch(blockers::isIndex)
            && kernel.constructors(statement).size() <= Limits.LOOKUP_RULES;
    if (directed || fitting == 0) {
      Urgency urgency =
          fitting == 0 ? Urgency.BRANCHING : lookup ? Urgency.UNFOLDING : Urgency.OPTIONAL;
      found.add(new Plan(urgency, sequent -> eliminations.invert(sequent, hypothesis, !lookup)));
    }
  }
}
