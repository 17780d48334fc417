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
  Attempt<Proof> congruence(Node left, Node right) {
    return parts(left, right).map(template -> prover.equalities().congr(template, differences));
  }

  Attempt<Node> template(Node left, Node right) {
    if (left.equals(right)) {
      return Attempt.of(left);
    }
    Node type = kernel.reducer().whnf(kernel.typeOf(left));
    if (type instanceof Leaf.Universe) {
      boolean entries =
          (prover.kinds().isEnvironment(left) || prover.kinds().isEnvironment(right))
              && isClosed(left)
              && isClosed(right);
      return entries ? types(left, right).or(() -> whole(left, right, type)) : types(left, right);
    }
    boolean closed = isClosed(left) && isClosed(right);
    if (closed && !(type instanceof Bind)) {
      return whole(left, right, type);
    }
    Attempt<Node> template =
        kernel.convertible(left, right) ? Attempt.of(left) : parts(left, right);
    return closed ? template.or(() -> whole(left, right, type)) : template;
  }

  private Attempt<Node> whole(Node left, Node right, Node type) {
    if (!differences.isEmpty() && !kernel.convertible(type, kernel.typeOf(right))) {
      // Its type is being rewritten too, so only its parts can be.
      return parts(left, right);
    }
    for (Difference known : differences) {
      if (known.left().equals(left) && known.right().equals(right)) {
        return Attempt.of(known.hole());
      }
    }
    Attempt<Proof> proof = prover.equal(left, right);
    if (!(proof instanceof Attempt.Done<Proof> done)) {
      // Outside a syntax, Rocq may convert terms of different shapes.
      return prover.kinds().of(type).isOther() && kernel.convertible(left, right)
          ? Attempt.of(left)
          : proof.blocked();
    }
    if (done.value().term() == null) {
      return Attempt.of(left);
    }
    Local hole = Local.fresh("y", kernel.typeOf(left));
    differences.add(new Difference(hole, left, right, done.value().term()));
    return Attempt.of(hole);
  }

  private Attempt<Node> types(Node left, Node right) {
    Node a = kernel.reducer().core(left);
    Node b = kernel.reducer().core(right);
    Attempt<Node> template = parts(a, b);
    if (template.isDone() || kernel.convertible(a, b)) {
      return Attempt.of(template.orElse(a));
    }
    List<Node> unfolded = kernel.reducer().unfoldEither(a, b);
    return unfolded == null ? template : template.or(() -> types(unfolded.get(0), unfolded.get(1)));
  }

  private Attempt<Node> parts(Node left, Node right) {
    int before = differences.size();
    Attempt<Node> template = descend(kernel.reducer().core(left), kernel.reducer().core(right));
    if (!template.isDone()) {
      differences.subList(before, differences.size()).clear();
    }
    return template;
  }

  private Attempt<Node> descend(Node a, Node b) {
    if (a.equals(b) || (a instanceof Leaf.Universe && b instanceof Leaf.Universe)) {
      return Attempt.of(a);
    }
    if (a instanceof App x
        && b instanceof App y
        && (appliesEntry(a) || appliesEntry(b))
        && kernel.convertible(kernel.typeOf(x.last()), kernel.typeOf(y.last()))) {
      return template(x.function(), y.function())
          .then(function -> template(x.last(), y.last()).map(function::apply));
    }
    if (a instanceof Bind x && b instanceof Bind y && a.sameLabel(b)) {
      return template(x.domain(), y.domain()).then(domain -> bodies(x, y, domain));
    }
    if (!(a instanceof App || a instanceof Match)
        || !a.sameLabel(b)
        || a.children().size() != b.children().size()) {
      return Attempt.unequal();
    }
    Node[] parts = new Node[a.children().size()];
    for (int i = 0; i < parts.length; i++) {
      Node left = a.children().get(i);
      Node right = b.children().get(i);
      Attempt<Node> part =
          i == 0 && a instanceof App ? descend(left, right) : template(left, right);
      parts[i] = part.orElse(left);
      boolean stays = !part.isDone() || (isClosed(parts[i]) && !hasHole(parts[i]));
      if (i > 0 && a instanceof App && stays && isDependent(parts, i)) {
        return new Attempt.Blocked<>(new Obstacle.Dependent(parts[0], i, right));
      }
      if (!part.isDone()) {
        return part;
      }
    }
    return Attempt.of(a.with(parts));
  }

  private boolean appliesEntry(Node term) {
    return prover.kinds().appliedEntry(term).isPresent();
  }

  private Attempt<Node> bodies(Bind x, Bind y, Node domain) {
    Local variable = x.variable();
    bound.add(variable);
    Attempt<Node> body = template(x.open(variable), y.open(variable));
    bound.remove(bound.size() - 1);
    return body.map(open -> x.with(new Node[] {domain, Bind.fun(variable, open).body()}));
  }

  /** Whether the type of an argument mentions a hole in an earlier one. */
  private boolean isDependent(Node[] parts, int position) {
    if (differences.isEmpty()) {
      return false;
    }
    Node function = parts[0].apply(List.of(Arrays.copyOfRange(parts, 1, position)));
    Bind type = hasHole(function) ? kernel.typer().asProduct(kernel.typeOf(function)) : null;
    return type != null && hasHole(type.domain());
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
