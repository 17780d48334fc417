package asapply.rocq.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Hands to Rocq what the engine's own unifier cannot tell: canonical structures, coercions, strict
 * propositions, η for records, and primitive values.
 */
public final class Delegation {
  private final Kernel kernel;
  private final boolean offered;
  private final Map<List<Object>, List<Node>> answers = new HashMap<>();

  Delegation(Kernel kernel, boolean offered) {
    this.kernel = kernel;
    this.offered = offered;
  }

  /** Whether two weak head normal forms of different shapes may be convertible all the same. */
  boolean mayConvert(Node left, Node right) {
    if (!offered) {
      return false;
    }
    if (isPrimitive(left) || isPrimitive(right)) {
      return true;
    }
    Reducer reducer = kernel.reducer();
    Node type = left instanceof Bind ? left : reducer.whnf(kernel.typeOf(left));
    if (type instanceof Bind || type instanceof Leaf.Universe) {
      return false;
    }
    return (left.hasHead(Symbol.Nature.CONSTRUCTOR) != right.hasHead(Symbol.Nature.CONSTRUCTOR)
            && kernel.constructors(type).size() == 1)
        || (reducer.whnf(kernel.typeOf(type)) instanceof Leaf.Universe sort
            && sort.family().equals("sprop"));
  }

  private static boolean isPrimitive(Node term) {
    return term.contains(part -> part instanceof Leaf.Opaque);
  }

  /** Whether reduction waits for the value of a meta. */
  public boolean isStuck(Node start) {
    Node term = kernel.reducer().whnf(start);
    Symbol symbol = term.symbol();
    if (symbol != null && symbol.kind() == Symbol.Nature.PROJECTION) {
      return term.args().size() > symbol.parameters()
          && isStuck(term.args().get(symbol.parameters()));
    }
    return term.head() instanceof Match match
        ? isStuck(match.scrutinee())
        : term.head() instanceof Meta;
  }

  /** Gives the metas the values that Rocq's unifier finds. */
  public boolean unify(Node left, Node right) {
    return ask("unify", left, right, false) != null;
  }

  boolean convertible(Node left, Node right) {
    return ask("unify", left, right, true) != null;
  }

  /** The value at that type, or null. The metas in both may get values. */
  public @Nullable Node coerce(Node value, Node type) {
    return ask("coerce", value, type, false);
  }

  private @Nullable Node ask(String question, Node left, Node right, boolean rigid) {
    if (!offered) {
      return null;
    }
    Set<Node> found = new LinkedHashSet<>();
    addFree(Metas.resolve(left), found);
    addFree(Metas.resolve(right), found);
    List<Node> holes = new ArrayList<>();
    List<Node> bound = new ArrayList<>();
    found.forEach(node -> (node instanceof Meta && !rigid ? holes : bound).add(node));
    Node telescope = close(true, holes, new Leaf.Universe("prop"));
    if (telescope.newest() > 0 || (question.equals("coerce") && !bound.isEmpty())) {
      return null;
    }
    Node first = close(false, holes, close(false, bound, left));
    Node second = close(false, holes, close(false, bound, right));
    List<Node> values =
        answers.computeIfAbsent(
            List.of(question, telescope, first, second),
            unused -> kernel.environment().delegate(question, telescope, first, second));
    if (values.size() != holes.size() + 1) {
      return null;
    }
    for (int i = 0; i < holes.size(); i++) {
      Node value = Unifier.admissible((Meta) holes.get(i), Binders.beta(values.get(i), holes));
      if (value != null) {
        kernel.metas().assign((Meta) holes.get(i), value);
      }
    }
    return Metas.resolve(Binders.beta(values.get(holes.size()), holes));
  }

  /** Adds the open metas and the variables of opened binders, each after those in its type. */
  private void addFree(Node term, Set<Node> found) {
    if (term instanceof Meta || (term instanceof Local && term.newest() > 0)) {
      if (!found.contains(term)) {
        addFree(Metas.resolve(kernel.typeOf(term)), found);
        found.add(term);
      }
    } else if (term.hasMetas() || term.newest() > 0) {
      term.children().forEach(child -> addFree(child, found));
    }
  }

  private Node close(boolean product, List<Node> free, Node body) {
    Node result = Metas.resolve(body);
    for (int i = free.size() - 1; i >= 0; i--) {
      Node type = Metas.resolve(kernel.typeOf(free.get(i)));
      Local variable = Local.fresh("", type);
      result = Bind.close(product, variable, replace(result, free.get(i), variable));
    }
    return result;
  }

  private static Node replace(Node term, Node free, Local variable) {
    if (term.equals(free)) {
      return variable;
    }
    return term.hasMetas() || term.newest() > 0
        ? term.map(child -> replace(child, free, variable))
        : term;
  }
}
