package asapply.rocq.prove;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Match;
import asapply.rocq.kernel.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the template that two terms share, with a hole for each pair of subterms that are equal but
 * not convertible. A hole mentions no variable that the template binds, so no axiom is needed.
 */
final class Diff {
  private final Prover prover;
  private final Kernel kernel;
  private final List<Difference> differences = new ArrayList<>();
  private final List<Local> bound = new ArrayList<>();

  Diff(Prover prover) {
    this.prover = prover;
    this.kernel = prover.kinds().kernel();
  }

  List<Difference> differences() {
    return differences;
  }

  /** Proves two terms equal from their parts. */
  @Nullable Proof congruence(Node left, Node right) {
    Node template = parts(left, right);
    return template == null ? null : prover.equalities().congr(template, differences);
  }

  @Nullable Node template(Node left, Node right) {
    if (left.equals(right)) {
      return left;
    }
    Node type = kernel.reducer().whnf(kernel.typeOf(left));
    if (type instanceof Leaf.Universe) {
      return types(left, right);
    }
    boolean function = type instanceof Bind;
    if (function || !isClosed(left) || !isClosed(right)) {
      if (kernel.convertible(left, right)) {
        return left;
      }
      Node template = parts(left, right);
      if (template != null || !isClosed(left) || !isClosed(right)) {
        return template;
      }
    }
    if (!differences.isEmpty() && !kernel.convertible(type, kernel.typeOf(right))) {
      // Its type is being rewritten too, so only its parts can be.
      return parts(left, right);
    }
    for (Difference known : differences) {
      if (known.left().equals(left) && known.right().equals(right)) {
        return known.hole();
      }
    }
    Proof proof = prover.equal(left, right);
    if (proof == null) {
      // Outside a syntax, Rocq may convert terms of different shapes.
      return prover.kinds().of(type).isOther() && kernel.convertible(left, right) ? left : null;
    }
    if (proof.term() == null) {
      return left;
    }
    Local hole = Local.fresh("y", kernel.typeOf(left));
    differences.add(new Difference(hole, left, right, proof.term()));
    return hole;
  }

  private @Nullable Node types(Node left, Node right) {
    Node a = kernel.reducer().core(left);
    Node b = kernel.reducer().core(right);
    Node template = parts(a, b);
    if (template != null || kernel.convertible(a, b)) {
      return template != null ? template : a;
    }
    List<Node> unfolded = kernel.reducer().unfoldEither(a, b);
    return unfolded == null ? null : types(unfolded.get(0), unfolded.get(1));
  }

  private @Nullable Node parts(Node left, Node right) {
    int mark = differences.size();
    Node template = descend(kernel.reducer().core(left), kernel.reducer().core(right));
    if (template == null) {
      differences.subList(mark, differences.size()).clear();
    }
    return template;
  }

  private @Nullable Node descend(Node a, Node b) {
    if (a.equals(b) || (a instanceof Leaf.Universe && b instanceof Leaf.Universe)) {
      return a;
    }
    if (!a.sameLabel(b) || a.children().size() != b.children().size()) {
      return null;
    }
    if (a instanceof Bind x && b instanceof Bind y) {
      Node domain = template(x.domain(), y.domain());
      if (domain == null) {
        return null;
      }
      Local variable = x.variable();
      bound.add(variable);
      Node body = template(x.open(variable), y.open(variable));
      bound.remove(bound.size() - 1);
      return body == null
          ? null
          : x.with(new Node[] {domain, Bind.close(x.product(), variable, body).body()});
    }
    if (!(a instanceof App || a instanceof Match)) {
      return null;
    }
    Node[] parts = new Node[a.children().size()];
    for (int i = 0; i < parts.length; i++) {
      Node left = a.children().get(i);
      Node right = b.children().get(i);
      Node part = i == 0 && a instanceof App ? descend(left, right) : template(left, right);
      if (part == null) {
        if (i > 0 && a instanceof App) {
          isDependent(parts, i, right);
        }
        return null;
      }
      parts[i] = part;
      if (i > 0
          && a instanceof App
          && isClosed(part)
          && !hasHole(part)
          && isDependent(parts, i, right)) {
        return null;
      }
    }
    return a.with(parts);
  }

  /** Whether the type of an argument mentions a hole in an earlier one. Reports it if so. */
  private boolean isDependent(Node[] parts, int position, Node argument) {
    if (differences.isEmpty()) {
      return false;
    }
    Node function = parts[0].apply(List.of(Arrays.copyOfRange(parts, 1, position)));
    Bind type = hasHole(function) ? kernel.typer().asProduct(kernel.typeOf(function)) : null;
    if (type == null || !hasHole(type.domain())) {
      return false;
    }
    prover.report(new Obstacle.Dependent(parts[0], position, argument));
    return true;
  }

  private boolean hasHole(Node term) {
    for (Difference difference : differences) {
      if (difference.hole().occursIn(term)) {
        return true;
      }
    }
    return false;
  }

  private boolean isClosed(Node term) {
    for (Local variable : bound) {
      if (variable.occursIn(term)) {
        return false;
      }
    }
    return true;
  }
}
