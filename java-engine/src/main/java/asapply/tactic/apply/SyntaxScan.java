package asapply.tactic.apply;

import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import asapply.rocq.syntax.TypeKinds;
import asapply.tactic.call.Call;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Looks for a sort of a syntax in terms, and in the types of the names that they mention. */
public final class SyntaxScan {
  private final TypeKinds kinds;
  private final Set<Node> visited = new HashSet<>();

  public SyntaxScan(TypeKinds kinds) {
    this.kinds = kinds;
  }

  public boolean finds(Call call) {
    List<Node> terms = new ArrayList<>(call.targets());
    if (terms.isEmpty()) {
      terms.add(call.goal());
    }
    call.lemmas().forEach(lemma -> terms.add(lemma.type()));
    return finds(terms);
  }

  boolean finds(List<Node> terms) {
    for (Node term : terms) {
      if (visited.add(term) && (isOrHasSort(term) || finds(term.children()))) {
        return true;
      }
    }
    return false;
  }

  private boolean isOrHasSort(Node term) {
    if (!(term instanceof Leaf.Global || term instanceof Local || term instanceof Meta)) {
      return false;
    }
    Node type = kinds.kernel().typeOf(term);
    Symbol symbol = term.symbol();
    boolean sort =
        (symbol != null && symbol.kind() == Symbol.Nature.INDUCTIVE)
            ? kinds.syntax(symbol) != null
            : type instanceof Leaf.Universe universe
                && !universe.isProp()
                && kinds.of(term).holdsVariables();
    return sort || finds(List.of(type));
  }
}
