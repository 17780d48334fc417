package asapply.rocq.syntax;

import asapply.calculus.Sort;
import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Bind;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Fix;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Reducer;
import asapply.rocq.kernel.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds out whether an inductive type is a sort of a syntax, and learns it if so. */
final class Discovery {
  private final Kernel kernel;
  private final Catalogue catalogue;
  private final TypeKinds kinds;
  private final Deque<Syntax> unfinished = new ArrayDeque<>();
  private final Map<Node, Optional<Syntax>> abstracts;
  private int depth;

  /** All discoveries of one call share its abstract sorts, so that each is learnt once. */
  Discovery(
      Kernel kernel, Catalogue catalogue, TypeKinds kinds, Map<Node, Optional<Syntax>> abstracts) {
    this.abstracts = abstracts;
    this.kernel = kernel;
    this.catalogue = catalogue;
    this.kinds = kinds;
  }

  /** Drops what an instance that was declared since the last call may have outdated. */
  void refresh() {
    catalogue.others.keySet().removeAll(catalogue.provisional);
    catalogue.provisional.clear();
    for (Node typeClass : catalogue.awaited) {
      if (kernel.environment().resolve(typeClass) != null) {
        catalogue.forget();
        return;
      }
    }
  }

  @Nullable Syntax learn(Symbol inductive) {
    if (catalogue.syntaxes.containsKey(inductive) || catalogue.others.containsKey(inductive)) {
      return catalogue.syntaxes.get(inductive);
    }
    depth++;
    begin(inductive);
    // Fields are looked at once the vectors of all mutual sorts are known.
    while (depth == 1 && !unfinished.isEmpty()) {
      finish(unfinished.remove());
    }
    depth--;
    return catalogue.syntaxes.get(inductive);
  }

  /** The action that this is the body of. */
  Optional<Node> action(Fix fix) {
    Node type = kernel.typeOf(fix);
    Symbol result = Binders.conclusion(type).symbol();
    boolean acts =
        type.contains(part -> part instanceof Bind bind && bind.domain() instanceof Bind);
    Syntax syntax =
        acts && result != null && result.kind() == Symbol.Nature.INDUCTIVE ? learn(result) : null;
    return syntax == null
        ? Optional.empty()
        : syntax.actions().stream()
            .flatMap(action -> action.names().stream())
            .filter(name -> kernel.defines(name, fix))
            .findFirst();
  }

  /** A sort without constructors is known by its instances alone, and for this call only. */
  @Nullable Syntax learnAbstract(Node type, Node written) {
    if (abstracts.putIfAbsent(type, Optional.empty()) == null) {
      SyntaxSource source = new DerivedSource(kinds, written);
      Syntax syntax = new Syntax(written);
      if (source.exists() && source.fill(syntax) == null) {
        catalogue.local = true;
        catalogue.bySort.put(syntax.sort(), syntax);
        syntax.actions().forEach(catalogue::add);
        abstracts.put(type, Optional.of(syntax));
      }
    }
    return abstracts.getOrDefault(type, Optional.empty()).orElse(null);
  }

  /** A function that is merely named like a generated substitution gives way to instances. */
  private @Nullable SyntaxSource source(Symbol inductive) {
    SyntaxSource registered = new RegisteredSource(kinds, inductive);
    if (registered.exists()) {
      return registered;
    }
    GeneratedSource generated = new GeneratedSource(kinds, inductive);
    boolean named = generated.exists();
    if (named && generated.hasLaws()) {
      return generated;
    }
    DerivedSource derived = new DerivedSource(kinds, new Leaf.Global(inductive));
    if (derived.dependsOnInstances()) {
      catalogue.provisional.add(inductive);
    }
    return derived.exists() ? derived : named ? generated : null;
  }

  private void begin(Symbol inductive) {
    SyntaxSource source = source(inductive);
    if (source == null) {
      catalogue.others.put(inductive, "");
      return;
    }
    Syntax syntax = new Syntax(new Leaf.Global(inductive));
    catalogue.syntaxes.put(inductive, syntax);
    catalogue.bySort.put(syntax.sort(), syntax);
    String problem = source.fill(syntax);
    if (problem != null) {
      catalogue.syntaxes.remove(inductive);
      catalogue.bySort.remove(syntax.sort());
      catalogue.others.put(inductive, inductive.label() + " is not taken for a syntax: " + problem);
      return;
    }
    syntax.actions().forEach(catalogue::add);
    catalogue.roles.values().removeIf(role -> role == Role.NONE);
    unfinished.add(syntax);
  }

  private void finish(Syntax syntax) {
    Action substitution = syntax.substitution();
    List<Local> variables = kernel.typer().telescope(kernel.typeOf(substitution.head()));
    App generic = (App) substitution.head().apply(variables);
    int own = substitution.components().indexOf(syntax.sort());
    for (Node constructor : kernel.constructors(kernel.typeOf(generic.last()))) {
      List<Local> fields = kernel.typer().telescope(kernel.typeOf(constructor));
      Node image = kernel.reducer().whnf(generic.function().apply(constructor.apply(fields)));
      if (own >= 0 && image.equals(substitution.functions(generic).get(own).apply(fields))) {
        syntax.setVariable(constructor.head());
      }
      for (Local field : fields) {
        inspect(syntax, field.type());
      }
    }
  }

  /** Learns the sorts inside a field. A {@code cod} functor's laws need extensionality. */
  private void inspect(Syntax syntax, Node start) {
    Node type = kernel.reducer().whnf(start);
    if (type instanceof Bind bind) {
      if (!bind.dependent()) {
        inspect(syntax, bind.body());
        if (kinds.of(bind.body()).holdsVariables()) {
          syntax.markExtensional();
          if (!kinds.isIndex(bind.domain())) {
            catalogue.codomainIndices.add(kernel.reducer().whnf(bind.domain()).head());
          }
        }
      }
    } else if (kinds.containers().isContainer(type)) {
      Reducer.parameters(type).forEach(element -> inspect(syntax, element));
    } else {
      Syntax inner = kinds.syntax(kinds.of(type).sort());
      if (inner != null && inner.extensional()) {
        syntax.markExtensional();
      }
    }
  }

  /**
   * The types that the functions of {@code f : … -> functions -> X -> X} return, or null if f has
   * no such type.
   */
  static @Nullable List<Node> codomains(TypeKinds kinds, Node function, Symbol inductive) {
    Kernel kernel = kinds.kernel();
    List<Local> variables = kernel.typer().telescope(kernel.typeOf(function));
    int last = variables.size() - 1;
    if (last < 1
        || kernel.reducer().whnf(variables.get(last).type()).symbol() != inductive
        || kernel.reducer().whnf(kernel.typeOf(function.apply(variables))).symbol() != inductive) {
      return null;
    }
    List<Node> codomains = new ArrayList<>();
    for (int i = last - 1; i >= 0; i--) {
      Bind type = kernel.typer().asProduct(variables.get(i).type());
      if (type == null || type.dependent() || !kinds.isIndex(type.domain())) {
        break;
      }
      codomains.add(0, type.body());
    }
    return codomains.isEmpty() ? null : codomains;
  }

  /**
   * Adds the substitution and perhaps the renaming of a sort. Returns what is wrong, if anything.
   */
  static @Nullable String addActions(
      TypeKinds kinds, Syntax syntax, Node subst, @Nullable Node ren) {
    List<Node> codomains = codomains(kinds, subst, syntax.inductive());
    if (codomains == null) {
      return subst + " does not take substitutions and then a term";
    }
    List<Sort> vector = new ArrayList<>();
    for (Node codomain : codomains) {
      Syntax component = kinds.syntax(kinds.of(codomain).sort());
      if (component == null || vector.contains(component.sort())) {
        return subst + " takes a function into " + codomain + ", which is no sort of variables";
      }
      vector.add(component.sort());
    }
    syntax.sort().setVector(vector);
    syntax.actions().add(action(kinds, subst, vector, false));
    List<Node> indices = ren == null ? null : codomains(kinds, ren, syntax.inductive());
    if (ren != null && indices != null && indices.size() == vector.size()) {
      syntax.actions().add(action(kinds, ren, vector, true));
    }
    return null;
  }

  static Action action(TypeKinds kinds, Node head, List<Sort> components, boolean renaming) {
    Kernel kernel = kinds.kernel();
    int arity = kernel.typer().telescope(kernel.typeOf(head)).size();
    return new Action(head, arity, components, renaming);
  }
}
