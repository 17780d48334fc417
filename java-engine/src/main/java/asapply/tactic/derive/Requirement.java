package asapply.tactic.derive;

import asapply.calculus.Sort;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Meta;
import asapply.rocq.kernel.Metas;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Refusal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A definition that says what a morphism must do for one {@link Lookup}. */
final class Requirement {
  /** Takes an argument of the definition from a morphism, given the type that it must have. */
  private interface Parameter {
    Node of(Morphism morphism, Node type);
  }

  private final Statements terms;
  private final Lookup lookup;
  private final Node definition;
  private final List<Parameter> parameters = new ArrayList<>();
  private final Set<Judgements.Slot> slots = new HashSet<>();
  private final Set<Sort> sorts = new HashSet<>();

  /** The statement speaks of the morphism, whose parts are variables. */
  Requirement(
      Statements terms, Plan plan, String name, Lookup lookup, Morphism morphism, Node statement) {
    this.terms = terms;
    this.lookup = lookup;
    List<Local> free = terms.free(statement);
    Map<Local, Parameter> parts = new LinkedHashMap<>();
    for (boolean source : List.of(false, true)) {
      Function<Morphism, Map<Judgements.Slot, Node>> end =
          source ? Morphism::source : Morphism::target;
      end.apply(morphism)
          .forEach(
              (slot, context) -> {
                if (context instanceof Local variable && free.contains(variable)) {
                  slots.add(slot);
                  parts.put(
                      variable,
                      (other, type) -> Objects.requireNonNull(end.apply(other).get(slot)));
                }
              });
      if (!source) {
        addFunctions(morphism, Morphism::motion, free, parts);
        addFunctions(morphism, Morphism::second, free, parts);
      }
    }
    List<Local> variables =
        terms.free(Statements.implies(List.copyOf(parts.keySet()), new Leaf.Universe("prop")));
    variables.removeAll(parts.keySet());
    variables.forEach(scope -> parameters.add((other, type) -> Statements.hole(type)));
    variables.addAll(parts.keySet());
    parameters.addAll(parts.values());
    Node body = Metas.resolve(Bind.fun(variables, terms.close(statement, variables)));
    this.definition = plan.definition(name, body, lookup.judgement().symbol());
  }

  private void addFunctions(
      Morphism morphism,
      Function<Morphism, Motion> which,
      List<Local> free,
      Map<Local, Parameter> parts) {
    Motion motion = which.apply(morphism);
    for (Sort sort : motion.vec().sorts()) {
      if (Statements.variable(motion.vec().get(sort)) instanceof Local function
          && free.contains(function)) {
        sorts.add(sort);
        parts.putIfAbsent(
            function, (other, type) -> which.apply(other).function(terms, sort, type));
      }
    }
  }

  Lookup lookup() {
    return lookup;
  }

  String name() {
    return definition.toString();
  }

  Set<Sort> sorts() {
    return sorts;
  }

  /** Whether it speaks of these contexts alone. */
  boolean fits(Set<Judgements.Slot> available) {
    return available.containsAll(slots);
  }

  Node of(Morphism morphism) {
    return terms.apply(
        definition,
        parameters.stream()
            .<UnaryOperator<Node>>map(part -> type -> part.of(morphism, type))
            .toList());
  }

  /**
   * What it asks of the newest variable of a sort, if it asks anything. The conditions are solved
   * as Rocq's {@code constructor} would.
   */
  Optional<Node> atNewest(Morphism morphism, Sort sort) {
    if (!lookup.indices().containsValue(sort)) {
      return Optional.empty();
    }
    Kernel kernel = terms.kernel();
    Node rest = Objects.requireNonNull(kernel.reducer().unfold(of(morphism)));
    String index = lookup.indices().keySet().iterator().next().name();
    while (rest instanceof Bind product) {
      if (!product.dependent() && !solve(product.domain())) {
        return Optional.empty();
      }
      rest =
          product.open(
              product.name().equals(index)
                  ? zero(product.domain())
                  : Meta.hole(product.name(), product.domain()));
    }
    Node claim = Metas.resolve(rest);
    Judgement judgement = lookup.judgement();
    List<Node> args = new ArrayList<>(claim.args());
    for (int i = 0; i < args.size(); i++) {
      Node argument = args.get(i);
      if (judgement.role(i) == Judgement.Role.SUBJECT) {
        args.set(i, terms.write(terms.read(argument), kernel.typeOf(argument)));
      } else if (judgement.role(i) == Judgement.Role.KEPT) {
        args.set(i, terms.whnf(argument));
      }
    }
    return Optional.of(claim.head().apply(args));
  }

  private Node zero(Node indexType) {
    return terms.kernel().constructors(indexType).stream()
        .filter(
            constructor ->
                terms.kernel().typer().asProduct(terms.kernel().typeOf(constructor)) == null)
        .findFirst()
        .orElseThrow(() -> new Refusal("an extended context has no newest variable"));
  }

  private boolean solve(Node condition) {
    Kernel kernel = terms.kernel();
    if (!Metas.resolve(condition).hasMetas()) {
      return true;
    }
    for (Node constructor :
        kernel
            .environment()
            .constructors(
                Objects.requireNonNullElse(
                    terms.whnf(condition).symbol(), lookup.judgement().symbol()))) {
      List<Meta> holes = new ArrayList<>();
      if (kernel.unify(kernel.open(kernel.typeOf(constructor), holes), condition)) {
        return holes.stream()
            .filter(hole -> kernel.typer().isProposition(hole.type()))
            .allMatch(premise -> solve(premise.type()));
      }
    }
    return false;
  }
}
