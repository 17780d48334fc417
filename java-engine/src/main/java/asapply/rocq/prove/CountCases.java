package asapply.rocq.prove;

import asapply.limits.Limits;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.Indices;
import asapply.rocq.syntax.Linear;
import asapply.rocq.syntax.Numerals;
import asapply.rocq.syntax.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Proves an equation that is stuck on a symbolic count, by comparing a summand of the index with
 * one of the count. Each case assumes an equation, which later normal forms then use.
 */
final class CountCases {

  /** What an atom equals in this case. */
  record Fact(Node value, Node proof) {}

  private final Kernel kernel;
  private final Prover prover;
  private final Map<Node, Fact> facts = new HashMap<>();
  private int made;

  CountCases(Kernel kernel, Prover prover) {
    this.kernel = kernel;
    this.prover = prover;
  }

  @Nullable Fact fact(Node atom) {
    return facts.isEmpty() ? null : facts.get(atom);
  }

  /** Whether a case analysis in one of them is stuck on a count, or meets a sum. */
  boolean concerns(HeadForm... forms) {
    boolean sums = false;
    for (HeadForm form : forms) {
      for (HeadForm each : form.spine()) {
        if (each.frame() instanceof Shape.Splice) {
          return true;
        }
        sums |= each.frame() instanceof Shape.Add;
      }
    }
    return sums
        && Stream.of(forms).anyMatch(form -> IndexCases.isStuck(form) || stuck(form) != null);
  }

  /** The innermost cons or splice that cannot reduce. */
  private @Nullable HeadForm stuck(HeadForm form) {
    for (HeadForm each : form.spine()) {
      for (Node atom :
          each.frame() instanceof Shape.Add ? Linear.of(each.term()).atoms() : List.<Node>of()) {
        HeadForm inside = stuck(prover.headForm(atom));
        if (inside != null) {
          return inside;
        }
      }
      if (each.frame() instanceof Shape.Cons || each.frame() instanceof Shape.Splice) {
        return each;
      }
    }
    return null;
  }

  Attempt<Proof> forms(HeadForm x, HeadForm y) {
    HeadForm left = stuck(x);
    HeadForm right = stuck(y);
    HeadForm chosen =
        Stream.of(left, right)
            .filter(Objects::nonNull)
            .min(
                Comparator.comparing((HeadForm form) -> size(form).size())
                    .thenComparing(form -> form.spine().size()))
            .orElse(null);
    if (chosen == null || facts.size() >= Limits.COUNT_CASES_DEPTH || ++made > Limits.COUNT_CASES) {
      return Attempt.unequal();
    }
    Linear index = Linear.of(Objects.requireNonNull(chosen.inner()).term());
    // Sizes mostly extend each other, and the summand that most of them share decides the most.
    List<Node> shown = new ArrayList<>();
    Stream.of(x, y)
        .flatMap(form -> form.spine().stream())
        .forEach(form -> shown.addAll(size(form)));
    List<Node> size = new ArrayList<>(size(chosen));
    size.sort(Comparator.comparing(atom -> -Collections.frequency(shown, atom)));
    for (Node a : index.atoms()) {
      for (Node b : size) {
        if (!a.contains(b::equals) && !b.contains(a::equals)) {
          return compare(a, b, x.term(), y.term());
        }
      }
    }
    List<Node> atoms = size.isEmpty() ? index.atoms() : size;
    return atoms.isEmpty() ? Attempt.unequal() : destruct(atoms.get(0), x.term(), y.term());
  }

  private static List<Node> size(HeadForm form) {
    return form.frame() instanceof Shape.Splice splice
        ? Linear.of(splice.size()).atoms()
        : List.of();
  }

  private Attempt<Proof> compare(Node a, Node b, Node left, Node right) {
    LinearSums sums = prover.sums();
    Local y = Local.fresh("y", kernel.typeOf(a));
    Node lemma =
        kernel.law("by_comparison").apply(prover.equalities().statement(left, right), a, b);
    Node larger = Numerals.constructors(kernel).successor().apply(sums.plus(a, y));
    return assuming(List.of(y), a, sums.plus(b, y), left, right)
        .then(
            above ->
                assuming(List.of(y), b, larger, left, right)
                    .map(below -> new Proof(lemma.apply(above, below))));
  }

  private Attempt<Proof> destruct(Node atom, Node left, Node right) {
    Indices numbers = Numerals.constructors(kernel);
    Local y = Local.fresh("y", kernel.typeOf(atom));
    Node lemma = kernel.law("by_zero").apply(prover.equalities().statement(left, right), atom);
    return assuming(List.of(), atom, numbers.zero(), left, right)
        .then(
            zero ->
                assuming(List.of(y), atom, numbers.successor().apply(y), left, right)
                    .map(later -> new Proof(lemma.apply(zero, later))));
  }

  private Attempt<Node> assuming(
      List<Local> variables, Node atom, Node value, Node left, Node right) {
    Local equation = Local.fresh("e", prover.equalities().statement(atom, value));
    facts.put(atom, new Fact(value, equation));
    Attempt<Proof> result = prover.equal(left, right);
    facts.remove(atom);
    return result.map(
        proof -> Bind.fun(variables, Bind.fun(equation, prover.equalities().term(proof, left))));
  }
}
