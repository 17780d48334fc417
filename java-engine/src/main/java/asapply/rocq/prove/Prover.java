package asapply.rocq.prove;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.prove.HeadNormaliser.Reached;
import asapply.rocq.syntax.Action;
import asapply.rocq.syntax.Numerals;
import asapply.rocq.syntax.Shape;
import asapply.rocq.syntax.TypeKinds;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Proves two terms equal by comparing their head normal forms. Null means that it cannot. */
final class Prover {
  private final TypeKinds kinds;
  private final Kernel kernel;
  private final Equalities equalities;
  private final LawInstantiator laws;
  private final HeadNormaliser heads;
  private final IndexCases cases;
  private final LiftLaws lifts;
  private final @Nullable Node extensionality;
  private @Nullable Obstacle obstacle;
  private Transport.@Nullable Agreement agreement;
  private boolean generalising = true;
  private final LinearSums sums;
  private final CountCases counts;
  private final RegisteredSteps registered;
  private final Map<Node, Optional<Node>> obligations = new HashMap<>();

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
    this.lifts = new LiftLaws(kernel, equalities, laws);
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
    return agreement != null && term instanceof App app && app.function().equals(agreement.left())
        ? new CountCases.Fact(
            agreement.right().apply(app.last()), agreement.proof().apply(app.last()))
        : counts.fact(term);
  }

  /** The proof of a rewriting, with its obligations proved. */
  @Nullable Node discharge(Shape.Rewritten rewritten) {
    Node proof = rewritten.proof();
    for (Local obligation : rewritten.obligations()) {
      Optional<Node> known = obligations.get(obligation.type());
      if (known == null) {
        known = Optional.ofNullable(universally(obligation.type()));
        obligations.put(obligation.type(), known);
      }
      if (known.isEmpty()) {
        return null;
      }
      proof = Binders.replace(proof, obligation, known.get());
    }
    return proof;
  }

  private @Nullable Node universally(Node statement) {
    List<Local> variables = kernel.typer().telescope(statement);
    List<Node> sides = kernel.typer().result(statement, variables).args();
    Proof proof =
        kernel.convertible(sides.get(1), sides.get(2))
            ? Proof.CONVERSION
            : equal(sides.get(1), sides.get(2));
    return proof == null ? null : Bind.fun(variables, equalities.term(proof, sides.get(1)));
  }

  /** The last reason for a failure between terms that are σ-equal. */
  @Nullable Obstacle obstacle() {
    return obstacle;
  }

  void report(Obstacle found) {
    obstacle = found;
  }

  @Nullable Proof equal(Node left, Node right) {
    if (left.equals(right)) {
      return Proof.CONVERSION;
    }
    if (kernel.typer().asProduct(kernel.typeOf(left)) != null) {
      return functions(left, right);
    }
    // Large numbers are atoms of the normal forms, however they are computed.
    if (Numerals.isClosedNumber(kernel, left)
        && Numerals.isClosedNumber(kernel, right)
        && kernel.convertible(left, right)) {
      return Proof.CONVERSION;
    }
    if (kinds.ofTerm(left).isOther() && left.head().equals(right.head())) {
      Proof proof = new Diff(this).congruence(left, right);
      if (proof != null) {
        return proof;
      }
    }
    Node subject = generalising ? heads.sharedSubject(left, right) : null;
    return subject == null ? normalised(left, right) : generalised(left, right, subject);
  }

  /**
   * Compares the actions on a subject without pushing them through it. They may differ at variables
   * that it does not use. Then this is not tried again on its parts, which would take cubic time.
   */
  private @Nullable Proof generalised(Node left, Node right, Node subject) {
    Local variable = Local.fresh("s", kernel.typeOf(subject));
    Obstacle before = obstacle;
    Proof proof = equal(heads.actOn(left, variable), heads.actOn(right, variable));
    if (proof != null) {
      return proof.term() == null
          ? proof
          : kernel.convertible(left, right)
              ? Proof.CONVERSION
              : new Proof(Binders.replace(proof.term(), variable, subject));
    }
    obstacle = before;
    generalising = false;
    proof = normalised(left, right);
    generalising = true;
    return proof;
  }

  private @Nullable Proof normalised(Node left, Node right) {
    Reached x = heads.normalise(left);
    Reached y = heads.normalise(right);
    Proof middle = forms(x.form(), y.form());
    return between(
        left, x, middle != null ? middle : registered.equal(x.form(), y.form()), y, right);
  }

  /** Chains {@code left = x}, {@code x = y} and {@code right = y}. */
  private @Nullable Proof between(
      Node left, Reached x, @Nullable Proof middle, Reached y, Node right) {
    if (middle == null) {
      return null;
    }
    Proof back = equalities.sym(right, y.term(), y.proof());
    return equalities.trans(
        left,
        x.term(),
        right,
        x.proof(),
        equalities.trans(x.term(), y.term(), right, middle, back));
  }

  /** Equates two functions that are equal at every argument, if the axiom for that is allowed. */
  @Nullable Proof functions(Node left, Node right) {
    Proof proof = pointwise(left, right);
    if (proof == null || proof.term() == null) {
      return proof;
    }
    Bind type = kernel.typer().product(kernel.typeOf(left));
    if (extensionality == null || type.dependent()) {
      report(new Obstacle.Pointwise(left, right));
      return null;
    }
    return new Proof(extensionality.apply(type.domain(), type.body(), left, right, proof.term()));
  }

  /** {@code forall x, left x = right x}. */
  @Nullable Proof pointwise(Node left, Node right) {
    Local index = Local.fresh("x", kernel.typer().product(kernel.typeOf(left)).domain());
    Proof proof = everywhere(index, Binders.beta(left, index), Binders.beta(right, index));
    return proof == null || proof.term() == null ? proof : new Proof(Bind.fun(index, proof.term()));
  }

  /** Proves an equation in a variable, by cases on it if need be. */
  @Nullable Proof everywhere(Local index, Node left, Node right) {
    if (kernel.convertible(left, right)) {
      return Proof.CONVERSION;
    }
    Proof proof = lifts.equal(left, right);
    return proof != null ? proof : afresh(index, left, right);
  }

  /** The same, for sides whose convertibility is of no interest. */
  @Nullable Proof afresh(Local index, Node left, Node right) {
    Proof proof = equal(left, right);
    if (proof != null) {
      return proof;
    }
    if (kernel.reducer().whnf(index.type()).isStandard("False")) {
      Local unused = Local.fresh("", index.type());
      return new Proof(kernel.cases(index, unused, equalities.statement(left, right), List.of()));
    }
    return heads.wasAnalysed(index) ? cases.split(index, index, left, right) : null;
  }

  @Nullable Proof forms(HeadForm x, HeadForm y) {
    if (x.term().equals(y.term())) {
      return Proof.CONVERSION;
    }
    if (counts.concerns(x) || counts.concerns(y)) {
      return counts.forms(x, y);
    }
    if (x.frame() instanceof Shape.Add || y.frame() instanceof Shape.Add) {
      return kinds.ofTerm(x.term()).isIndex() ? sums.equal(x.term(), y.term()) : null;
    }
    if (IndexCases.isStuck(x) || IndexCases.isStuck(y)) {
      return kernel.convertible(x.term(), y.term()) ? Proof.CONVERSION : cases.forms(x, y);
    }
    if (x.action() != null) {
      return y.action() != null ? closures(x, y) : unchanged(x, y);
    }
    if (y.action() != null) {
      Proof proof = unchanged(y, x);
      return proof == null ? null : equalities.sym(y.term(), x.term(), proof);
    }
    if (x.shape() instanceof Shape.Zero && y.shape() instanceof Shape.Zero) {
      return Proof.CONVERSION;
    }
    if (x.frame() instanceof Shape.Successor || x.frame() instanceof Shape.Variable) {
      return x.frame().equals(y.frame()) ? inside(x, y) : null;
    }
    Proof proof = new Diff(this).congruence(x.term(), y.term());
    return proof != null || !(obstacle instanceof Obstacle.Pointwise)
        ? proof
        : new Morphisms(this).equal(x.term(), y.term());
  }

  /** Proves that x equals its own function applied to the argument of y. */
  private @Nullable Proof inside(HeadForm x, HeadForm y) {
    return replace(x, Objects.requireNonNull(y.inner()));
  }

  private @Nullable Proof replace(HeadForm x, HeadForm argument) {
    HeadForm own = Objects.requireNonNull(x.inner());
    Proof proof = forms(own, argument);
    return proof == null
        ? null
        : equalities.congr(x.function(), own.term(), argument.term(), proof);
  }

  /** {@code M[σ] = M'[τ]}. */
  private @Nullable Proof closures(HeadForm x, HeadForm y) {
    Action action = Objects.requireNonNull(x.action());
    Action other = Objects.requireNonNull(y.action());
    if (other.commutation(action) != null) {
      return unchanged(x, y);
    }
    if (action.commutation(other) != null) {
      Proof proof = unchanged(y, x);
      return proof == null ? null : equalities.sym(y.term(), x.term(), proof);
    }
    if (action != other || action.extensionality() == null) {
      Reached left = general(x);
      Reached right = general(y);
      return left.proof().isConversion() && right.proof().isConversion()
          ? null
          : between(x.term(), left, closures(left.form(), right.form()), right, y.term());
    }
    Proof subjects = inside(x, y);
    if (subjects == null) {
      return null;
    }
    Node middle = x.function().apply(Objects.requireNonNull(y.inner()).term());

    LawInstantiator.Instance law = laws.use(action.extensionality(), middle, y.term());
    return law == null
        ? null
        : equalities.trans(
            x.term(), middle, y.term(), subjects, law.trivial() ? Proof.CONVERSION : law.proof());
  }

  /** {@code M[σ] = M'}, where σ is the identity. */
  private @Nullable Proof unchanged(HeadForm x, HeadForm y) {
    Action action = Objects.requireNonNull(x.action());
    if (action.identity() == null) {
      Reached left = general(x);
      Proof rest = left.proof().isConversion() ? null : unchanged(left.form(), y);
      return between(x.term(), left, rest, new Reached(y, Proof.CONVERSION), y.term());
    }
    Proof subjects = replace(x, y);
    if (subjects == null) {
      return null;
    }
    Node middle = x.function().apply(y.term());
    Proof law = identity(action, middle, y.term());
    return law == null ? null : equalities.trans(x.term(), middle, y.term(), subjects, law);
  }

  /** The law may have premises, or may be stated for the identity itself. */
  private @Nullable Proof identity(Action action, Node closure, Node subject) {
    LawInstantiator.Instance law = laws.use(action.identity(), closure, subject);
    if (law != null) {
      return law.proof();
    }
    LawInstantiator.Instance plain = laws.backward(action.identity(), subject);
    LawInstantiator.Instance same =
        plain == null ? null : laws.use(action.extensionality(), closure, plain.right());
    return plain == null || same == null
        ? null
        : equalities.trans(closure, plain.right(), subject, same.proof(), plain.proof());
  }

  private Reached general(HeadForm form) {
    Reached promoted = heads.promote(form);
    return promoted != null ? promoted : new Reached(form, Proof.CONVERSION);
  }
}
