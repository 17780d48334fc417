package asapply.tactic.simplify;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Fix;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Let;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Match;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.TypeKinds;
import java.util.HashMap;
import java.util.Map;

/**
 * Hides what is no part of any syntax, such as a case analysis on the user's data, behind
 * variables. So it comes back exactly as it was written.
 */
final class Masking {
  private final TypeKinds kinds;
  private final Kernel kernel;
  private final Map<Node, Local> masks = new HashMap<>();
  private final Map<Node, Node> hidden = new HashMap<>();

  Masking(TypeKinds kinds) {
    this.kinds = kinds;
    this.kernel = kinds.kernel();
  }

  Node hide(Node term) {
    if (term.loose() > 0) {
      return term.map(this::hide);
    }
    if (!isForeign(term)) {
      return term instanceof Match || term instanceof Fix ? term : term.map(this::hide);
    }
    Local mask = masks.computeIfAbsent(term, unused -> Local.fresh("x", kernel.typeOf(term)));
    hidden.put(mask, term);
    return mask;
  }

  Node show(Node term) {
    return term.newest() == 0 || hidden.isEmpty()
        ? term
        : term instanceof Local ? hidden.getOrDefault(term, term) : term.map(this::show);
  }

  /** A part that mentions a bound variable is hidden together with its binder. */
  private boolean isForeign(Node term) {
    if (term instanceof Bind || term instanceof Let) {
      return term.contains(part -> part.loose() > 0 && mayBeForeign(part));
    }
    return (term instanceof Match || term instanceof Fix)
        && kernel.reducer().core(term).sameLabel(term);
  }

  private boolean mayBeForeign(Node part) {
    if (!(part instanceof Match match)) {
      return part instanceof Fix;
    }
    Node domain =
        match.predicate().children().isEmpty() ? match : match.predicate().children().get(0);
    return !domain.isStandard("nat") && !(domain.isStandard("option") && isIndex(domain));
  }

  private boolean isIndex(Node type) {
    // The scope of an index may be bound too, which the type of the user's data rarely is.
    return type.loose() > 0 || kinds.isIndex(type);
  }
}
