package asapply.tactic.rewrite;

import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Takes a statement apart and puts it together again. Each binder is opened with one variable,
 * which the holes of a lemma can see if they are made later.
 */
final class Subterms {
  private final Map<Bind, Local> variables = new HashMap<>();

  Subterms(Node statement) {
    open(statement);
  }

  /** Those that mention no bound variable, which are all that {@code rewrite} looks at. */
  static Set<Node> closed(Node term) {
    Set<Node> found = new LinkedHashSet<>();
    collect(term, found, Node::children);
    return found;
  }

  /** The others, with their binders opened. */
  Set<Node> open(Node term) {
    Set<Node> found = new LinkedHashSet<>();
    collect(
        term,
        found,
        each ->
            each instanceof Bind bind && bind.loose() == 0
                ? List.of(bind.domain(), bind.open(variables.computeIfAbsent(bind, Bind::variable)))
                : each.children());
    found.removeIf(each -> each.newest() == 0 || each instanceof Local);
    return found;
  }

  private static void collect(Node term, Set<Node> found, Function<Node, List<Node>> parts) {
    if (term.loose() > 0 || (!(term instanceof Meta) && found.add(term))) {
      parts.apply(term).forEach(part -> collect(part, found, parts));
    }
  }

  /** Replaces each outermost subterm that passes the test. */
  Node replace(Node term, Predicate<Node> test, Node replacement) {
    if (term.loose() == 0 && test.test(term)) {
      return replacement;
    }
    Local variable = term instanceof Bind ? variables.get(term) : null;
    if (variable == null) {
      return term.map(child -> replace(child, test, replacement));
    }
    Bind bind = (Bind) term;
    Node body = replace(bind.open(variable), test, replacement);
    return bind.with(
        new Node[] {
          replace(bind.domain(), test, replacement),
          Bind.close(bind.product(), variable, body).body()
        });
  }

  /** The bound variables that the term or their own types mention, outermost first. */
  List<Local> boundIn(Node term) {
    List<Local> all = new ArrayList<>(variables.values());
    all.sort(Comparator.comparingLong(Local::newest).reversed());
    List<Local> found = new ArrayList<>();
    for (Local variable : all) {
      if (variable.occursIn(term) || found.stream().anyMatch(x -> variable.occursIn(x.type()))) {
        found.add(0, variable);
      }
    }
    return found;
  }
}
