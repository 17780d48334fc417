package asapply.rocq.prove;

import asapply.calculus.Blocks;
import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import asapply.rocq.syntax.Action;
import asapply.rocq.syntax.Evaluator;
import asapply.rocq.syntax.Shape;
import asapply.rocq.syntax.Shape.Step;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes a term to its head normal form, with a proof. */
final class HeadNormaliser {
  /** A form, and a proof that the term equals it. */
  record Reached(HeadForm form, Proof proof) {
    Node term() {
      return form.term();
    }
  }

  private final Evaluator evaluator;
  private final Kernel kernel;
  private final Equalities equalities;
  private final LawInstantiator laws;
  private final Set<Node> analysed = new HashSet<>();

  HeadNormaliser(Evaluator evaluator, Equalities equalities, LawInstantiator laws) {
    this.evaluator = evaluator;
    this.kernel = evaluator.kinds().kernel();
    this.equalities = equalities;
    this.laws = laws;
  }

  /** Whether some cons has been stuck on this index. */
  boolean wasAnalysed(Node index) {
    return analysed.contains(index);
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
    Shape shape = evaluator.view(term);
    if (shape instanceof Shape.Rewritten rewritten) {
      return after(term, rewritten.result(), new Proof(rewritten.proof()));
    }
    if (!(shape instanceof Step step)) {
      return new Reached(new HeadForm(shape, shape.term(), null), Proof.CONVERSION);
    }
    Reached inner = normalise(step.argument());
    Node middle = Binders.beta(step.function(), inner.term());
    Proof inside = equalities.congr(step.function(), step.argument(), inner.term(), inner.proof());
    Reached outer = reduce(new HeadForm(step, middle, inner.form()), inner.form());
    return new Reached(
        outer.form(), equalities.trans(term, middle, outer.term(), inside, outer.proof()));
  }

  /** Goes on from a term that equals the first. */
  private Reached after(Node term, Node next, Proof proof) {
    Reached reached = normalise(next);
    return new Reached(
        reached.form(), equalities.trans(term, next, reached.term(), proof, reached.proof()));
  }

  private Reached reduce(HeadForm form, HeadForm inner) {
    Reached reduced = null;
    if (form.frame() instanceof Shape.Cons cons) {
      if (inner.shape() instanceof Shape.Zero) {
        return normalise(cons.first());
      }
      if (inner.frame() instanceof Shape.Successor) {
        return normalise(cons.rest().apply(Objects.requireNonNull(inner.inner()).term()));
      }
      analysed.add(inner.term());
    } else if (form.frame() instanceof Shape.Join join) {
      reduced = select(form, join, inner);
    } else if (form.frame() instanceof Shape.Act act) {
      reduced = act(form, act.action(), inner);
    }
    return reduced != null ? reduced : new Reached(form, Proof.CONVERSION);
  }

  private @Nullable Reached select(HeadForm form, Shape.Join join, HeadForm inner) {
    if (!(inner.frame() instanceof Shape.Select select)
        || !kernel.convertible(select.size(), join.size())) {
      return null;
    }
    Symbol symbol = Objects.requireNonNull(form.term().symbol());
    String label = select.part() == Blocks.Part.FRONT ? "scons_p_head'" : "scons_p_tail'";
    LawInstantiator.Instance law =
        laws.use(kernel.environment().sibling(symbol, label), null, form.term(), null);
    return law == null ? null : after(form.term(), law.right(), law.proof());
  }

  private @Nullable Reached act(HeadForm form, Action action, HeadForm inner) {
    if (inner.shape() instanceof Shape.Construct || inner.frame() instanceof Shape.Variable) {
      Node pushed = kernel.reducer().unfold(form.term());
      return pushed == null ? lookUp(form, action) : normalise(pushed);
    }
    Action before = inner.action();
    if (before == null) {
      return null;
    }
    // Two copies of one functor's map are convertible, so either's law serves.
    Node law = action.composition(action.isMap() ? action : before);
    if (law != null) {
      Node subject = action.isMap() ? action.head().apply(inner.term().args()) : inner.term();
      LawInstantiator.Instance fused = laws.use(law, action, form.function().apply(subject), null);
      return fused == null ? null : fused(fused, inner);
    }
    Reached general = promote(form);
    if (general != null) {
      Reached rest = reduce(general.form(), inner);
      return new Reached(
          rest.form(),
          equalities.trans(
              form.term(), general.term(), rest.term(), general.proof(), rest.proof()));
    }
    general = promote(inner);
    if (general == null) {
      return null;
    }
    Node middle = form.function().apply(general.term());
    Proof inside = equalities.congr(form.function(), inner.term(), general.term(), general.proof());
    Reached rest = reduce(new HeadForm(form.shape(), middle, general.form()), general.form());
    return new Reached(
        rest.form(), equalities.trans(form.term(), middle, rest.term(), inside, rest.proof()));
  }

  /** The action of an abstract sort does not evaluate at a variable, but has a law there. */
  private @Nullable Reached lookUp(HeadForm form, Action action) {
    Node known = action.lookup() != null ? action.lookup() : action.promotion();
    LawInstantiator.Instance law = laws.use(known, action, form.term(), null);
    return law == null ? null : after(form.term(), law.right(), law.proof());
  }

  /** The same closure with the sort's most general action. Null if it has that already. */
  @Nullable Reached promote(HeadForm form) {
    Action action = Objects.requireNonNull(form.action());
    LawInstantiator.Instance law = laws.use(action.promotion(), action, form.term(), null);
    return law == null ? null : fused(law, form);
  }

  /** The right side of a law is one action on the subject of this closure. */
  private @Nullable Reached fused(LawInstantiator.Instance law, HeadForm closure) {
    return evaluator.view(law.right()) instanceof Step step && step.term() instanceof App term
        ? new Reached(new HeadForm(step, term, closure.inner()), law.proof())
        : null;
  }
}
