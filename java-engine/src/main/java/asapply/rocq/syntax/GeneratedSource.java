package asapply.rocq.syntax;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names that the generators of Autosubst 2, and ours, give to a sort's operations and laws. */
final class GeneratedSource implements SyntaxSource {
  private final TypeKinds kinds;
  private final Kernel kernel;
  private final Symbol inductive;
  private final List<String> missing = new ArrayList<>();

  GeneratedSource(TypeKinds kinds, Symbol inductive) {
    this.kinds = kinds;
    this.kernel = kinds.kernel();
    this.inductive = inductive;
  }

  @Override
  public boolean exists() {
    Node subst = inductive.isStandard(inductive.label()) ? null : find("subst_");
    return subst != null && Discovery.codomains(kinds, subst, inductive) != null;
  }

  boolean hasLaws() {
    return find("idSubst_") != null && find("ext_") != null && find("compSubstSubst_") != null;
  }

  @Override
  public @Nullable String fill(Syntax syntax) {
    Node subst = find("subst_");
    String problem =
        subst == null
            ? "it has no substitution"
            : Discovery.addActions(kinds, syntax, subst, find("ren_"));
    if (problem != null) {
      return problem;
    }
    Action substitution = syntax.substitution();
    substitution.setIdentity(require("idSubst_"));
    substitution.setExtensionality(require("ext_"));
    substitution.setComposition(substitution, require("compSubstSubst_"));
    Action renaming = syntax.renaming();
    if (renaming != null) {
      renaming.setPromotion(require("rinst_inst_"));
      renaming.setExtensionality(find("extRen_"));
      renaming.setComposition(renaming, find("compRenRen_"));
      renaming.setComposition(substitution, find("compSubstRen_"));
      substitution.setComposition(renaming, find("compRenSubst_"));
    }
    if (equatesFunctions(find("instId_"))) {
      syntax.markExtensional();
    }
    return missing.isEmpty() ? null : "it lacks " + String.join(", ", missing);
  }

  private boolean equatesFunctions(@Nullable Node law) {
    Node equation = law == null ? null : Binders.conclusion(kernel.typeOf(law));
    return equation != null && equation.isStandard("eq") && equation.args().get(0) instanceof Bind;
  }

  private @Nullable Node require(String prefix) {
    Node law = find(prefix);
    if (law == null) {
      missing.add(prefix + inductive.label());
    }
    return law;
  }

  /** Looks beside the type, where older output doubles an underscore, and then in scope. */
  private @Nullable Node find(String prefix) {
    String label = prefix + inductive.label();
    Node found = kernel.environment().sibling(inductive, label);
    if (found == null && prefix.startsWith("comp")) {
      found = kernel.environment().sibling(inductive, prefix + "_" + inductive.label());
    }
    if (found != null) {
      return found;
    }
    Node visible = kernel.environment().lookup(label);
    return visible != null && kernel.typeOf(visible).contains(n -> n.symbol() == inductive)
        ? visible
        : null;
  }
}
