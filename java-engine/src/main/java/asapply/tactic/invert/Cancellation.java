package asapply.tactic.invert;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import asapply.rocq.prove.Attempt;
import asapply.rocq.prove.Equalities;
import asapply.rocq.syntax.TypeKinds;
import asapply.tactic.align.Aligner;
import asapply.tactic.apply.Transporter;
import asapply.tactic.invert.Injection.Part;
import asapply.tactic.solve.Solver;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Takes an injective renaming off both sides of an equation. */
public final class Cancellation {
  private final Solver solver;
  private final Transporter transporter;
  private final TypeKinds kinds;
  private final Kernel kernel;
  private final Equalities equalities;

  public Cancellation(Solver solver, Transporter transporter) {
    this.solver = solver;
    this.transporter = transporter;
    this.kinds = solver.translation().kinds();
    this.kernel = kinds.kernel();
    this.equalities = new Equalities(kernel);
  }

  /** By an action that undoes it, as one does a shift and its lifts where there are no scopes. */
  public Optional<Part> undone(Part whole) {
    Optional<App> left = action(whole.left());
    Optional<App> right = action(whole.right());
    if (left.isEmpty()
        || right.isEmpty()
        || !kernel.convertible(kernel.typeOf(left.get()), kernel.typeOf(left.get().last()))) {
      return Optional.empty();
    }
    Node inverse =
        left.get()
            .function()
            .map(
                part ->
                    isMap(part) && !part.equals(left.get().head())
                        ? Meta.hole("", kernel.typeOf(part))
                        : part);
    Node s = left.get().last();
    Node t = right.get().last();
    List<Aligner.Pair> pairs =
        List.of(
            new Aligner.Pair(inverse.apply(whole.left()), s, null),
            new Aligner.Pair(inverse.apply(whole.right()), t, null));
    return solver
        .solve(pairs, List.of(), found -> applying(inverse, whole, s, t), all -> !all.isEmpty())
        .values()
        .stream()
        .findFirst();
  }

  private Attempt<Part> applying(Node inverse, Part whole, Node s, Node t) {
    // What the inverse does outside the range of the renaming does not matter.
    List<Meta> free = new ArrayList<>();
    Metas.forEachOpen(inverse, free::add);
    for (Meta meta : free) {
      List<Node> values =
          kinds.ofTerm(meta).isIndex() ? kernel.constructors(meta.type()) : List.of(s);
      if (meta.isOpen() && (values.isEmpty() || !kernel.unify(meta, values.get(0)))) {
        return Attempt.unequal();
      }
    }
    Node function = Metas.resolve(inverse);
    Node proof = equalities.congr(function, whole.left(), whole.right(), whole.proof());
    return transporter
        .move(proof, kernel.typeOf(proof), equalities.statement(s, t))
        .map(moved -> new Part(s, t, moved));
  }

  /**
   * A chain of implications that ends in the cancelled equation. It assumes that the renamings are
   * injective, and then that each sort inherits this, inner sorts first.
   */
  Optional<Node> plan(Part whole) {
    Optional<App> left = action(whole.left());
    Optional<App> right = action(whole.right());
    if (left.isEmpty()
        || right.isEmpty()
        || !kernel.convertible(left.get().function(), right.get().function())) {
      return Optional.empty();
    }
    List<Node> maps = left.get().args().stream().filter(this::isMap).toList();
    if (!maps.stream()
        .allMatch(map -> kinds.isIndex(kernel.typer().product(kernel.typeOf(map)).body()))) {
      return Optional.empty();
    }
    if (maps.stream().anyMatch(map -> map.contains(this::isArbitrary))) {
      return Optional.empty();
    }
    Map<Node, Node> lemmas = new LinkedHashMap<>();
    inherited(left.get().head(), lemmas, new ArrayList<>());
    Node chain = equalities.statement(left.get().last(), right.get().last());
    List<Node> inner = new ArrayList<>(lemmas.values());
    for (int i = inner.size() - 1; i >= 0; i--) {
      chain = new Bind(true, "induction", inner.get(i), chain);
    }
    for (Node map : maps) {
      chain = new Bind(true, "", injective(map), chain);
    }
    return Optional.of(chain);
  }

  /** The lemma for a renaming function, after those for the renaming functions that it calls. */
  private void inherited(Node function, Map<Node, Node> lemmas, List<Node> seen) {
    seen.add(function);
    List<Local> variables = kernel.typer().telescope(kernel.typeOf(function));
    List<Local> front = variables.subList(0, variables.size() - 1);
    Local s = Local.fresh("subject", variables.get(front.size()).type());
    for (Node constructor : kernel.constructors(s.type())) {
      Node instance = constructor.apply(kernel.typer().telescope(kernel.typeOf(constructor)));
      for (Node field : kernel.reducer().whnf(function.apply(front).apply(instance)).args()) {
        action(field)
            .map(Node::head)
            .filter(head -> !seen.contains(head))
            .ifPresent(head -> inherited(head, lemmas, seen));
      }
    }
    Local t = Local.fresh("t", s.type());
    Node same =
        equalities.statement(function.apply(front).apply(s), function.apply(front).apply(t));
    Node statement = new Bind(true, "", same, equalities.statement(s, t));
    for (Local variable : front) {
      statement = isMap(variable) ? new Bind(true, "", injective(variable), statement) : statement;
    }
    List<Local> order =
        new ArrayList<>(front.stream().filter(each -> each.occursIn(s.type())).toList());
    order.addAll(List.of(s, t));
    front.stream().filter(each -> !each.occursIn(s.type())).forEach(order::add);
    for (int i = order.size() - 1; i >= 0; i--) {
      statement = Bind.forall(order.get(i), statement);
    }
    lemmas.put(function, statement);
  }

  /** Whether it is a function of the context about which no hypothesis says anything. */
  private boolean isArbitrary(Node term) {
    return term instanceof Local variable
        && variable.body() == null
        && isMap(variable)
        && kernel.environment().hypotheses(List.of()).stream()
            .noneMatch(
                each ->
                    kernel.typer().asProduct(each.type()) != null
                        && variable.occursIn(each.type()));
  }

  private Node injective(Node map) {
    Node domain = kernel.typer().product(kernel.typeOf(map)).domain();
    Local x = Local.fresh("x", domain);
    Local y = Local.fresh("y", domain);
    Node same = equalities.statement(map.apply(x), map.apply(y));
    return Bind.forall(x, Bind.forall(y, new Bind(true, "", same, equalities.statement(x, y))));
  }

  /** The term as a stuck action on its last argument. */
  private Optional<App> action(Node term) {
    return kernel.reducer().whnf(term) instanceof App app
            && app.hasHead(Symbol.Nature.CONSTANT)
            && !app.hasMetas()
            && kinds.ofTerm(app).holdsVariables()
            && kinds.ofTerm(app).equals(kinds.ofTerm(app.last()))
            && app.args().stream().anyMatch(this::isMap)
        ? Optional.of(app)
        : Optional.empty();
  }

  private boolean isMap(Node term) {
    return kinds.ofTerm(term).function();
  }
}
