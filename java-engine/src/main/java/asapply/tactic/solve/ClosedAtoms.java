package asapply.tactic.solve;

import asapply.calculus.Atom;
import asapply.calculus.Expr;
import asapply.calculus.Sigma;
import asapply.calculus.Sort;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.calculus.Unknown;
import asapply.calculus.Vec;
import asapply.match.Theory;
import asapply.rocq.syntax.Closedness;
import asapply.rocq.translate.NormalFormReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The atoms whose free variables a hypothesis bounds. The rest of a vector on one is immaterial.
 */
final class ClosedAtoms {
  private final NormalFormReader reader;
  private @Nullable Map<Atom, Map<Sort, Integer>> bounds;

  ClosedAtoms(NormalFormReader reader) {
    this.reader = reader;
  }

  private Map<Atom, Map<Sort, Integer>> bounds() {
    if (bounds == null) {
      bounds = new HashMap<>();
      for (Closedness.Fact fact : reader.kinds().laws().closedness()) {
        if (reader.read(fact.subject()) instanceof Term.Closure closure
            && closure.vec().isIdentity()) {
          Map<Sort, Integer> known =
              bounds.computeIfAbsent(closure.headAtom(), atom -> new HashMap<>());
          fact.bounds().forEach((sort, bound) -> known.merge(sort, bound, Math::min));
        }
      }
    }
    return bounds;
  }

  boolean has(Atom atom) {
    return bounds().containsKey(atom);
  }

  /** The term with the identity where its vector does not matter. */
  Expr plain(Expr term) {
    return with(term, (sort, bound) -> Sigma.drop(bound, Sigma.identity(sort)));
  }

  /** The plain term, and then the term with anything there. */
  List<Theory.Alternative> alternatives(Expr term) {
    Expr any =
        term.ground()
            ? with(
                term, (sort, bound) -> new Unknown("σ", sort, true, Unknown.Role.AUXILIARY).subst())
            : term;
    return Stream.of(plain(term), any)
        .filter(other -> !other.equals(term))
        .map(other -> new Theory.Alternative(List.of(), other))
        .toList();
  }

  private Expr with(Expr term, BiFunction<Sort, Integer, Subst> rest) {
    if (!(term instanceof Term.Closure closure) || !has(closure.headAtom())) {
      return term;
    }
    Map<Sort, Integer> own = bounds().getOrDefault(closure.headAtom(), Map.of());
    Vec vec =
        Vec.tabulate(
            closure.sort().vector(),
            sort -> {
              Subst whole = closure.vec().get(sort);
              Subst kept = own.containsKey(sort) ? rest.apply(sort, own.get(sort)) : whole;
              for (int i = own.getOrDefault(sort, 0) - 1; i >= 0; i--) {
                kept = Sigma.cons(Sigma.first(Sigma.drop(i, whole)), kept);
              }
              return kept;
            });
    return Sigma.closure(closure.headAtom(), vec);
  }
}
