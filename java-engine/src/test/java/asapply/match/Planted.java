package asapply.match;

import asapply.calculus.Assignment;
import asapply.calculus.Constructor;
import asapply.calculus.Expr;
import asapply.calculus.Generator;
import asapply.calculus.Sigma;
import asapply.calculus.Sort;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.calculus.Unknown;
import asapply.calculus.Vec;
import asapply.match.Problem.Support;
import asapply.offline.notation.Language;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A random problem, made by instantiating random patterns with a solution that is thus known. */
final class Planted {

  private final Generator generator;
  private final boolean open;
  private final Map<Unknown, Expr> values = new LinkedHashMap<>();
  private final List<Equation> equations = new ArrayList<>();

  /** Unless it is {@code open}, every unknown in a substitution has an equation that fixes it. */
  Planted(Language language, long seed, boolean open) {
    this(new Generator(language, seed * 0x9E3779B97F4A7C15L, false), open);
  }

  Planted(Generator generator, boolean open) {
    this.generator = generator;
    this.open = open;
    for (int count = 1 + generator.below(2); count > 0; count--) {
      add(pattern(generator.sort(), 2));
    }
  }

  Problem problem() {
    return Problem.of(equations);
  }

  /** The solution, on the unknowns that the equations mention. */
  Map<Unknown, Expr> solution() {
    Map<Unknown, Expr> solution = new LinkedHashMap<>(values);
    solution.keySet().retainAll(problem().unknowns());
    return solution;
  }

  /** One premise for each unknown, with the hypothesis that it stands for among random others. */
  Problem withHypotheses() {
    List<List<Support>> premises = new ArrayList<>();
    List<Equation> planted = new ArrayList<>();
    List<Equation> decoy = new ArrayList<>();
    solution()
        .forEach(
            (unknown, value) -> {
              planted.add(new Equation(unknown.expr(), value, Equation.HINT));
              decoy.add(new Equation(unknown.expr(), draw(unknown), Equation.HINT));
            });
    premises.add(List.of(new Support("planted", planted), new Support("decoy", decoy)));
    return problem().withPremises(premises);
  }

  /** A premise about the terms alone, as in {@code P ?s -> P ?s[?σ]}. */
  Problem withHypothesisOnTerms() {
    List<Equation> planted = new ArrayList<>();
    solution()
        .forEach(
            (unknown, value) -> {
              if (!unknown.function()) {
                planted.add(new Equation(unknown.expr(), value, Equation.HINT));
              }
            });
    return problem().withPremises(List.of(List.of(new Support("planted", planted))));
  }

  private void add(Expr pattern) {
    Expr target = Assignment.of(values).resolve(pattern);
    equations.add(
        generator.below(equations.size() + 1), new Equation(pattern, target, equations.size()));
  }

  private Expr draw(Unknown unknown) {
    return unknown.function()
        ? generator.subst(unknown.sort(), 2)
        : generator.term(unknown.sort(), 3);
  }

  private Unknown unknown(Sort sort, boolean function) {
    for (Unknown known : values.keySet()) {
      if (known.sort() == sort && known.function() == function && generator.below(3) == 0) {
        return known;
      }
    }
    Unknown unknown = new Unknown("x" + values.size(), sort, function, Unknown.Role.LEMMA);
    values.put(unknown, draw(unknown));
    return unknown;
  }

  private Term pattern(Sort sort, int depth) {
    List<Constructor> constructors = generator.constructors(sort);
    if (sort.vector().isEmpty() || sort == Sort.INDEX) {
      return generator.term(sort, 0);
    }
    if (depth == 0 || constructors.isEmpty() || generator.below(3) > 0) {
      return Sigma.apply(unknown(sort, false).term(), Vec.tabulate(sort.vector(), this::subst));
    }
    Constructor constructor = constructors.get(generator.below(constructors.size()));
    List<Expr> args = new ArrayList<>();
    for (Constructor.Field field : constructor.fields()) {
      args.add(field.function() ? subst(field.sort()) : pattern(field.sort(), depth - 1));
    }
    return new Term.Con(constructor, args);
  }

  private Subst subst(Sort sort) {
    return switch (generator.below(6)) {
      case 0 -> Sigma.cons((Term) parameter(sort, false), subst(sort));
      case 1 -> (Subst) parameter(sort, true);
      case 2 -> Sigma.reindex((Subst) parameter(Sort.INDEX, true), Sigma.identity(sort));
      case 3 -> Vec.of(sort, subst(sort)).lift(sort).get(sort);
      default -> generator.subst(sort, 2);
    };
  }

  private Expr parameter(Sort sort, boolean function) {
    Expr parameter = unknown(sort, function).expr();
    if (!open) {
      add(parameter);
    }
    return parameter;
  }
}
