package asapply.rocq.syntax;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The globals that a user registered. Each one's type says which operation or law it is. */
final class RegisteredSource implements SyntaxSource {
  private final TypeKinds kinds;
  private final Kernel kernel;
  private final Symbol inductive;
  private @Nullable Node subst;
  private @Nullable Node ren;

  RegisteredSource(TypeKinds kinds, Symbol inductive) {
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

  @Override
  public @Nullable String fill(Syntax syntax) {
    String problem =
        subst == null ? "it has no substitution" : Discovery.addActions(kinds, syntax, subst, ren);
    if (problem != null) {
      return problem;
    }
    for (Node global : kernel.environment().registered("syntax")) {
      classify(syntax, global);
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

  private void classify(Syntax syntax, Node law) {
    List<Local> variables = kernel.typer().telescope(kernel.typeOf(law));
    Node equation = kernel.reducer().whnf(kernel.typeOf(law.apply(variables)));
    if (!equation.isStandard("eq")) {
      return;
    }
    Applied left = applied(syntax, equation.args().get(1));
    Applied right = applied(syntax, equation.args().get(2));
    if (left == null) {
      return;
    }
    Applied inner = applied(syntax, left.subject());
    if (right == null) {
      if (left.subject() instanceof Local && left.subject().equals(equation.args().get(2))) {
        left.action().setIdentity(law);
      }
    } else if (inner != null) {
      if (inner.subject() instanceof Local && inner.subject().equals(right.subject())) {
        left.action().setComposition(inner.action(), law);
      }
    } else if (left.subject() instanceof Local && left.subject().equals(right.subject())) {
      if (left.action() == right.action()) {
        left.action().setExtensionality(law);
      } else if (left.action().isRenaming()) {
        left.action().setPromotion(law);
      }
    }
  }

  private record Applied(Action action, Node subject) {}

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
