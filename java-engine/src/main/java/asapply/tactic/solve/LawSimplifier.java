package asapply.tactic.solve;

import asapply.calculus.Expr;
import asapply.calculus.Factors;
import asapply.calculus.Rigid;
import asapply.calculus.Sort;
import asapply.calculus.Subst;
import asapply.calculus.Sums;
import asapply.calculus.Term;
import asapply.calculus.Unknown;
import asapply.limits.Limits;
import asapply.match.Equation;
import asapply.match.Problem;
import asapply.match.Search;
import asapply.match.Solution;
import asapply.match.Theory;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.FunctionLaw;
import asapply.rocq.translate.NormalFormReader;
import asapply.rocq.translate.Notations;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Rewrites a normal form with the registered laws that the normal forms do not hold, in the
 * direction in which the user stated each, and modulo σ.
 */
public final class LawSimplifier {

  private final NormalFormReader reader;
  private final FunctionTheory theory;

  public LawSimplifier(NormalFormReader reader) {
    this.reader = reader;
    HypothesisSupport support =
        new HypothesisSupport(reader, new Hypotheses(reader.kinds().kernel()), false);
    this.theory = new FunctionTheory(reader, new Notations(), support, List.of(), false);
  }

  public Expr simplify(Expr expr) {
    return simplify(expr, 0);
  }

  private Expr simplify(Expr start, int depth) {
    if (!theory.rewritesWithin(start) || depth >= Limits.LAW_DEPTH) {
      return start;
    }
    Expr expr = theory.closed().plain(Factors.map(start, inner -> simplify(inner, depth)));
    for (Expr link : expr instanceof Term ? FunctionTheory.chain(expr) : List.<Expr>of()) {
      Rigid atom = FunctionTheory.atom(link);
      for (FunctionLaw law :
          atom.key() instanceof Node head
              ? reader.kinds().laws().about(head)
              : List.<FunctionLaw>of()) {
        Optional<Expr> result =
            law.use() == FunctionLaw.Use.REWRITING && reader.operations().of(law) == null
                ? rewrite(law, expr, link)
                : Optional.empty();
        if (result.isPresent()) {
          return simplify(result.get(), depth + 1);
        }
      }
    }
    return expr;
  }

  private Optional<Expr> rewrite(FunctionLaw law, Expr expr, Expr link) {
    List<Unknown> evars = Problem.unknownsOf(List.of(new Equation(expr, expr, 0)));
    for (Theory.Alternative alternative : theory.rewriting().at(law, law.flipped(), expr, link)) {
      Expr result = Objects.requireNonNull(alternative.result());
      Unknown answer = new Unknown("result", result.sort(), false, Unknown.Role.LEMMA);
      List<Equation> equations = new ArrayList<>();
      alternative
          .conditions()
          .forEach(
              each ->
                  equations.add(new Equation(each.pattern(), each.target(), 0, each.lineage())));
      List<Unknown> unknowns = new ArrayList<>(Problem.unknownsOf(equations));
      unknowns.add(answer);
      equations.add(new Equation(answer.term(), result, 0));
      List<Solution> solutions = new ArrayList<>();
      Search.collect(
          new Problem(equations, unknowns, List.of(), List.of(), theory),
          Limits.LAW_BUDGET,
          Limits.LAW_MATCHES,
          solutions);
      for (Solution solution : solutions) {
        Expr value = Objects.requireNonNull(solution.values().get(answer));
        boolean closed =
            evars.containsAll(Problem.unknownsOf(List.of(new Equation(value, value, 0))));
        boolean keepsEvars =
            evars.stream()
                .allMatch(
                    evar -> evar.expr().equals(solution.values().getOrDefault(evar, evar.expr())));
        if (closed
            && keepsEvars
            && isProgress(expr, value, law)
            && solution.values().values().stream().allMatch(part -> isShown(part, expr))) {
          return Optional.of(value);
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Any term is an instance of {@code ?s[?σ]}, so a substitution must be one that the term shows.
   */
  private static boolean isShown(Expr value, Expr whole) {
    return !(value instanceof Subst.Cons listed)
        || whole.contains(
            part ->
                part instanceof Subst subst
                    && (subst.equals(listed) || listed.equals(Factors.renaming(subst))));
  }

  /**
   * A law that takes substitutions out must shrink what is inside. One that puts them in must
   * shrink what is outside.
   */
  private static boolean isProgress(Expr before, Expr after, FunctionLaw law) {
    List<Expr> from = FunctionTheory.chain(before);
    List<Expr> to = FunctionTheory.chain(after);
    if (to.isEmpty()
        || !FunctionTheory.atom(to.get(to.size() - 1))
            .sameSymbol(FunctionTheory.atom(from.get(from.size() - 1)))) {
      return true;
    }
    Expr a = from.get(from.size() - 1);
    Expr b = to.get(to.size() - 1);
    return (law.flipped() && weight(b.parts()) != weight(a.parts()))
        ? weight(b.parts()) < weight(a.parts())
        : weight(b.arguments()) < weight(a.arguments());
  }

  /** Every variable weighs the same, so that none is taken for a shifted one. */
  private static int weight(List<? extends Expr> exprs) {
    int weight = 0;
    for (Expr expr : exprs) {
      boolean variable = Sums.isNumbered(expr) && expr.sort() != Sort.INDEX;
      weight +=
          variable
              ? 1
              : 1 + expr.count().numeral() + weight(expr.arguments()) + weight(expr.parts());
    }
    return weight;
  }
}
