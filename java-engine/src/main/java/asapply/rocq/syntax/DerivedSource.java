package asapply.rocq.syntax;

import asapply.calculus.Sort;
import asapply.rocq.kernel.Kernel;
import asapply.rocq.kernel.Leaf;
import asapply.rocq.kernel.Local;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Refusal;
import asapply.rocq.kernel.Symbol;
import java.util.ArrayList;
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

  private static @Nullable Symbol library(Kernel kernel) {
    Node lemmas = lookup(kernel, "Autosubst_Classes", "SubstLemmas");
    Symbol symbol = lemmas == null ? null : lemmas.symbol();
    return symbol != null && kernel.environment().sibling(symbol, "HSubst") != null ? symbol : null;
  }

  private static @Nullable Node lookup(Kernel kernel, String module, String label) {
    Node found = kernel.environment().lookup(module + "." + label);
    return found != null ? found : kernel.environment().lookup(label);
  }

  /** Whether the answer may change with the instances, and so must not outlast the call. */
  boolean dependsOnInstances() {
    return library != null;
  }

  @Override
  public boolean exists() {
    return library != null && find("Subst", type) != null;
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
    Node renameSubst = name("rename_subst").apply(lemmas);
    renaming.setPromotion(renameSubst);

    if (!type.hasHead(Symbol.Kind.INDUCTIVE)) {
      substitution.setLookup(name("id_subst").apply(lemmas));
      syntax.setVariable(name("ids").apply(type, ids));
      kinds.catalogue().abstractVariables.add(ids);
    }

    syntax.markExtensional();
    Node mmap = lookup(kernel, "Autosubst_MMap", "mmap");
    if (mmap != null) {
      syntax.words().put("mmap", mmap.apply(type));
    }
    syntax.words().put("ids", name("ids").apply(type, ids));
    syntax.words().put("ren", name("ren").apply(type, ids));
    syntax.words().put("up_" + sort + "_" + sort, name("up").apply(type, ids, rename));
    syntax.words().put("upRen_" + sort + "_" + sort, name("upren"));
    substitution.setComposer(name("scomp").apply(type, subst));
    sort.setVector(List.of(sort));
    syntax.actions().addAll(List.of(substitution, renaming));

    for (Node inner : fieldTypes()) {
      Node hsubst = find("HSubst", inner, type);
      Syntax other = hsubst == null ? null : kinds.syntax(Objects.requireNonNull(inner.symbol()));
      if (hsubst != null && other != null && other.sort().vector().size() == 1) {
        combine(syntax, other.sort(), inner, hsubst, renameSubst);
        return;
      }
    }
  }

  /** Makes one vector substitution of the heterogeneous substitution and the sort's own. */
  private void combine(Syntax syntax, Sort sort, Node inner, Node hsubst, Node renameSubst) {
    Action substitution = syntax.substitution();
    Action renaming = Objects.requireNonNull(syntax.renaming());
    Node subst = substitution.head();
    Node ids = instance("Ids", type);
    Node innerIds = instance("Ids", inner);
    Node innerSubst = instance("Subst", inner);
    List<Node> lemmas = new ArrayList<>(List.of(inner, type, innerIds, innerSubst, ids, hsubst));
    lemmas.add(instance("HSubstLemmas", lemmas.toArray(new Node[0])));
    Node commute = instance("SubstHSubstComp", inner, type, subst, hsubst);
    Node hsubstId = name("hsubst_id").apply(lemmas);
    Node hsubstComp = name("hsubst_comp").apply(lemmas);
    Node substId = Objects.requireNonNull(substitution.identity());
    Node substComp = Objects.requireNonNull(substitution.composition(substitution));

    Action hetero = action(hsubst, sort, inner, false, name("hsubst").apply(inner, type, hsubst));
    hetero.setIdentity(hsubstId);
    hetero.setComposition(hetero, hsubstComp);
    hetero.setComposer(name("hcomp").apply(inner, type, hsubst));

    List<Node> both = List.of(inner, type, hsubst, subst);
    List<Sort> vector = List.of(sort, syntax.sort());
    Action general = new Action(kernel.law("both").apply(both), 3, vector, false);
    general.setExtensionality(law("both_ext", both, funext(inner), funext(type)));
    general.setIdentity(law("both_id", both, innerIds, ids, hsubstId, substId));
    general.setComposition(
        general, law("both_comp", both, innerSubst, hsubstComp, substComp, commute));
    general.setStages(List.of(hetero, substitution));
    hetero.setPromotion(law("both_hsubst", both, ids, substId));
    substitution.setPromotion(law("both_subst", both, innerIds, hsubstId));
    renaming.setPromotion(
        law("both_rename", both, innerIds, ids, renaming.head(), hsubstId, renameSubst));
    syntax.sort().setVector(vector);
    syntax.actions().add(0, general);
    syntax.actions().add(hetero);
  }

  private Node law(String label, List<Node> common, Node... args) {
    return kernel.law(label).apply(common).apply(args);
  }

  private Action action(Node instance, Sort sort, Node values, boolean renaming, Node spelling) {
    Action action = new Action(instance, 2, List.of(sort), renaming);
    action.setExtensionality(
        kernel.law("derived_ext").apply(values, type, instance, funext(values)));
    action.setSpelling(spelling);
    return action;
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

  /** The other inductive types that the constructors mention. */
  private Set<Node> fieldTypes() {
    Set<Node> types = new LinkedHashSet<>();
    for (Node constructor : kernel.constructors(type)) {
      collect(kernel.typeOf(constructor), types);
    }
    types.remove(type);
    return types;
  }

  private void collect(Node term, Set<Node> types) {
    if (term instanceof Leaf.Global
        && term.hasHead(Symbol.Kind.INDUCTIVE)
        && isCandidate(kernel, term)) {
      types.add(term);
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
