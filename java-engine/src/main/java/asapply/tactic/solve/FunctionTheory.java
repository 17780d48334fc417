package asapply.tactic.solve;

import asapply.calculus.Assignment;
import asapply.calculus.Atom;
import asapply.calculus.Expr;
import asapply.calculus.Rigid;
import asapply.calculus.Sort;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.match.Equation;
import asapply.match.Theory;
import asapply.rocq.kernel.Fix;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import asapply.rocq.syntax.FunctionLaw;
import asapply.rocq.syntax.Numerals;
import asapply.rocq.syntax.TypeKinds;
import asapply.rocq.translate.AtomKeys;
import asapply.rocq.translate.EmptyScope;
import asapply.rocq.translate.NormalFormReader;
import asapply.rocq.translate.Notations;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Tells the search what Rocq's definitions and the registered laws say of the atoms of a problem.
 */
final class FunctionTheory implements Theory {
  private final NormalFormReader reader;
  private final TypeKinds kinds;
  private final Kernel kernel;
  private final boolean cutting;
  private final Reevaluation reevaluation;
  private final Narrowing narrowing;
  private final LawRewriting rewriting;
  private final ClosedAtoms closed;
  private final Map<Expr, List<Alternative>> alternatives = new HashMap<>();
  private final Map<Expr, List<Alternative>> shown = new HashMap<>();
  private final Map<Expr, List<Alternative>> cuts = new HashMap<>();
  private final Map<Expr, Boolean> lawful = new HashMap<>();

  /** The sources are the terms of the goal and of the hypotheses. */
  FunctionTheory(
      NormalFormReader reader,
      Notations notations,
      HypothesisSupport support,
      List<Node> sources,
      boolean cutting) {
    this.cutting = cutting;
    this.reader = reader;
    this.kinds = reader.kinds();
    this.kernel = kinds.kernel();
    this.reevaluation = new Reevaluation(reader, notations, sources);
    this.narrowing = new Narrowing(reader, sources);
    this.rewriting = new LawRewriting(reader, support);
    this.closed = new ClosedAtoms(reader);
  }

  ClosedAtoms closed() {
    return closed;
  }

  LawRewriting rewriting() {
    return rewriting;
  }

  /** Whether it stands for a value that is neither syntax nor a type, such as a weakening. */
  static boolean isData(TypeKinds kinds, Meta meta) {
    return kinds.ofTerm(meta).isOther() && !kinds.isType(meta);
  }

  /** The closures and compositions at its head: one, or a chain of them if it is a lookup. */
  static List<Expr> chain(Expr side) {
    List<Expr> chain = new ArrayList<>(1);
    Expr link = side instanceof Term.First first ? first.tail() : side;
    for (Atom atom = link.headAtom();
        atom != null;
        atom = atom.sort() == Sort.INDEX ? link.headAtom() : null) {
      if (atom instanceof Rigid) {
        chain.add(link);
      }
      link = atom.sort() == Sort.INDEX ? link.parts().get(0) : link;
    }
    return chain;
  }

  static Rigid atom(Expr link) {
    return (Rigid) Objects.requireNonNull(link.headAtom());
  }

  private boolean has(Rigid atom, FunctionLaw.Use use) {
    return atom.key() instanceof Node head && kinds.laws().has(head, use);
  }

  /** Whether it may reduce at other arguments. */
  private boolean isDefined(Rigid atom) {
    if (!(atom.key() instanceof Node head)) {
      return AtomKeys.isRedex(atom);
    }
    Symbol symbol = head.symbol();
    boolean constant = symbol != null && symbol.kind() == Symbol.Nature.CONSTANT;
    return has(atom, FunctionLaw.Use.COMPUTATION)
        || head instanceof Fix
        || head.hasHead(Symbol.Nature.PROJECTION)
        || (head instanceof Local local && local.body() != null)
        || (symbol != null && constant && kernel.environment().body(symbol) != null);
  }

  private boolean waits(Rigid atom) {
    Node origin = AtomKeys.origin(atom);
    return !atom.ground() && origin != null && isDefined(atom) && !kinds.isType(origin);
  }

  @Override
  public Expr evaluate(Expr stuck, Assignment values) {
    return stuck.headAtom() instanceof Rigid atom && !isDefined(atom)
        ? stuck
        : reevaluation.of(stuck, values);
  }

  @Override
  public boolean interprets(Expr expr) {
    if (expr instanceof Term.Con con) {
      return con.constructor().isOperation();
    }
    for (Expr link : chain(expr)) {
      Rigid atom = atom(link);
      if (waits(atom)
          || reader.isFolded(link)
          || isRewritten(atom)
          || mayReduce(expr, link)
          || computesOnSyntax(atom)
          || EmptyScope.isNull(kinds, atom)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean isInjective(Expr expr) {
    return expr instanceof Term.Closure
        && expr.headAtom() instanceof Rigid atom
        && AtomKeys.isInjective(atom);
  }

  /** A function on indices may reduce at an index that it was not read at. */
  private boolean mayReduce(Expr side, Expr link) {
    return link instanceof Subst
        && (AtomKeys.isAbstraction(atom(link)) || (side instanceof Term && isDefined(atom(link))));
  }

  /** Evaluation applies such a law only where conversion shows its pattern. */
  private boolean computesOnSyntax(Rigid atom) {
    return has(atom, FunctionLaw.Use.COMPUTATION)
        && atom.args().stream()
            .anyMatch(
                argument -> !argument.sort().vector().isEmpty() && argument.sort() != Sort.INDEX);
  }

  private boolean isRewritten(Rigid atom) {
    return closed.has(atom)
        || has(atom, FunctionLaw.Use.REWRITING)
        || (AtomKeys.isMapping(atom)
            && atom.args().size() == 2
            && rewritesWithin(atom.args().get(0)));
  }

  @Override
  public boolean rewrites(Expr expr) {
    return !kinds.laws().isEmpty()
        && chain(expr).stream().anyMatch(link -> isRewritten(atom(link)));
  }

  @Override
  public boolean rewritesWithin(Expr expr) {
    if (kinds.laws().isEmpty()) {
      return false;
    }
    Boolean known = lawful.get(expr);
    if (known == null) {
      known =
          expr.contains(
              inner ->
                  inner.headAtom() instanceof Rigid atom
                      && (has(atom, FunctionLaw.Use.REWRITING)
                          || computesOnSyntax(atom)
                          || closed.has(atom)));
      lawful.put(expr, known);
    }
    return known;
  }

  @Override
  public boolean denotes(Rigid function) {
    return function.key() instanceof Node head
        && !Numerals.isArithmetic(head)
        && (has(function, FunctionLaw.Use.COMPUTATION)
            || (function.sort() == Sort.INDEX && isDefined(function)));
  }

  @Override
  public List<Alternative> shown(Expr side) {
    List<Alternative> found = shown.get(side);
    if (found == null) {
      found = new ArrayList<>();
      for (Node term : waiting(side)) {
        found.addAll(narrowing.shown(term));
      }
      shown.put(side, found);
    }
    return found;
  }

  @Override
  public List<Alternative> cuts(Expr side) {
    return !cutting
        ? List.of()
        : cuts.computeIfAbsent(
            side,
            unused ->
                waiting(side).stream().flatMap(term -> narrowing.cuts(term).stream()).toList());
  }

  /** The applications at the head of a side that are stuck on an unknown. */
  private List<Node> waiting(Expr side) {
    List<Node> terms = new ArrayList<>();
    if (side instanceof Term.Con && !side.ground() && interprets(side)) {
      reevaluation.written(side).ifPresent(terms::add);
    }
    for (Expr link : chain(side)) {
      if (waits(atom(link))) {
        terms.add(AtomKeys.origin(atom(link)));
      }
    }
    return terms;
  }

  @Override
  public List<Alternative> alternatives(Expr side) {
    List<Alternative> found = alternatives.get(side);
    if (found == null) {
      found = new ArrayList<>(closed.alternatives(side));
      List<Expr> chain = chain(side);
      Expr reduced =
          side instanceof Term && chain.stream().anyMatch(link -> mayReduce(side, link))
              ? reevaluation.reread(side)
              : EmptyScope.isNull(kinds, side.headAtom()) ? EmptyScope.absorb(kinds, side) : side;
      reduced = reader.isFolded(side) ? reader.unfold(side) : reduced;
      if (!reduced.equals(side)) {
        found.add(new Alternative(List.of(), reduced));
      }
      for (Node term : waiting(side)) {
        found.addAll(narrowing.along(term));
      }
      for (Expr link : chain) {
        for (FunctionLaw law :
            atom(link).key() instanceof Node head
                ? kinds.laws().about(head)
                : List.<FunctionLaw>of()) {
          if (law.use() == FunctionLaw.Use.REWRITING
              ? reader.operations().of(law) == null
              : law.use() == FunctionLaw.Use.COMPUTATION && computesOnSyntax(atom(link))) {
            found.addAll(rewriting.at(law, false, side, link));
          }
        }
      }
      if (side instanceof Term.Closure closure
          && closure.headAtom() instanceof Rigid atom
          && AtomKeys.isMapping(atom)
          && isRewritten(atom)) {
        found.addAll(rewriting.throughMap(closure, atom, reevaluation));
      }
      alternatives.put(side, found);
    }
    return found;
  }

  @Override
  public Optional<Equation> pointwise(Equation substitutions) {
    for (Expr side : List.of(substitutions.pattern(), substitutions.target())) {
      for (Expr link : chain(side)) {
        if (AtomKeys.isAbstraction(atom(link)) || isRewritten(atom(link))) {
          return reevaluation.atNewIndex(substitutions);
        }
      }
    }
    return Optional.empty();
  }
}
