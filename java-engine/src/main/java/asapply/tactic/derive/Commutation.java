package asapply.tactic.derive;

import asapply.calculus.Atom;
import asapply.calculus.Factors;
import asapply.calculus.Rigid;
import asapply.calculus.Sigma;
import asapply.calculus.Sort;
import asapply.calculus.Subst;
import asapply.calculus.Term;
import asapply.calculus.Vec;
import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** States how a renaming or a substitution moves through a function. */
final class Commutation {
  /** The variables of one sort become those of another, by this function if there is one. */
  private record Translation(Sort from, Optional<FunctionGroup.Member> by) {}

  private final Statements terms;
  private final FunctionGroup recursion;
  private final List<Sort> sorts;
  private final Map<Sort, Translation> translations = new HashMap<>();

  Commutation(Statements terms, FunctionGroup recursion) {
    this.terms = terms;
    this.recursion = recursion;
    this.sorts =
        terms.variableSorts(
            recursion.members().stream().flatMap(member -> member.variables().stream()).toList());
    addTranslations(recursion);
    recursion.bodies().forEach(body -> Statements.walk(body, this::addCallee));
    List<Sort> targets = resultSorts();
    if (sorts.size() == 1 && targets.size() == 1) {
      translations.putIfAbsent(targets.get(0), new Translation(sorts.get(0), Optional.empty()));
    }
  }

  private boolean addCallee(Node call) {
    if (!recursion.isMember(call.head()) && FunctionGroup.isOnSyntax(terms, call.head())) {
      addTranslations(new FunctionGroup(terms, call.head()));
    }
    return true;
  }

  private void addTranslations(FunctionGroup functions) {
    for (FunctionGroup.Member member : functions.members()) {
      if (member.isNested() || member.subject() < 0) {
        continue;
      }
      for (Node pattern : functions.patterns(member.analysed())) {
        Optional<Sort> from = terms.variableSort(pattern);
        Node image = from.isPresent() ? functions.branch(member, pattern) : pattern;
        if (from.isPresent()
            && sorts.contains(from.get())
            && ((App) pattern).last().equals(last(image))) {
          terms
              .variableSort(image)
              .ifPresent(
                  to ->
                      translations.putIfAbsent(
                          to, new Translation(from.get(), Optional.of(member))));
        }
      }
    }
  }

  private static Node last(Node term) {
    return term instanceof App app ? app.last() : term;
  }

  private List<Sort> resultSorts() {
    return terms.variableSorts(recursion.members().stream().map(FunctionLemmas::result).toList());
  }

  private Sort source(Sort target) {
    return translations.containsKey(target) ? translations.get(target).from : target;
  }

  /** Whether the results have the same variables as the arguments, or none. */
  boolean keepsSorts() {
    return resultSorts().stream().allMatch(sort -> source(sort) == sort);
  }

  boolean translates() {
    return resultSorts().stream()
        .anyMatch(sort -> translations.containsKey(sort) && translations.get(sort).by.isPresent());
  }

  Node equation(FunctionGroup.Member member, Motion.Kind kind, boolean translated) {
    Motion motion = Motion.any(terms, kind, sorts);
    Node inside = inside(member, motion);
    Node result = FunctionLemmas.result(member);
    if (!terms.holdsVariables(result)) {
      return terms.same(inside, result);
    }
    List<Sort> targets = terms.variableSorts(List.of(result));
    Local whole = Local.fresh("result", terms.kernel().typeOf(result));
    Map<Node, Node> spellings = new HashMap<>(Map.of(whole, result));
    Vec vec = Vec.tabulate(targets, sort -> component(member, motion, sort, translated, spellings));
    Node outside =
        Statements.replace(terms.act(whole, vec, terms.kernel().typeOf(inside)), spellings);
    boolean builds = member.subject() < 0 || !terms.isSyntax(member.analysed());
    return builds ? terms.same(outside, inside) : terms.same(inside, outside);
  }

  /** A test that succeeds goes on succeeding. */
  Node implication(FunctionGroup.Member member) {
    Node inside = inside(member, Motion.any(terms, Motion.Kind.SUBSTITUTION, sorts));
    return Statements.implies(
        List.of(terms.succeeds(FunctionLemmas.result(member))), terms.succeeds(inside));
  }

  /** A variable stands for a translated substitution, and the map says how to spell it. */
  private Subst component(
      FunctionGroup.Member member,
      Motion motion,
      Sort sort,
      boolean translated,
      Map<Node, Node> spellings) {
    Sort from = source(sort);
    if (!sorts.contains(from)) {
      return Sigma.identity(sort);
    }
    Subst component = motion.vec().get(from);
    if (motion.kind() == Motion.Kind.RENAMING) {
      return Sigma.reindex(
          Objects.requireNonNull(Factors.renaming(component)), Sigma.identity(sort));
    }
    Optional<FunctionGroup.Member> by =
        translated && translations.containsKey(sort) ? translations.get(sort).by : Optional.empty();
    if (by.isEmpty()) {
      return from == sort ? component : Sigma.identity(sort);
    }
    Node function = (Node) Objects.requireNonNull(Statements.variable(component));
    Local entry =
        Local.fresh("s", terms.kernel().typer().product(terms.kernel().typeOf(function)).body());
    List<UnaryOperator<Node>> parts = new ArrayList<>();
    for (Local variable : by.get().variables()) {
      parts.add(
          type ->
              variable.equals(by.get().analysed())
                  ? entry
                  : Statements.isDependency(variable, by.get().variables())
                      ? Statements.hole(type)
                      : namesake(member, variable));
    }
    Node composed =
        terms.compose(
            from, function, Binders.eta(Bind.fun(entry, terms.apply(by.get().function(), parts))));
    Local name = Local.fresh("translated", terms.kernel().typeOf(composed));
    spellings.put(name, composed);
    return (Subst) terms.read(name);
  }

  private static Node namesake(FunctionGroup.Member member, Local variable) {
    return member.variables().stream()
        .filter(own -> own.type().equals(variable.type()))
        .findFirst()
        .orElse(variable);
  }

  /** The member at moved arguments. Each is moved under the binders that the result has over it. */
  private Node inside(FunctionGroup.Member member, Motion motion) {
    Map<Atom, Depth> depths = depths(member);
    List<UnaryOperator<Node>> parts = new ArrayList<>();
    for (Local variable : member.variables()) {
      Depth depth =
          terms.isSyntax(variable)
              ? depths.getOrDefault(terms.read(variable).headAtom(), Depth.ZERO)
              : Depth.ZERO;
      parts.add(
          type ->
              terms.isScope(variable, member.variables())
                  ? Meta.hole(variable.name() + "'", type)
                  : terms.act(variable, depth.lift(motion.vec()), type));
    }
    Node call = terms.apply(member.function(), parts);
    return Binders.beta(call.head(), call.args());
  }

  private Map<Atom, Depth> depths(FunctionGroup.Member member) {
    Map<Atom, Depth> depths = new HashMap<>();
    Node result = FunctionLemmas.result(member);
    if (member.subject() < 0) {
      Depth.ZERO.locate(terms.read(result), depths);
    } else if (terms.kinds().isIndex(member.analysed().type())) {
      Node successor = recursion.patterns(member.analysed()).get(1);
      Map<Atom, Depth> step = new HashMap<>();
      Depth.ZERO.locate(terms.read(recursion.branch(member, successor)), step);
      step.forEach((atom, depth) -> repeat(member, atom, depth, depths));
    }
    return depths;
  }

  /** What one step puts over a recursive call or its argument stands there once for each step. */
  private void repeat(FunctionGroup.Member member, Atom atom, Depth step, Map<Atom, Depth> depths) {
    if (atom instanceof Rigid call && call.key().equals(member.function())) {
      Term count = (Term) terms.read(member.analysed());
      Map<Atom, Depth> inner = new HashMap<>();
      call.args().forEach(argument -> step.locate(argument, inner));
      inner.forEach((variable, depth) -> depths.put(variable, depth.times(count)));
    }
  }
}
