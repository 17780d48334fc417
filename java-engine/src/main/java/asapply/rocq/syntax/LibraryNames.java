package asapply.rocq.syntax;

import asapply.rocq.kernel.App;
import asapply.rocq.kernel.Binders;
import asapply.rocq.kernel.Fix;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells Autosubst's own definitions from the user's, by name. */
public final class LibraryNames {
  private static final Set<String> PRIMITIVES =
      Set.of(
          "scons",
          "scons_scoped",
          "scons_p",
          "funcomp",
          "shift",
          "var_zero",
          "id",
          "idren",
          "idsRen",
          "ids",
          "up_ren",
          "upRen_p",
          "cod_map",
          "mmap",
          "subst1",
          "subst2",
          "subst3",
          "subst4",
          "subst5",
          "ren1",
          "ren2",
          "ren3",
          "ren4",
          "ren5");

  /** These names are too common to count anywhere but beside {@code scons} or {@code ids}. */
  private static final Set<String> LIBRARY =
      Set.of(
          "comp", "subst", "rename", "hsubst", "ren", "up", "upren", "scomp", "hcomp", "lift",
          "iterate", "Some", "None");

  /** The instances of {@code MMap} that are no functor's map. They unfold where they are used. */
  private static final Set<String> MAPPINGS = Set.of("MMap_refl", "MMap_const", "MMap_fun");

  private static final List<String> GENERATED =
      List.of("up_", "upRen", "upList_", "Up_", "Subst_", "Ren_", "VarInstance_", "Ids_");

  private LibraryNames() {}

  /** Whether the head of the term is a definition that {@code asimpl} would unfold. */
  public static boolean unfolds(TypeKinds kinds, Node term) {
    Symbol symbol = term.symbol();
    if (symbol == null || symbol.kind() == Symbol.Kind.INDUCTIVE) {
      return false;
    }
    String label = symbol.label();
    if (PRIMITIVES.contains(label)) {
      return true;
    }
    if (MAPPINGS.contains(label)) {
      return term.args().size() > Binders.arity(kinds.kernel().typeOf(term.head()));
    }
    if (LIBRARY.contains(label) && symbol.kind() == Symbol.Kind.CONSTANT) {
      return kinds.kernel().environment().sibling(symbol, "scons") != null
          || kinds.kernel().environment().sibling(symbol, "ids") != null;
    }
    for (String prefix : GENERATED) {
      if (label.startsWith(prefix)) {
        return namesSort(kinds, label);
      }
    }
    return false;
  }

  /** Whether the term is {@code @mmap A B instance f container}. */
  static boolean isMapping(Node term) {
    Symbol symbol = term.symbol();
    return symbol != null && symbol.label().equals("mmap") && term.args().size() == 5;
  }

  /** Whether the head is Autosubst 1's {@code iterate}, which unfolds at numerals. */
  static boolean isIteration(Node term) {
    Symbol symbol = term.symbol();
    return symbol != null && symbol.label().equals("iterate");
  }

  private static boolean namesSort(TypeKinds kinds, String label) {
    for (Symbol inductive : kinds.catalogue().syntaxes.keySet()) {
      if (label.endsWith("_" + inductive.label())) {
        return true;
      }
    }
    return false;
  }

  /** Whether the term could change under the σ-laws. It may hold syntax not yet learnt. */
  public static boolean mentionsSubstitution(TypeKinds kinds, Node term) {
    return mentionsPrimitive(kinds, term)
        || (!kinds.laws().isEmpty() && term.contains(node -> !kinds.laws().about(node).isEmpty()));
  }

  /** The same, leaving aside the functions that the user registered equations for. */
  private static boolean mentionsPrimitive(TypeKinds kinds, Node term) {
    return term.contains(
        node -> {
          Symbol symbol = node.symbol();
          if (symbol == null || node instanceof App || symbol.kind() != Symbol.Kind.CONSTANT) {
            return node instanceof Fix;
          }
          String label = symbol.label();
          return PRIMITIVES.contains(label)
              || LIBRARY.contains(label)
              || label.endsWith("_p")
              || label.startsWith("subst_")
              || label.startsWith("ren_")
              || label.startsWith("up")
              || kinds.catalogue().actions.containsKey(node)
              || kinds.kernel().environment().registered("syntax").contains(node);
        });
  }

  /** A constant in the term that has the type of a substitution, for a sort that is not known. */
  public static @Nullable Node unknownAction(TypeKinds kinds, Node term) {
    Symbol symbol = term.symbol();
    if (symbol != null && symbol.kind() == Symbol.Kind.CONSTANT) {
      Symbol result = Binders.conclusion(kinds.kernel().typeOf(term.head())).symbol();
      if (result != null
          && result.kind() == Symbol.Kind.INDUCTIVE
          && !result.isStandard(result.label())
          && kinds.syntax(result) == null
          && Discovery.codomains(kinds, term.head(), result) != null) {
        return term.head();
      }
    }
    for (Node argument : term.args()) {
      Node found = unknownAction(kinds, argument);
      if (found != null) {
        return found;
      }
    }
    return null;
  }
}
