package asapply.rocq.syntax;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What hypotheses say of counts. Under {@code i <= k}, the count k evaluates to {@code i + (k -
 * i)}, in which the difference, its <em>gap</em>, is an atom. Cancelling then compares the two.
 */
public final class Bounds {
  private final TypeKinds kinds;
  private final Kernel kernel;

  /** Oldest first. A later one may expand an atom in the sum of an earlier one. */
  private final List<Equal> expansions = new ArrayList<>();

  Bounds(TypeKinds kinds) {
    this.kinds = kinds;
    this.kernel = kinds.kernel();
  }

  /** Takes in those hypotheses that bound the size of a lift in one of the statements. */
  public void consult(List<Node> statements) {
    Set<Node> sizes = new LiftSizes(kinds.aside()).in(statements);
    if (sizes.isEmpty()) {
      return;
    }
    List<Node> heads = new ArrayList<>();
    for (String name : List.of("Peano.le", "Logic.eq", "Logic.False")) {
      heads.add(Objects.requireNonNull(kernel.environment().lookup("Coq.Init." + name)));
    }
    List<Inequality> known = new ArrayList<>();
    for (Local hypothesis : kernel.environment().hypotheses(heads)) {
      List<Inequality> own =
          Metas.resolve(hypothesis.type()).hasMetas()
              ? List.of()
              : Inequality.from(kernel, hypothesis);
      // A proof that mentions a section's hypothesis gives its lemma one more premise.
      if (!own.isEmpty() && !hypothesis.equals(kernel.environment().lookup(hypothesis.name()))) {
        known.addAll(0, own);
      }
    }
    assumeAll(connected(known, sizes));
  }

  /** Those that mention one of the atoms, or an atom of another such inequality. */
  private List<Inequality> connected(List<Inequality> known, Set<Node> atoms) {
    List<Inequality> others = new ArrayList<>(known);
    for (int before = -1; before != others.size(); ) {
      before = others.size();
      others.removeIf(
          each -> {
            Balance balance = Balance.of(kinds, each.small(), each.large());
            List<Node> own = new ArrayList<>(balance.left().atoms());
            own.addAll(balance.right().atoms());
            boolean connects = !Collections.disjoint(own, atoms);
            atoms.addAll(connects ? own : List.of());
            return connects;
          });
    }
    return known.stream().filter(each -> !others.contains(each)).toList();
  }

  /** What the task gives while a hypothesis holds. */
  public <T> T under(Local hypothesis, Supplier<T> task) {
    int before = expansions.size();
    assumeAll(Inequality.from(kernel, hypothesis));
    try {
      return task.get();
    } finally {
      expansions.subList(before, expansions.size()).clear();
    }
  }

  /** {@code i <= k + n} is of use only once {@code k <= i} has made it a bound on n. */
  private void assumeAll(List<Inequality> inequalities) {
    List<Inequality> waiting = new ArrayList<>(inequalities);
    boolean progress = true;
    while (progress) {
      progress = waiting.removeIf(this::assume);
    }
  }

  private boolean assume(Inequality inequality) {
    Balance balance = Balance.of(kinds, inequality.small(), inequality.large());
    Linear large = balance.right();
    if (large.numeral() > 0 || large.atoms().size() != 1 || balance.left().isZero()) {
      return false;
    }
    Node count = large.atoms().get(0);
    if (balance.left().atoms().stream().anyMatch(atom -> leadsTo(atom, count))) {
      return false;
    }
    Node proof =
        Numerals.lemma(kernel, "gap")
            .apply(balance.parts())
            .apply(inequality.proof())
            .apply(balance.proofs());
    return expansions.add(Equal.by(kernel, proof));
  }

  /** Whether evaluating the term could come upon the count, also inside an expansion. */
  private boolean leadsTo(Node term, Node count) {
    if (term.equals(count) || isGap(term)) {
      return term.equals(count);
    }
    return Stream.concat(
            term.children().stream(),
            expansions.stream().filter(each -> each.left().equals(term)).map(Equal::right))
        .anyMatch(part -> leadsTo(part, count));
  }

  /** Whether it is the gap of a bound, whose operands must not be expanded in turn. */
  public boolean isGap(Node term) {
    for (Equal expansion : expansions) {
      if (((App) expansion.right()).last().equals(term)) {
        return true;
      }
    }
    return false;
  }

  /** Null if no bound speaks of the term. */
  @Nullable Shape view(Node term) {
    for (Equal expansion : expansions) {
      if (expansion.left().equals(term)) {
        return expansion.rewriting();
      }
    }
    return isGap(term) ? new Shape.Atom(term) : null;
  }

  /** A sum with each count written by its name again. */
  public Node fold(Node sum) {
    Node folded = sum;
    for (int i = expansions.size() - 1; i >= 0; i--) {
      Linear parts = Linear.of(expansions.get(i).right());
      while (parts.minus(Linear.of(folded)).isZero()) {
        Linear rest = Linear.of(folded).minus(parts);
        List<Node> atoms = new ArrayList<>(rest.atoms());
        atoms.add(expansions.get(i).left());
        folded = new Linear(rest.numeral(), atoms).term(kernel);
      }
    }
    return folded;
  }
}
