package asapply.rocq.syntax;

import asapply.calculus.Constructor;
import asapply.calculus.Sort;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All that has been learnt. It outlives a call, and is dropped when the environment changes. */
public final class Catalogue {
  /** A container of these kinds. */
  record Functor(Symbol inductive, List<TypeKind> elements) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Functor that
          && inductive == that.inductive
          && elements.equals(that.elements);
    }

    @Override
    public int hashCode() {
      return 31 * inductive.hashCode() + elements.hashCode();
    }
  }

  record ConstructorKey(Symbol symbol, Sort sort) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof ConstructorKey that && symbol == that.symbol && sort == that.sort;
    }

    @Override
    public int hashCode() {
      return 31 * symbol.hashCode() + sort.hashCode();
    }
  }

  final Map<Symbol, Syntax> syntaxes = new HashMap<>();
  final Map<Sort, Syntax> bySort = new HashMap<>();

  /** The inductive types that are no syntax, with the reason if one looked like a syntax. */
  final Map<Symbol, String> others = new HashMap<>();

  /** Those among them that a new instance may turn into one. Each call asks again. */
  final Set<Symbol> provisional = new HashSet<>();

  /** By the constant or the variable at their head. */
  final Map<Node, List<Action>> actions = new HashMap<>();

  /** The instances of {@code Ids} that stand for the variable constructors of abstract sorts. */
  final Set<Node> abstractVariables = new HashSet<>();

  final Map<Functor, Sort> functors = new HashMap<>();
  final Map<Sort, Functor> functorsBySort = new HashMap<>();
  final Map<Symbol, Action> maps = new HashMap<>();

  /** For each container in a field, the map that substitution uses. */
  final Map<Symbol, Node> mapSpellings = new HashMap<>();

  /** For each inductive type with parameters that was asked about, whether it is a container. */
  final Map<Symbol, Boolean> containers = new HashMap<>();

  /** For each polymorphic constant that was asked about, its built-in law. */
  final Map<Symbol, Optional<FunctionLaw>> listLaws = new HashMap<>();

  /** The registered equations that can be used, by the functions that they are about. */
  @Nullable Map<Node, List<FunctionLaw>> laws;

  /** The user's own lifts and substitutions. */
  final Traversals.Index traversals = new Traversals.Index();

  /** The classes that would add to a syntax, had they an instance. Each call asks again. */
  final List<Node> awaited = new ArrayList<>();

  final Map<ConstructorKey, Constructor> constructors = new HashMap<>();
  final Map<Constructor, Symbol> constructorSymbols = new HashMap<>();
  final Map<Syntax, Primitives> primitives = new HashMap<>();

  /** The sources of a syntax add to it, and so does each question. */
  final Map<Symbol, Role> roles = new HashMap<>();

  /** For each constant asked about, whether it takes a function on indices. */
  final Map<Symbol, Boolean> operators = new HashMap<>();

  /** For each constant asked about, whether it is a family like {@code fin}. */
  final Map<Symbol, Boolean> indexFamilies = new HashMap<>();

  /** The heads of the types that a {@code cod} functor ranges over. They count as indices. */
  final Set<Node> codomainIndices = new HashSet<>();

  /** Set once a law rests on a variable, which the next goal may not have. */
  boolean local;

  /** Whether a later call may use it. */
  public boolean lasts() {
    return !local;
  }

  /** Forgets the syntaxes, and all that rests on them. */
  void forget() {
    for (Map<?, ?> map :
        List.of(
            syntaxes,
            bySort,
            others,
            actions,
            functors,
            functorsBySort,
            constructors,
            constructorSymbols,
            roles,
            primitives)) {
      map.clear();
    }
    awaited.clear();
    laws = null;
    traversals.clear();
  }

  void add(Action action) {
    for (Node name : action.names()) {
      actions.computeIfAbsent(name, unused -> new ArrayList<>()).add(action);
    }
  }
}
