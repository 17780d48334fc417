package asapply.rocq.translate;

import asapply.calculus.Expr;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.limits.Limits;
import asapply.rocq.kernel.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** The subterms of some terms that have been read, by their normal forms, outermost first. */
final class Spellings {

  private final NormalFormReader reader;
  private final Predicate<Node> wanted;
  private final Map<Expr, List<Node>> table = new HashMap<>();
  private final Set<Node> visited = new HashSet<>();

  Spellings(NormalFormReader reader, Predicate<Node> wanted) {
    this.reader = reader;
    this.wanted = wanted;
  }

  void add(Node term) {
    if (!visited.add(term)) {
      return;
    }
    Expr expr = reader.recall(term);
    if (expr != null && wanted.test(term)) {
      List<Node> terms = table.computeIfAbsent(expr, unused -> new ArrayList<>());
      if (terms.size() < Limits.KEPT_SPELLINGS) {
        terms.add(term);
      }
    }
    term.children().forEach(this::add);
  }

  List<Node> of(Expr expr) {
    return table.getOrDefault(expr, List.of());
  }

  /** Whether no other spelling could be better: a variable, or an atom on its own. */
  static boolean isPlain(Expr expr) {
    return (expr instanceof Term.First first && first.tail() instanceof Subst.Shift)
        || (expr instanceof Term.Closure closure && closure.vec().isIdentity())
        || (expr instanceof Subst.Through through
            && through.offset() == 0
            && through.vec().isIdentity());
  }
}
