package asapply.tactic.cases;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Match;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import asapply.rocq.prove.Equalities;
import asapply.rocq.syntax.TypeKinds;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The steps that follow the shape of a goal. */
public final class GoalSteps {
  private final Kernel kernel;
  private final StandardLemmas library;
  private final Equalities equalities;
  private final Blockers blockers;

  public GoalSteps(TypeKinds kinds) {
    this.kernel = kinds.kernel();
    this.library = new StandardLemmas(kernel);
    this.equalities = new Equalities(kernel);
    this.blockers = new Blockers(kinds);
  }

  /** The cases of the first term that the goal waits for. */
  public Optional<Inference> split(Sequent sequent) {
    Eliminations eliminations = new Eliminations(kernel, library);
    for (Node blocker : blockers.in(sequent.goal())) {
      if (blocker instanceof Local variable && sequent.canReplace(variable)) {
        return Optional.of(eliminations.split(sequent, variable, false));
      }
      if (!(blocker instanceof Local) && !blocker.hasMetas()) {
        return Optional.of(eliminations.splitTerm(sequent, blocker, blockers::expose));
      }
    }
    return Optional.empty();
  }

  /** The ways to let the goal compute, by a law or by proving the value of a stuck term. */
  public List<Inference> evaluations(Node goal) {
    List<Inference> found = new ArrayList<>();
    for (Node part : parts(goal)) {
      Optional<Node> law = new MappedLookups(kernel, library).law(part);
      if (law.isPresent()) {
        Node value = Terms.reduced(kernel.typeOf(law.get()).args().get(2));
        Node rest = Terms.replace(blockers.expose(goal), part, value);
        return List.of(Inference.by(replacement(goal, part, value).apply(law.get()), rest));
      }
      if (found.isEmpty()
          && part.head() instanceof Match
          && blockers.of(part).orElse(part) instanceof App stuck
          && !stuck.equals(part)) {
        for (Node constructor : kernel.constructors(kernel.typeOf(stuck))) {
          List<Meta> fields = new ArrayList<>();
          kernel.open(kernel.typeOf(constructor), fields);
          found.add(replace(goal, stuck, constructor.apply(fields)));
        }
      }
    }
    return found.size() <= 3 ? found : List.of();
  }

  /** The subterms that an equation could rewrite. */
  public List<Node> parts(Node goal) {
    List<Node> parts = new ArrayList<>();
    if (kernel.typer().isProposition(goal)) {
      Node exposed = blockers.expose(goal);
      Blockers.forEachPart(exposed, parts::add);
      parts.remove(exposed);
    }
    return parts.stream().distinct().toList();
  }

  /** From {@code part = value} and the goal with the value. */
  public Inference replace(Node goal, Node part, Node value) {
    Node rest = Terms.replace(blockers.expose(goal), part, value);
    return Inference.by(replacement(goal, part, value), equalities.statement(part, value), rest);
  }

  private Node replacement(Node goal, Node part, Node value) {
    Local hole = Local.fresh("y", kernel.typeOf(part));
    Node motive = Bind.fun(hole, Terms.replace(blockers.expose(goal), part, hole));
    return library.lemma("replace").apply(hole.type(), motive, part, value);
  }

  public Node expose(Node term) {
    return blockers.expose(term);
  }

  /** From the equation or the equivalence with its sides exchanged. */
  public Optional<Inference> symmetry(Node goal) {
    Node written = kernel.reducer().core(goal);
    List<Node> args = written.args();
    if (written.isStandard("iff") && args.size() == 2) {
      Node lemma = library.global("Coq.Init.Logic.iff_sym").apply(args.get(1), args.get(0));
      return Optional.of(Inference.by(lemma, library.iff(args.get(1), args.get(0))));
    }
    return written.isStandard("eq") && args.size() == 3
        ? Optional.of(
            Inference.by(
                kernel.law("sym").apply(args.get(0), args.get(2), args.get(1)),
                equalities.statement(args.get(2), args.get(1))))
        : Optional.empty();
  }

  /** From {@code left <-> middle} and {@code middle <-> right}. */
  public Inference through(Node left, Node middle, Node right) {
    Node lemma = library.lemma("iff_trans").apply(left, middle, right);
    return Inference.by(lemma, library.iff(left, middle), library.iff(middle, right));
  }

  /** Adds a statement, which has this proof, as a hypothesis. */
  public Inference assume(Node goal, Node statement, Node proof, List<Local> settled) {
    Meta rest = Meta.hole("", Eliminations.implies(statement, goal));
    Node whole = library.lemma("cut").apply(statement, goal, proof, rest);
    Opening opening = new Opening(0, List.of(), List.of(), settled);
    return new Inference(whole, List.of(rest), List.of(opening), Inference.Tactic.REFINE);
  }

  /** Reduces an equation or an equivalence to those between the parts that differ. */
  public Optional<Inference> congruence(Node goal) {
    Node written = kernel.reducer().core(goal);
    if (written.isStandard("iff") && written.args().size() == 2) {
      return equivalence(written.args().get(0), written.args().get(1));
    }
    Node equation = kernel.reducer().whnf(written);
    if (!equation.isStandard("eq")) {
      return Optional.empty();
    }
    return equation(
        blockers.expose(equation.args().get(1)), blockers.expose(equation.args().get(2)));
  }

  /** Whether its congruence takes a constructor or a connective off both sides. */
  public boolean isBetweenConstructors(Node goal) {
    Node statement = kernel.reducer().whnf(goal);
    return !statement.isStandard("eq")
        || Blockers.isConstructed(blockers.expose(statement.args().get(1)));
  }

  private Optional<Inference> equation(Node left, Node right) {
    if (left.args().isEmpty()
        || left.head() instanceof Meta
        || left.args().size() != right.args().size()
        || !left.head().equals(right.head())) {
      return Optional.empty();
    }
    List<Integer> places = new ArrayList<>();
    Node type = kernel.typeOf(left.head());
    for (int i = 0; i < left.args().size(); i++) {
      Bind product = kernel.typer().product(type);
      if (!kernel.convertible(left.args().get(i), right.args().get(i))) {
        if (product.dependent()) {
          return Optional.empty();
        }
        places.add(i);
      }
      type = product.open(left.args().get(i));
    }
    List<Node> args = new ArrayList<>(left.args());
    if (places.size() > 3) {
      places.subList(0, 3).forEach(i -> args.set(i, right.args().get(i)));
      Node middle = left.head().apply(args);
      Node lemma = kernel.law("trans").apply(type, left, middle, right);
      return Optional.of(
          Inference.by(
              lemma, equalities.statement(left, middle), equalities.statement(middle, right)));
    }
    List<Local> holes = new ArrayList<>();
    List<Meta> premises = new ArrayList<>();
    List<Node> front = new ArrayList<>(List.of(type));
    List<Node> back = new ArrayList<>();
    for (int i : places) {
      Local hole = Local.fresh("y", kernel.typeOf(args.get(i)));
      Meta premise = Meta.hole("", equalities.statement(args.get(i), right.args().get(i)));
      front.add(hole.type());
      back.addAll(List.of(args.get(i), right.args().get(i), premise));
      holes.add(hole);
      premises.add(premise);
      args.set(i, hole);
    }
    front.add(Bind.fun(holes, left.head().apply(args)));
    List<Opening> openings = premises.stream().map(each -> Opening.NONE).toList();
    return places.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Inference(
                kernel.law("congr" + places.size()).apply(front).apply(back),
                premises,
                openings,
                Inference.Tactic.REFINE));
  }

  private Optional<Inference> equivalence(Node left, Node right) {
    Node a = kernel.reducer().whnf(left);
    Node b = kernel.reducer().whnf(right);
    if (a instanceof Bind x && b instanceof Bind y) {
      return !x.dependent() && !y.dependent() && kernel.typer().isProposition(x.domain())
          ? Optional.of(
              binary("iff_implies", List.of(x.domain(), x.body()), List.of(y.domain(), y.body())))
          : quantified("iff_forall", function(x), function(y));
    }
    if (!a.head().equals(b.head()) || a.args().size() != b.args().size()) {
      return Optional.empty();
    }
    if (a.isStandard("and") || a.isStandard("or")) {
      return Optional.of(binary(a.isStandard("or") ? "iff_or" : "iff_and", a.args(), b.args()));
    }
    if (a.isStandard("ex2") && kernel.convertible(a.args().get(0), b.args().get(0))) {
      Node lemma = library.lemma("iff_exists2").apply(a.args()).apply(b.args().subList(1, 3));
      return Optional.of(
          Inference.by(
              lemma, Terms.reduced(kernel.typer().product(kernel.typeOf(lemma)).domain())));
    }
    if (a.isStandard("ex")) {
      return quantified("iff_exists", a.args().get(1), b.args().get(1));
    }
    return Optional.of(
        Inference.by(library.lemma("iff_of_eq").apply(a, b), equalities.statement(a, b)));
  }

  private static Node function(Bind product) {
    return new Bind(false, product.name(), product.domain(), product.body());
  }

  private Inference binary(String lemma, List<Node> left, List<Node> right) {
    return Inference.by(
        library.lemma(lemma).apply(left).apply(right),
        library.iff(left.get(0), right.get(0)),
        library.iff(left.get(1), right.get(1)));
  }

  private Optional<Inference> quantified(String lemma, Node left, Node right) {
    Node domain = kernel.typer().product(kernel.typeOf(left)).domain();
    if (!kernel.convertible(domain, kernel.typer().product(kernel.typeOf(right)).domain())) {
      return Optional.empty();
    }
    Local variable = Local.fresh(left instanceof Bind bind ? bind.name() : "x", domain);
    Node each = library.iff(Binders.beta(left, variable), Binders.beta(right, variable));
    return Optional.of(
        Inference.by(library.lemma(lemma).apply(domain, left, right), Bind.forall(variable, each)));
  }
}
