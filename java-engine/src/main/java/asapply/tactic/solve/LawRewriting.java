package asapply.tactic.solve;

import asapply.calculus.Expr;
import asapply.calculus.Factors;
import asapply.calculus.Rigid;
import asapply.calculus.Sigma;
import asapply.calculus.Sort;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.calculus.Unknown;
import asapply.calculus.Vec;
import asapply.limits.Limits;
import asapply.match.Equation;
import asapply.match.Problem;
import asapply.match.Theory.Alternative;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.syntax.FunctionLaw;
import asapply.rocq.syntax.LawReader;
import asapply.rocq.translate.AtomKeys;
import asapply.rocq.translate.NormalFormReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * States what it takes for a registered law to apply at the head of a side, and what it then gives.
 */
final class LawRewriting {

  private final NormalFormReader reader;
  private final Kernel kernel;
  private final HypothesisSupport support;

  LawRewriting(NormalFormReader reader, HypothesisSupport support) {
    this.reader = reader;
    this.kernel = reader.kinds().kernel();
    this.support = support;
  }

  /**
   * One alternative for each way in which hypotheses may prove the premises.
   *
   * @param link the closure or composition in the side that the law's function heads
   */
  List<Alternative> at(FunctionLaw law, boolean backward, Expr side, Expr link) {
    FunctionLaw.Instance instance = law.open(kernel);
    reader.unknowns().markAuxiliary(instance.variables());
    Expr from;
    Expr to;
    List<Node> premises;
    List<List<Problem.Support>> supports;
    try (var trial = kernel.metas().trial()) {
      fixTypes(instance.left(), AtomKeys.origin(FunctionTheory.atom(link)), instance.variables());
      from = backward ? reader.read(instance.right()) : pattern(law, instance.left(), link);
      to = reader.read(backward ? instance.left() : instance.right());
      premises = instance.premises().stream().map(hole -> Metas.resolve(hole.type())).toList();
      supports = support.of(premises);
    }
    List<Alternative> found = new ArrayList<>();
    if (side instanceof Term && supports.size() == premises.size()) {
      Vec vec = Factors.vec(link);
      boolean lookup = link instanceof Subst;

      Vec outer = isBare(from) ? vec : from.sort().identity();
      Expr pattern = Sigma.act(from, outer);
      if (pattern.sort() == side.sort()) {
        Equation same =
            lookup ? new Equation(pattern, side, Equation.HINT) : Equation.literal(pattern, side);
        found.add(new Alternative(List.of(same), Sigma.act(to, outer)));
      }
    }
    for (List<Problem.Support> candidates : supports) {
      found = extend(found, candidates);
    }
    for (int i = 0;
        law.isEquivalence(kernel) && i < from.arguments().size() && i < side.arguments().size();
        i++) {
      found = shown(found, from.arguments().get(i), side.arguments().get(i));
    }
    return found;
  }

  /** The left side of a law by which a function computes would be read as its right side. */
  private Expr pattern(FunctionLaw law, Node left, Expr link) {
    Rigid atom = FunctionTheory.atom(link);
    return law.use() == FunctionLaw.Use.COMPUTATION
            && link instanceof Term
            && left.args().size() == atom.args().size()
        ? new Rigid(atom.key(), atom.sort(), left.args().stream().map(reader::read).toList(), null)
            .term()
        : reader.read(left);
  }

  /** Any term is an instance of {@code ?s[?σ]}, so an equivalence takes the one that is shown. */
  private static List<Alternative> shown(List<Alternative> found, Expr pattern, Expr argument) {
    if (!(pattern instanceof Term.Closure wanted && wanted.headAtom() instanceof Unknown subject)
        || wanted.vec().substs().stream().allMatch(part -> Factors.renaming(part) != null)) {
      return found;
    }
    if (!(argument instanceof Term.Closure given)
        || given.vec().isIdentity()
        || given.headAtom().sort() != subject.sort()) {
      return List.of();
    }
    Equation same = new Equation(subject.term(), given.headAtom().term(), Equation.HINT);
    return found.stream()
        .map(
            each ->
                new Alternative(
                    Stream.concat(Stream.of(same), each.conditions().stream()).toList(),
                    each.result()))
        .toList();
  }

  /** A substitution leaves {@code map f l} if it leaves f at every element. */
  List<Alternative> throughMap(Term.Closure side, Rigid map, Reevaluation terms) {
    Expr subject = map.args().get(1);
    Node function = terms.written(map.args().get(0)).orElse(null);
    Bind type = function == null ? null : kernel.typer().asProduct(kernel.typeOf(function));
    if (function == null || type == null || subject.sort().vector().isEmpty()) {
      return List.of();
    }
    Local element = type.variable();
    Vec inner = unknown(subject.sort());
    Vec outer = unknown(side.sort());
    Optional<Node> moved = terms.written(Sigma.act(reader.read(element), inner));
    if (moved.isEmpty()) {
      return List.of();
    }
    Term rest = new Unknown("l", subject.sort(), false, Unknown.Role.AUXILIARY).term();
    List<Equation> conditions =
        List.of(
            new Equation(Sigma.apply(rest, inner), subject, Equation.HINT),
            new Equation(
                reader.read(function.apply(moved.get())),
                Sigma.act(reader.read(function.apply(element)), outer),
                Equation.HINT));
    Term result = new Rigid(map.key(), map.sort(), List.of(map.args().get(0), rest), null).term();
    return List.of(
        new Alternative(conditions, Sigma.apply(Sigma.apply(result, outer), side.vec())));
  }

  private static Vec unknown(Sort sort) {
    return Vec.tabulate(
        sort.vector(), own -> new Unknown("σ", own, true, Unknown.Role.AUXILIARY).subst());
  }

  /** Whether no substitution follows the function, so that those of the side may. */
  private static boolean isBare(Expr pattern) {
    List<Expr> chain = FunctionTheory.chain(pattern);
    return !chain.isEmpty() && Factors.vec(chain.get(chain.size() - 1)).isIdentity();
  }

  /** The sorts of a polymorphic law's variables are known only once its types are. */
  private void fixTypes(Node left, @Nullable Node term, List<Meta> variables) {
    Node pattern = new LawReader(reader.kinds()).subject(left);
    if (term == null || pattern == null || !pattern.head().equals(term.head())) {
      return;
    }
    for (int i = 0; i < Math.min(pattern.args().size(), term.args().size()); i++) {
      if (pattern.args().get(i) instanceof Meta hole
          && variables.contains(hole)
          && (reader.kinds().isType(hole) || isInstance(hole, variables))) {
        kernel.unify(hole, term.args().get(i));
      }
    }
  }

  /** Whether its type is about one of the law's types, as that of a class instance is. */
  private boolean isInstance(Meta hole, List<Meta> variables) {
    return reader.kinds().ofTerm(hole).isOther()
        && hole.type().args().stream()
            .anyMatch(argument -> variables.contains(argument) && reader.kinds().isType(argument));
  }

  private static List<Alternative> extend(
      List<Alternative> alternatives, List<Problem.Support> candidates) {
    List<Alternative> longer = new ArrayList<>();
    for (Alternative alternative : alternatives) {
      for (Problem.Support candidate : candidates) {
        if (longer.size() < Limits.LAW_HYPOTHESES) {
          List<Equation> conditions = new ArrayList<>(candidate.equations());
          conditions.addAll(alternative.conditions());
          longer.add(new Alternative(conditions, alternative.result()));
        }
      }
    }
    return longer;
  }
}
