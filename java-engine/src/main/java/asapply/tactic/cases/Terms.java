package asapply.tactic.cases;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Replaces and binds subterms, among them the variables of the context. */
public final class Terms {
  private Terms() {}

  /** Binds the variables, of which the first becomes the outermost. */
  public static Node bind(boolean product, List<Local> variables, Node body) {
    Node result = Metas.resolve(body);
    for (int i = variables.size() - 1; i >= 0; i--) {
      Local opened = Local.fresh(variables.get(i).name(), variables.get(i).type());
      result = Bind.close(product, opened, replace(result, variables.get(i), opened));
    }
    return result;
  }

  /** Puts one term for each occurrence of a closed one, and reduces the redexes that this makes. */
  public static Node replace(Node term, Node part, Node value) {
    return replace(term, part, value, new IdentityHashMap<>());
  }

  private static Node replace(Node term, Node part, Node value, Map<Node, Node> done) {
    if (term.equals(part)) {
      return value;
    }
    if (term.children().isEmpty() || (part.hasMetas() && !term.hasMetas())) {
      return term;
    }
    Node result = done.get(term);
    if (result == null) {
      result = term.map(child -> replace(child, part, value, done));
      if (term.head().equals(part) && result.head() instanceof Bind) {
        result = Binders.beta(result.head(), result.args());
      }
      done.put(term, result);
    }
    return result;
  }

  /** Reduces the redexes that the term has. */
  public static Node reduced(Node term) {
    Node inner = term.map(Terms::reduced);
    return inner instanceof App && inner.head() instanceof Bind
        ? Binders.beta(inner.head(), inner.args())
        : inner;
  }

  public static boolean occurs(Node part, Node term) {
    return term.contains(part::equals);
  }
}
