package asapply.rocq.syntax;

import asapply.calculus.Sort;
import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Refusal;
import asapply.rocq.kernel.Symbol;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The instances that Autosubst 1 derives. */
final class DerivedSource implements SyntaxSource {
  /** An instance is missing. */
  private static final class Missing extends RuntimeException {
    Missing(Node typeClass) {
      super("it has no instance of " + typeClass, null, false, false);
    }
  }

  private final TypeKinds kinds;
  private final Kernel kernel;
  private final Node type;
  private final @Nullable Symbol library;

  DerivedSource(TypeKinds kinds, Node type) {
    this.kinds = kinds;
    this.kernel = kinds.kernel();
    this.type = type;
    this.library = isCandidate(kernel, type) ? library(kernel) : null;
  }

  private static boolean isCandidate(Kernel kernel, Node type) {
    Symbol symbol = type.symbol();
    return (symbol == null || !symbol.isStandard(symbol.label()))
        && kernel.typeOf(type) instanceof Leaf.Universe;
  }

  static @Nullable Symbol library(Kernel kernel) {
    Node lemmas = lookup(kernel, "Autosubst_Classes", "SubstLemmas");
    Symbol symbol = lemmas == null ? null : lemmas.symbol();
    return symbol != null && kernel.environment().sibling(symbol, "HSubst") != null ? symbol : null;
  }

  private static @Nullable Node lookup(Kernel kernel, String module, String label) {
    Node found = kernel.environment().lookup(module + "." + label);
    return found != null ? found : kernel.environment().lookup(label);
  }

  private @Nullable Node primitive(String module, Role role) {
    Node found = lookup(kernel, module, UsualNames.usual(role));
    return found != null && kinds.roles().of(found) == role
        ? found
        : UsualNames.beside(kernel.environment(), Objects.requireNonNull(library), role);
  }

  /** Whether the answer may change with the instances, and so must not outlast the call. */
  boolean dependsOnInstances() {
    return library != null;
  }

  @Override
  public boolean exists() {
    if (library == null) {
      return false;
    }
    return find("Subst", type) != null
        || innerSorts().stream().anyMatch(inner -> find("HSubst", inner, type) != null);
  }

  @Override
  public @Nullable String fill(Syntax syntax) {
    try {
      derive(syntax);
      return null;
    } catch (Missing missing) {
      return missing.getMessage();
    }
  }

  private void derive(Syntax syntax) {
    syntax.markExtensional();
    Node mmap = primitive("Autosubst_MMap", Role.MAPPING);
    if (mmap != null) {
      syntax.words().put(Role.MAPPING, mmap.apply(type));
    }
    syntax.words().put(Role.RENAMING_LIFT, name("upren"));
    if (find("Subst", type) != null) {
      own(syntax);
    }
    List<Node> inners = innerSorts();
    inners.removeIf(inner -> !awaits("HSubst", inner, type));
    Missing reason = null;
    for (Node inner : inners) {
      try {
        heterogeneous(syntax, inner);
      } catch (Missing missing) {
        reason = missing;
      }
    }
    if (syntax.actions().isEmpty()) {
      throw reason != null ? reason : new Missing(name("Subst").apply(type));
    }
  }

  private void own(Syntax syntax) {
    Sort sort = syntax.sort();
    Node ids = instance("Ids", type);
    Node rename = instance("Rename", type);
    Node subst = instance("Subst", type);
    List<Node> lemmas =
        List.of(type, ids, rename, subst, instance("SubstLemmas", type, ids, rename, subst));

    Action substitution = action(subst, sort, type, false, name("subst").apply(type, subst));
    substitution.setIdentity(name("subst_id").apply(lemmas));
    substitution.setComposition(substitution, name("subst_comp").apply(lemmas));
    Node nat = kernel.typer().product(kernel.typeOf(ids)).domain();
    Action renaming = action(rename, sort, nat, true, name("rename").apply(type, rename));
    renaming.setPromotion(name("rename_subst").apply(lemmas));

    if (!type.hasHead(Symbol.Nature.INDUCTIVE)) {
      substitution.setLookup(name("id_subst").apply(lemmas));
      syntax.setVariable(name("ids").apply(type, ids));
      kinds.catalogue().abstractVariables.add(ids);
    }

    Node iterate = primitive("Autosubst_Basics", Role.ITERATION);
    if (iterate != null) {
      syntax.words().put(Role.ITERATION, iterate);
    }
    syntax.words().put(Role.VARIABLES, name("ids").apply(type, ids));
    syntax.words().put(Role.EMBEDDING, name("ren").apply(type, ids));
    syntax.words().put(Role.LIFT, name("up").apply(type, ids, rename));
    if (ids instanceof Leaf.Global instance && type.hasHead(Symbol.Nature.INDUCTIVE)) {
      kinds.catalogue().roles.put(instance.name(), Role.ABBREVIATION);
    }
    substitution.setComposer(name("scomp").apply(type, subst));
    sort.setVector(List.of(sort));
    syntax.actions().addAll(List.of(substitution, renaming));
  }

  /** Adds the substitution of another sort's variables, as a stage before all that it has. */
  private void heterogeneous(Syntax syntax, Node inner) {
    Syntax other = kinds.syntax(kinds.of(inner).sort());
    if (other == null) {
      throw new Missing(name("SubstLemmas").apply(inner));
    }
    Node hsubst = instance("HSubst", inner, type);
    List<Node> lemmas =
        new ArrayList<>(
            List.of(
                inner,
                type,
                instance("Ids", inner),
                instance("Subst", inner),
                awaited("Ids", type),
                hsubst));
    lemmas.add(awaited("HSubstLemmas", lemmas.toArray(new Node[0])));
    Action action =
        action(hsubst, other.sort(), inner, false, name("hsubst").apply(inner, type, hsubst));
    action.setIdentity(name("hsubst_id").apply(lemmas));
    action.setComposition(action, name("hsubst_comp").apply(lemmas));
    action.setComposer(name("hcomp").apply(inner, type, hsubst));
    for (Action later : syntax.stages()) {
      action.setCommutation(later, commutation(syntax, inner, hsubst, later));
    }
    List<Sort> vector = new ArrayList<>(syntax.sort().vector());
    vector.add(0, other.sort());
    syntax.sort().setVector(vector);
    syntax.actions().add(action);
  }

  private Node commutation(Syntax syntax, Node inner, Node hsubst, Action later) {
    Sort sort = later.components().get(0);
    if (sort == syntax.sort()) {
      return field("subst_hsubst_comp", "SubstHSubstComp", inner, type, later.head(), hsubst);
    }
    Node outer = Objects.requireNonNull(kinds.syntax(sort)).type();
    Node between = find("HSubst", inner, outer);
    if (between != null) {
      return field(
          "hsubst_hsubst_comp",
          "HSubstHSubstComp",
          outer,
          inner,
          type,
          later.head(),
          hsubst,
          between);
    }
    if (find("HSubstHSubstInd", inner, outer, type, hsubst, later.head()) == null) {
      return field(
          "hsubst_hsubst_ind", "HSubstHSubstInd", outer, inner, type, later.head(), hsubst);
    }
    Node swapped =
        field("hsubst_hsubst_ind", "HSubstHSubstInd", inner, outer, type, hsubst, later.head());
    return kernel.law("commute_sym").apply(inner, outer, type, hsubst, later.head(), swapped);
  }

  private Node field(String label, String typeClass, Node... args) {
    return name(label).apply(args).apply(awaited(typeClass, args));
  }

  /** Whether the class has an instance. If not, the syntax is learnt anew once it has. */
  private boolean awaits(String typeClass, Node... args) {
    Node wanted = name(typeClass).apply(args);
    boolean found = kernel.environment().resolve(wanted) != null;
    if (!found
        && !wanted.contains(Local.class::isInstance)
        && !kinds.catalogue().awaited.contains(wanted)) {
      kinds.catalogue().awaited.add(wanted);
    }
    return found;
  }

  private Node awaited(String typeClass, Node... args) {
    if (!awaits(typeClass, args)) {
      throw new Missing(name(typeClass).apply(args));
    }
    return instance(typeClass, args);
  }

  private Action action(Node instance, Sort sort, Node values, boolean renaming, Node spelling) {
    Action action = new Action(instance, 2, List.of(sort), renaming);
    action.setExtensionality(
        kernel.law("derived_ext").apply(values, type, instance, funext(values)));
    action.setSpelling(spelling);
    // Hand-written instances name a fixpoint, which simpl then shows in their place.
    for (Node alias = alias(instance); alias != null; alias = alias(alias)) {
      action.addAlias(alias);
    }
    return action;
  }

  private @Nullable Node alias(Node term) {
    Symbol constant =
        term instanceof Leaf.Global && term.hasHead(Symbol.Nature.CONSTANT) ? term.symbol() : null;
    Node body = constant == null ? null : kernel.environment().body(constant);
    return body instanceof Leaf.Global ? body : null;
  }

  private Node funext(Node values) {
    Node axiom =
        kernel.environment().lookup("Coq.Logic.FunctionalExtensionality.functional_extensionality");
    Node nat = kernel.environment().lookup("Coq.Init.Datatypes.nat");
    if (axiom == null || nat == null) {
      throw new Refusal("Autosubst 1 is loaded without FunctionalExtensionality");
    }
    return axiom.apply(nat, values);
  }

  /**
   * The other sorts with variables that its terms may hold, each before those that its own hold.
   */
  private List<Node> innerSorts() {
    List<Node> inners =
        new ArrayList<>(type.hasHead(Symbol.Nature.INDUCTIVE) ? reachable(type) : partners());
    inners.removeIf(inner -> inner.equals(type) || find("Subst", inner) == null);
    if (inners.size() > 1) {
      inners.sort(Comparator.comparing(inner -> -reachable(inner).size()));
    }
    return inners;
  }

  /** A type without constructors shows its inner sort only by an instance of {@code HSubst}. */
  private List<Node> partners() {
    Node partner = kernel.environment().lookup("AsApply.Laws.Partner");
    Node hsubst = name("HSubst");
    Node found =
        partner == null
            ? null
            : kernel
                .environment()
                .resolve(partner.apply(kernel.typeOf(hsubst), hsubst, kernel.typeOf(type), type));
    return found instanceof App instance ? List.of(instance.last()) : List.of();
  }

  /** The type, and the inductive types that constructors lead to from it. */
  private Set<Node> reachable(Node start) {
    Set<Node> types = new LinkedHashSet<>(List.of(start));
    kernel.constructors(start).forEach(constructor -> collect(kernel.typeOf(constructor), types));
    return types;
  }

  private void collect(Node term, Set<Node> types) {
    if (term instanceof Leaf.Global
        && term.hasHead(Symbol.Nature.INDUCTIVE)
        && isCandidate(kernel, term)
        && types.add(term)) {
      kernel.constructors(term).forEach(constructor -> collect(kernel.typeOf(constructor), types));
    }
    term.children().forEach(child -> collect(child, types));
  }

  private Node name(String label) {
    Symbol beside = Objects.requireNonNull(library);
    String module = beside.name().substring(0, beside.name().length() - beside.label().length());
    Node found = kernel.environment().lookup(module + label);
    if (found == null) {
      throw new Refusal("this copy of Autosubst 1 has no " + label);
    }
    return found;
  }

  private @Nullable Node find(String typeClass, Node... args) {
    Node instance = kernel.environment().resolve(name(typeClass).apply(args));
    return instance != null && (instance.symbol() != null || instance instanceof Local)
        ? instance
        : null;
  }

  private Node instance(String typeClass, Node... args) {
    Node instance = kernel.environment().resolve(name(typeClass).apply(args));
    if (instance == null) {
      throw new Missing(name(typeClass).apply(args));
    }
    kinds.catalogue().local |= instance.contains(Local.class::isInstance);
    return instance;
  }
}
