package asapply.rocq.prove;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Match;
import asapply.rocq.kernel.Node;
import asapply.rocq.prove.HeadNormaliser.Reached;
import asapply.rocq.prove.LawInstantiator.Instance;
import asapply.rocq.syntax.Action;
import asapply.rocq.syntax.Numerals;
import asapply.rocq.syntax.Shape;
import asapply.rocq.syntax.TypeKinds;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Proves two terms equal by comparing their head normal forms. */
final class Prover {
  static final Attempt<Proof> CONVERTS = Attempt.of(Proof.CONVERSION);

  private final TypeKinds kinds;
  private final Kernel kernel;
  private final Equalities equalities;
  private final LawInstantiator laws;
  private final HeadNormaliser heads;
  private final IndexCases cases;
  private final LiftLaws lifts;
  private final @Nullable Node extensionality;

  private Transport.@Nullable Agreement agreement;
  private boolean generalising = true;
  private final LinearSums sums;
  private final CountCases counts;
  private final RegisteredSteps registered;
  private final Set<List<Node>> applied = new HashSet<>();
  private final Map<Node, Attempt<Node>> obligations = new HashMap<>();

  /** With the axiom of functional extensionality, it may equate functions. */
  Prover(TypeKinds kinds, @Nullable Node extensionality, LawOracle oracle) {
    this.kinds = kinds;
    this.kernel = kinds.kernel();
    this.equalities = new Equalities(kernel);
    this.laws = new LawInstantiator(kernel, this);
    this.heads = new HeadNormaliser(this, equalities, laws);
    this.sums = new LinearSums(kernel, this);
    this.counts = new CountCases(kernel, this);
    this.registered = new RegisteredSteps(this, oracle);
    this.cases = new IndexCases(kernel, this);
    this.lifts = new LiftLaws(kinds, equalities, laws);
    this.extensionality = extensionality;
  }

  TypeKinds kinds() {
    return kinds;
  }

  Equalities equalities() {
    return equalities;
  }

  LinearSums sums() {
    return sums;
  }

  HeadForm headForm(Node term) {
    return heads.normalise(term).form();
  }

  Prover assuming(Transport.@Nullable Agreement assumed) {
    agreement = assumed;
    return this;
  }

  /** What the agreement, or the case in hand, says of a head normal form. */
  CountCases.@Nullable Fact assumed(Node term) {
    return agreement != null && term instanceof App && term.head().equals(agreement.left())
        ? new CountCases.Fact(
            agreement.right().apply(term.args()), agreement.proof().apply(term.args()))
        : counts.fact(term);
  }

  /** The proof of a rewriting, with its obligations proved. */
  Attempt<Node> discharge(Shape.Rewritten rewritten) {
    Node proof = rewritten.proof();
    for (Local obligation : rewritten.obligations()) {
      Attempt<Node> known = obligations.get(obligation.type());
      if (known == null) {
        known = universally(obligation.type());
        obligations.put(obligation.type(), known);
      }
      if (!(known instanceof Attempt.Done<Node> done)) {
        return known;
      }
      proof = Binders.replace(proof, obligation, done.value());
    }
    return Attempt.of(proof);
  }

  private Attempt<Node> universally(Node statement) {
    List<Local> variables = kernel.typer().telescope(statement);
    List<Node> sides = kernel.typer().result(statement, variables).args();
    return conversion(sides.get(1), sides.get(2))
        .or(() -> equal(sides.get(1), sides.get(2)))
        .map(proof -> Bind.fun(variables, equalities.term(proof, sides.get(1))));
  }

  private Attempt<Proof> conversion(Node left, Node right) {
    return kernel.convertible(left, right) ? CONVERTS : Attempt.unequal();
  }

  Attempt<Proof> equal(Node left, Node right) {
    if (left.equals(right)) {
      return CONVERTS;
    }
    if (kernel.typer().asProduct(kernel.typeOf(left)) != null) {
      boolean entries = heads.isEntry(left) || heads.isEntry(right);
      return entries
          ? normalised(left, right).or(() -> functions(left, right))
          : functions(left, right);
    }
    // Large numbers are atoms of the normal forms, however they are computed.
    if (Numerals.isClosedNumber(kernel, left)
        && Numerals.isClosedNumber(kernel, right)
        && kernel.convertible(left, right)) {
      return CONVERTS;
    }
    return kinds.ofTerm(left).isOther() && left.head().equals(right.head())
        ? new Diff(this).congruence(left, right).or(() -> generalised(left, right))
        : generalised(left, right);
  }

  /**
   * Compares the actions on a shared subject without pushing them through it. They may differ at
   * variables that it does not use. Then this is not tried again on its parts, which would take
   * cubic time.
   */
  private Attempt<Proof> generalised(Node left, Node right) {
    Node subject = generalising ? heads.sharedSubject(left, right) : null;
    if (subject == null) {
      return normalised(left, right);
    }
    Local variable = Local.fresh("s", kernel.typeOf(subject));
    if (equal(heads.actOn(left, variable), heads.actOn(right, variable))
        instanceof Attempt.Done<Proof> done) {
      Node proof = done.value().term();
      return proof == null || kernel.convertible(left, right)
          ? CONVERTS
          : Attempt.of(new Proof(Binders.replace(proof, variable, subject)));
    }
    generalising = false;
    Attempt<Proof> proof = normalised(left, right);
    generalising = true;
    return proof;
  }

  private Attempt<Proof> normalised(Node left, Node right) {
    Reached x = heads.normalise(left);
    Reached y = heads.normalise(right);
    return forms(x.form(), y.form())
        .or(() -> new Vanishing(this, heads).equal(x.form(), y.form()))
        .or(() -> registered.equal(x.form(), y.form()))
        .map(middle -> between(left, x, middle, y, right));
  }

  /** Chains {@code left = x}, {@code x = y} and {@code right = y}. */
  Proof between(Node left, Reached x, Proof middle, Reached y, Node right) {
    Proof back = equalities.sym(right, y.term(), y.proof());
    Proof rest = equalities.trans(x.term(), y.term(), right, middle, back);
    return equalities.trans(left, x.term(), right, x.proof(), rest);
  }

  /** Equates two functions that are equal at every argument, if the axiom for that is allowed. */
  private Attempt<Proof> functions(Node left, Node right) {
    // Comparing two entries at an argument leads back to the entries.
    if (!applied.add(List.of(left, right))) {
      return Attempt.unequal();
    }
    Attempt<Proof> proof = pointwise(left, right);
    applied.remove(List.of(left, right));
    if (!(proof instanceof Attempt.Done<Proof> done) || done.value().term() == null) {
      return proof;
    }
    Bind type = kernel.typer().product(kernel.typeOf(left));
    return extensionality == null || type.dependent()
        ? new Attempt.Blocked<>(new Obstacle.Pointwise(left, right))
        : Attempt.of(
            new Proof(
                extensionality.apply(
                    type.domain(), type.body(), left, right, done.value().term())));
  }

  /** {@code forall x, left x = right x}. */
  Attempt<Proof> pointwise(Node left, Node right) {
    Local index = Local.fresh("x", kernel.typer().product(kernel.typeOf(left)).domain());
    return everywhere(index, Binders.beta(left, index), Binders.beta(right, index))
        .map(proof -> proof.term() == null ? proof : new Proof(Bind.fun(index, proof.term())));
  }

  /** Proves an equation in a variable, by cases on it if need be. */
  Attempt<Proof> everywhere(Local index, Node left, Node right) {
    return kernel.convertible(left, right)
        ? CONVERTS
        : lifts.equal(left, right).or(() -> afresh(index, left, right));
  }

  /** The same, for sides whose convertibility is of no interest. */
  Attempt<Proof> afresh(Local index, Node left, Node right) {
    Attempt<Proof> proof = equal(left, right);
    if (!proof.isDone() && kernel.reducer().whnf(index.type()).isStandard("False")) {
      Local unused = Local.fresh("", index.type());
      return Attempt.of(
          new Proof(kernel.cases(index, unused, equalities.statement(left, right), List.of())));
    }
    return heads.wasAnalysed(index)
        ? proof.or(() -> cases.split(index, index, left, right))
        : proof;
  }

  Attempt<Proof> forms(HeadForm x, HeadForm y) {
    if (x.term().equals(y.term())) {
      return CONVERTS;
    }
    if (counts.concerns(x, y)) {
      return counts.forms(x, y);
    }
    if (x.frame() instanceof Shape.Add || y.frame() instanceof Shape.Add) {
      return kinds.ofTerm(x.term()).isIndex() ? sums.equal(x.term(), y.term()) : Attempt.unequal();
    }
    if (IndexCases.isStuck(x) || IndexCases.isStuck(y)) {
      return kernel.convertible(x.term(), y.term()) ? CONVERTS : cases.forms(x, y);
    }
    if (x.action() != null) {
      return y.action() != null ? closures(x, y) : unchanged(x, y);
    }
    if (y.action() != null) {
      return reversed(x, y, unchanged(y, x));
    }
    if (x.shape() instanceof Shape.Zero && y.shape() instanceof Shape.Zero) {
      return CONVERTS;
    }
    if (x.frame() instanceof Shape.Successor || x.frame() instanceof Shape.Variable) {
      return x.frame().equals(y.frame()) ? inside(x, y) : Attempt.unequal();
    }
    Attempt<Proof> proof = new Diff(this).congruence(x.term(), y.term());
    if (x.term() instanceof Match left && y.term() instanceof Match right) {
      return proof.or(() -> new Branches(this).equal(left, right));
    }
    return proof.needsExtensionality()
        ? proof.or(() -> new Morphisms(this).equal(x.term(), y.term()))
        : proof;
  }

  /** {@code x = y}, from {@code y = x}. */
  Attempt<Proof> reversed(HeadForm x, HeadForm y, Attempt<Proof> back) {
    return back.map(proof -> equalities.sym(y.term(), x.term(), proof));
  }

  /** Proves that x equals its own function applied to the argument of y. */
  private Attempt<Proof> inside(HeadForm x, HeadForm y) {
    return replace(x, Objects.requireNonNull(y.inner()));
  }

  private Attempt<Proof> replace(HeadForm x, HeadForm argument) {
    HeadForm own = Objects.requireNonNull(x.inner());
    return forms(own, argument)
        .map(proof -> equalities.congr(x.function(), own.term(), argument.term(), proof));
  }

  /** {@code M[σ] = M'[τ]}. */
  private Attempt<Proof> closures(HeadForm x, HeadForm y) {
    Action action = Objects.requireNonNull(x.action());
    Action other = Objects.requireNonNull(y.action());
    if (other.commutation(action) != null) {
      return unchanged(x, y);
    }
    if (action.commutation(other) != null) {
      return reversed(x, y, unchanged(y, x));
    }
    if (action != other || action.extensionality() == null) {
      Reached left = heads.promote(x).orElse(Reached.at(x));
      Reached right = heads.promote(y).orElse(Reached.at(y));
      return left.proof().isConversion() && right.proof().isConversion()
          ? Attempt.unequal()
          : closures(left.form(), right.form())
              .map(middle -> between(x.term(), left, middle, right, y.term()));
    }
    Attempt<Proof> subjects = inside(x, y);
    if (!(subjects instanceof Attempt.Done<Proof> same)) {
      return subjects;
    }
    Node middle = x.function().apply(Objects.requireNonNull(y.inner()).term());
    return laws.use(action.extensionality(), middle, y.term())
        .map(law -> law.trivial() ? Proof.CONVERSION : law.proof())
        .map(law -> equalities.trans(x.term(), middle, y.term(), same.value(), law));
  }

  /** {@code M[σ] = M'}, where σ is the identity. */
  private Attempt<Proof> unchanged(HeadForm x, HeadForm y) {
    Action action = Objects.requireNonNull(x.action());
    if (action.identity() == null) {
      return heads
          .promote(x)
          .then(
              left ->
                  unchanged(left.form(), y)
                      .map(rest -> between(x.term(), left, rest, Reached.at(y), y.term())));
    }
    Node middle = x.function().apply(y.term());
    return replace(x, y)
        .then(
            subjects ->
                identity(action, middle, y.term())
                    .map(law -> equalities.trans(x.term(), middle, y.term(), subjects, law)));
  }

  /** The law may have premises, or may be stated for the identity itself. */
  private Attempt<Proof> identity(Action action, Node closure, Node subject) {
    Attempt<Proof> direct = laws.use(action.identity(), closure, subject).map(Instance::proof);
    if (direct.isDone()
        || !(laws.backward(action.identity(), subject) instanceof Attempt.Done<Instance> plain)) {
      return direct;
    }
    Node middle = plain.value().right();
    return laws.use(action.extensionality(), closure, middle)
        .map(
            same ->
                equalities.trans(closure, middle, subject, same.proof(), plain.value().proof()));
  }
}
