package asapply.rocq.prove;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Match;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import asapply.rocq.syntax.Action;
import asapply.rocq.syntax.Evaluator;
import asapply.rocq.syntax.Linear;
import asapply.rocq.syntax.Shape;
import asapply.rocq.syntax.Shape.Step;
import asapply.rocq.syntax.UsualNames;
import asapply.rocq.translate.CaseAnalyses;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes a term to its head normal form, with a proof. */
final class HeadNormaliser {
  /** A form, and a proof that the term equals it. */
  record Reached(HeadForm form, Proof proof) {
    static Reached at(HeadForm form) {
      return new Reached(form, Proof.CONVERSION);
    }

    Node term() {
      return form.term();
    }
  }

  private final Evaluator evaluator;
  private final Kernel kernel;
  private final Equalities equalities;
  private final LawInstantiator laws;
  private final Set<Node> analysed = new HashSet<>();

  private final Prover prover;
  private final OperationLaws operations;

  HeadNormaliser(Prover prover, Equalities equalities, LawInstantiator laws) {
    this.prover = prover;
    this.operations = new OperationLaws(prover.kinds(), prover);
    this.evaluator = new Evaluator(prover.kinds(), Evaluator.Depth.ALL);
    this.kernel = evaluator.kinds().kernel();
    this.equalities = equalities;
    this.laws = laws;
  }

  /** Whether some cons has been stuck on this index. */
  boolean wasAnalysed(Node index) {
    return analysed.contains(index);
  }

  /** Whether a function is the value of an environment at an index. */
  boolean isEntry(Node function) {
    return function instanceof Match
        || (function instanceof App app && prover.kinds().inCalculus(app.function()).function());
  }

  /** The constructor term, if any, that both terms consist of under their actions. */
  @Nullable Node sharedSubject(Node left, Node right) {
    Shape subject = subject(left);
    return subject instanceof Shape.Construct && subject.term().equals(subject(right).term())
        ? subject.term()
        : null;
  }

  private Shape subject(Node term) {
    Shape shape = evaluator.view(term);
    return shape instanceof Step step && step.frame() instanceof Shape.Act
        ? subject(step.argument())
        : shape;
  }

  /** The term's actions, on another subject. */
  Node actOn(Node term, Node subject) {
    return evaluator.view(term) instanceof Step step && step.frame() instanceof Shape.Act
        ? Binders.beta(step.function(), actOn(step.argument(), subject))
        : subject;
  }

  Reached normalise(Node term) {
    Reached reached = evaluate(term);
    CountCases.Fact fact = prover.assumed(reached.term());
    return fact == null
        ? reached
        : then(term, reached, after(reached.term(), fact.value(), new Proof(fact.proof())));
  }

  /** Chains a step from the term with one from where that ends. */
  private Reached then(Node term, Reached first, Reached second) {
    return new Reached(
        second.form(),
        equalities.trans(term, first.term(), second.term(), first.proof(), second.proof()));
  }

  private Reached evaluate(Node term) {
    Shape shape = evaluator.view(term);
    if (shape instanceof Shape.Rewritten rewritten
        && prover.discharge(rewritten) instanceof Attempt.Done<Node> proof) {
      return after(term, rewritten.result(), new Proof(proof.value()));
    }
    if (!(shape instanceof Step step)) {
      return Reached.at(new HeadForm(shape, shape.term(), null));
    }
    if (step.frame() instanceof Shape.Add) {
      return sum(step);
    }
    Reached inner = normalise(step.argument());
    Node middle = Binders.beta(step.function(), inner.term());
    Proof inside = equalities.congr(step.function(), step.argument(), inner.term(), inner.proof());
    Reached outer = reduce(new HeadForm(step, middle, inner.form()), inner.form());
    return new Reached(
        outer.form(), equalities.trans(term, middle, outer.term(), inside, outer.proof()));
  }

  /** A sum has no inner form. Its numeral stands outside, as successors. */
  private Reached sum(Step step) {
    Node term = step.term();
    Reached left = normalise(term.args().get(0));
    Reached right = normalise(term.args().get(1));
    Node middle = term.head().apply(left.term(), term.args().get(1));
    Node sum = term.head().apply(left.term(), right.term());
    Local y = Local.fresh("y", kernel.typeOf(term));
    Proof operands =
        equalities.trans(
            term,
            middle,
            sum,
            equalities.congr(
                Bind.fun(y, term.head().apply(y, term.args().get(1))),
                term.args().get(0),
                left.term(),
                left.proof()),
            equalities.congr(
                term.head().apply(left.term()), term.args().get(1), right.term(), right.proof()));
    Linear linear = Linear.of(sum);
    Node ordered = prover.sums().term(linear);
    Proof proof =
        equalities.trans(term, sum, ordered, operands, prover.sums().rearrange(sum, ordered));
    return linear.numeral() == 0 && linear.atoms().size() > 1
        ? new Reached(new HeadForm(step, ordered, null), proof)
        : after(term, ordered, proof);
  }

  /** Cancels what the size of a splice shares with its index. */
  private Reached splice(HeadForm form, Shape.Splice splice, HeadForm inner) {
    LinearSums sums = prover.sums();
    Reached size = normalise(splice.size());
    Linear index = Linear.of(inner.term());
    LinearSums.Respelled count = sums.respell(size.term(), new ArrayList<>(index.atoms()));
    Linear sizeLeft = Linear.of(count.term()).minus(index);
    Linear indexLeft = index.minus(Linear.of(count.term()));
    Node shared = sums.term(index.minus(indexLeft));
    Node k = sums.term(sizeLeft);
    Node x = sums.term(indexLeft);
    Node type = form.term().args().get(0);
    Local y = Local.fresh("x", kernel.typeOf(x));
    boolean skips = !index.minus(indexLeft).isZero();
    Node front =
        skips ? Bind.fun(y, Binders.beta(splice.front(), sums.plus(shared, y))) : splice.front();
    Proof sizes =
        equalities.trans(
            splice.size(),
            size.term(),
            sums.plus(shared, k),
            size.proof(),
            equalities.trans(
                size.term(),
                count.term(),
                sums.plus(shared, k),
                count.proof(),
                sums.rearrange(count.term(), skips ? sums.plus(shared, k) : k)));
    Proof indices = sums.rearrange(inner.term(), skips ? sums.plus(shared, x) : x);
    Proof proof =
        !skips && sizes.isConversion() && indices.isConversion()
            ? Proof.CONVERSION
            : new Proof(
                kernel
                    .law("splice_skip")
                    .apply(
                        type,
                        shared,
                        splice.size(),
                        inner.term(),
                        k,
                        x,
                        splice.front(),
                        splice.rest(),
                        equalities.term(sizes, splice.size()),
                        equalities.term(indices, inner.term())));
    if (sizeLeft.isZero()) {
      return after(form.term(), splice.rest().apply(x), proof);
    }
    if (sizeLeft.numeral() > 0 && indexLeft.isZero()) {
      return after(form.term(), front.apply(x), proof);
    }
    Node function = form.term().head().apply(type, k, front, splice.rest());
    Step stuck =
        new Step(function.apply(x), function, x, new Shape.Splice(k, front, splice.rest()));
    return new Reached(
        new HeadForm(stuck, stuck.term(), x.equals(inner.term()) ? inner : normalise(x).form()),
        proof);
  }

  /** Goes on from a term that equals the first. */
  private Reached after(Node term, Node next, Proof proof) {
    Reached reached = normalise(next);
    return new Reached(
        reached.form(), equalities.trans(term, next, reached.term(), proof, reached.proof()));
  }

  private Reached reduce(HeadForm form, HeadForm inner) {

    if (form.frame() instanceof Shape.Cons cons) {
      if (inner.shape() instanceof Shape.Zero) {
        return normalise(cons.first());
      }
      if (inner.frame() instanceof Shape.Successor) {
        return normalise(cons.rest().apply(Objects.requireNonNull(inner.inner()).term()));
      }
      analysed.add(inner.term());
    } else if (form.frame() instanceof Shape.Splice splice) {
      return splice(form, splice, inner);
    } else if (form.frame() instanceof Shape.Join join) {
      return select(form, join, inner).orElse(Reached.at(form));
    } else if (form.frame() instanceof Shape.Act act) {
      return act(form, act.action(), inner).orElse(Reached.at(form));
    }
    return Reached.at(form);
  }

  /** Goes on from what a law makes of the form. */
  private Attempt<Reached> by(@Nullable Node law, HeadForm form) {
    return laws.use(law, form.term(), null)
        .map(used -> after(form.term(), used.right(), used.proof()));
  }

  private Attempt<Reached> select(HeadForm form, Shape.Join join, HeadForm inner) {
    if (!(inner.frame() instanceof Shape.Select select)
        || !kernel.convertible(select.size(), join.size())) {
      return Attempt.unequal();
    }
    Symbol symbol = Objects.requireNonNull(form.term().symbol());
    return by(UsualNames.selection(kernel.environment(), symbol, select.part()), form);
  }

  private Attempt<Reached> act(HeadForm form, Action action, HeadForm inner) {
    if (inner.shape() instanceof Shape.Construct || inner.frame() instanceof Shape.Variable) {
      // One step of a map may only reach another name for it.
      Node pushed =
          action.isMap()
              ? kernel.reducer().whnf(form.term())
              : kernel.reducer().unfold(form.term());
      // The action of an abstract sort does not evaluate at a variable, but has a law there.
      return pushed != null
          ? Attempt.of(normalise(pushed))
          : by(action.lookup() != null ? action.lookup() : action.promotion(), form);
    }
    if (inner.shape() instanceof Shape.Atom
        && inner.term() instanceof Match match
        && CaseAnalyses.isPlain(match)) {
      LawInstantiator.Instance pushed = new Branches(prover).push(form.function(), match);
      return Attempt.of(after(form.term(), pushed.right(), pushed.proof()));
    }
    Action before = inner.action();
    if (before == null) {
      return inner.shape() instanceof Shape.Atom
          ? operations
              .push((Step) form.shape(), inner.term())
              .map(pushed -> after(form.term(), pushed.right(), pushed.proof()))
          : Attempt.unequal();
    }
    Node law = action.composition(before);
    if (law != null) {
      return fused(law, form, inner);
    }
    return by(action.commutation(before), form)
        .or(
            () ->
                promote(form)
                    .map(general -> then(form.term(), general, reduce(general.form(), inner))))
        .or(() -> promote(inner).map(general -> over(form, inner, general)));
  }

  /** Goes on with another form for the subject. */
  private Reached over(HeadForm form, HeadForm inner, Reached subject) {
    Node middle = form.function().apply(subject.term());
    Proof inside = equalities.congr(form.function(), inner.term(), subject.term(), subject.proof());
    HeadForm changed = new HeadForm(form.shape(), middle, subject.form());
    return then(form.term(), new Reached(changed, inside), reduce(changed, subject.form()));
  }

  /** The same closure with a substitution for its renaming, if it has one. */
  Attempt<Reached> promote(HeadForm form) {
    return fused(Objects.requireNonNull(form.action()).promotion(), form, form);
  }

  /** Applies a law whose right side is one action on the subject of this closure. */
  private Attempt<Reached> fused(@Nullable Node law, HeadForm form, HeadForm closure) {
    return laws.use(law, form.term(), null) instanceof Attempt.Done<LawInstantiator.Instance> used
            && evaluator.view(used.value().right()) instanceof Step step
            && step.term() instanceof App term
        ? Attempt.of(new Reached(new HeadForm(step, term, closure.inner()), used.value().proof()))
        : Attempt.unequal();
  }
}
