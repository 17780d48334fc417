package asapply.rocq.syntax;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The globals that a user registered. Each one's type says which operation or law it is. */
public final class RegisteredSource implements SyntaxSource {
  private final TypeKinds kinds;
  private final Kernel kernel;
  private final Symbol inductive;
  private @Nullable Node subst;
  private @Nullable Node ren;

  /** An equation, with the variables and the premises that it is stated for. */
  private record Stated(List<Local> variables, Equal equation) {}

  private record Applied(Action action, Node subject) {}

  public RegisteredSource(TypeKinds kinds, Symbol inductive) {
    this.kinds = kinds;
    this.kernel = kinds.kernel();
    this.inductive = inductive;
  }

  @Override
  public boolean exists() {
    for (Node global : kernel.environment().registered("syntax")) {
      List<Node> codomains = Discovery.codomains(kinds, global, inductive);
      if (codomains != null && kinds.isIndex(codomains.get(0))) {
        ren = global;
      } else if (codomains != null) {
        subst = global;
      }
    }
    return subst != null;
  }

  /** Whether it takes its scopes, then functions on indices, and then a term of this sort. */
  public boolean isAction(Node global) {
    return Discovery.codomains(kinds, global, inductive) != null;
  }

  /** Whether it is one of the laws of a syntax that has been learnt. */
  public boolean isLaw(Syntax syntax, Node global) {
    return classify(syntax, global, false);
  }

  @Override
  public @Nullable String fill(Syntax syntax) {
    String problem =
        subst == null ? "it has no substitution" : Discovery.addActions(kinds, syntax, subst, ren);
    if (problem != null) {
      return problem;
    }
    for (Node global : kernel.environment().registered("syntax")) {
      classify(syntax, global, true);
    }
    Action substitution = syntax.substitution();
    Action renaming = syntax.renaming();
    List<String> missing = new ArrayList<>();
    if (substitution.identity() == null) {
      missing.add(subst + " var s = s");
    }
    if (substitution.extensionality() == null) {
      missing.add("(forall x, σ x = τ x) -> " + subst + " σ s = " + subst + " τ s");
    }
    if (substitution.composition(substitution) == null) {
      missing.add(subst + " τ (" + subst + " σ s) = " + subst + " _ s");
    }
    if (renaming != null && renaming.promotion() == null) {
      missing.add(ren + " ξ s = " + subst + " _ s");
    }
    return missing.isEmpty() ? null : "no registered law says " + String.join("; ", missing);
  }

  /** Whether it is a law, either way round. With {@code keep}, its action is given it. */
  private boolean classify(Syntax syntax, Node global, boolean keep) {
    Stated stated =
        Numerals.isLemma(Binders.conclusion(kernel.typeOf(global)), "performs")
            ? null
            : state(global);
    if (stated == null) {
      return false;
    }
    Equal equation = stated.equation();
    Consumer<Node> place = place(syntax, equation.left(), equation.right());
    boolean reversed = place == null;
    place = reversed ? place(syntax, equation.right(), equation.left()) : place;
    if (place != null && keep) {
      place.accept(restate(global, stated.variables(), reversed ? equation.reversed() : equation));
    }
    return place != null;
  }

  /** Null unless it ends in an equation. The terms that a {@code Proper} relates become one. */
  private @Nullable Stated state(Node law) {
    List<Local> variables = new ArrayList<>();
    Node proof = law;
    for (Bind rest; (rest = kernel.typer().asProduct(kernel.typeOf(proof))) != null; ) {
      Local variable = rest.variable();
      Local last = variables.isEmpty() ? null : variables.get(variables.size() - 1);
      if (last != null && equates(kernel.typer().asProduct(rest.open(variable)), last, variable)) {
        proof = proof.apply(last, Equal.converts(kernel, last, last).proof());
      } else {
        variables.add(variable);
        proof = proof.apply(variable);
      }
    }
    return kernel.reducer().whnf(kernel.typeOf(proof)).isStandard("eq")
        ? new Stated(variables, Equal.by(kernel, proof))
        : null;
  }

  private boolean equates(@Nullable Bind next, Local first, Local second) {
    Node premise = next == null ? null : kernel.reducer().whnf(next.domain());
    return premise != null
        && premise.isStandard("eq")
        && premise.args().subList(1, 3).equals(List.of(first, second))
        && kernel.typer().asProduct(first.type()) == null;
  }

  /** Where a law with this left side belongs. */
  private @Nullable Consumer<Node> place(Syntax syntax, Node first, Node second) {
    Applied left = applied(syntax, first);
    if (left == null) {
      return null;
    }
    Action action = left.action();
    Applied right = applied(syntax, second);
    Applied inner = applied(syntax, left.subject());
    Node subject = inner == null ? left.subject() : inner.subject();
    if (!(subject instanceof Local) || !subject.equals(right == null ? second : right.subject())) {
      return null;
    }
    if (right == null) {
      return inner == null ? action::setIdentity : null;
    }
    if (inner != null) {
      return law -> action.setComposition(inner.action(), law);
    }
    return action == right.action()
        ? action::setExtensionality
        : action.isRenaming() ? action::setPromotion : null;
  }

  /**
   * The law as the prover takes it: a premise is pointwise, and names on its right what it defines.
   */
  private Node restate(Node global, List<Local> variables, Equal equation) {
    List<Local> own = new ArrayList<>(variables);
    Node proof = equation.proof();
    for (int i = 0; i < own.size(); i++) {
      Local premise = own.get(i);
      Stated stated = state(premise);
      if (stated == null || stated.variables().size() != 1) {
        continue;
      }
      Equal sides = stated.equation();
      boolean backward =
          sides.left().head() instanceof Local defined
              && !defined.occursIn(equation.left())
              && defined.occursIn(equation.right());
      List<Local> binders = kernel.typer().telescope(premise.type());
      if (backward || binders.size() > 1) {
        Local index = stated.variables().get(0);
        Equal turned = backward ? sides.reversed() : sides;
        own.set(
            i,
            Local.fresh(
                "same",
                Bind.forall(index, Equal.statement(kernel, turned.left(), turned.right()))));
        Equal given = Equal.by(kernel, own.get(i).apply(binders.get(0)));
        given = backward ? given.reversed() : given;
        if (binders.size() > 1) {
          given =
              given.then(Equal.by(kernel, binders.get(2)).under(Bind.fun(index, sides.right())));
        }
        proof = Binders.replace(proof, premise, Bind.fun(binders, given.proof()));
      }
    }
    return proof.equals(global.apply(variables)) ? global : Bind.fun(own, proof);
  }

  /** Sees through the notation classes. */
  private @Nullable Applied applied(Syntax syntax, Node start) {
    for (Node term = kernel.reducer().core(start);
        term != null;
        term = kernel.reducer().unfold(term)) {
      for (Action action : syntax.actions()) {
        if (term.symbol() == action.head().symbol() && action.matches(term)) {
          return new Applied(action, ((App) term).last());
        }
      }
    }
    return null;
  }
}
