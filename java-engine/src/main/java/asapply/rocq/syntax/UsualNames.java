package asapply.rocq.syntax;

import asapply.calculus.Blocks;
import asapply.calculus.Sort;
import asapply.rocq.kernel.Environment;
import asapply.rocq.kernel.Node;
import asapply.rocq.kernel.Symbol;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The names that the libraries and the generators use. A name only suggests a role: {@link Roles}
 * decides by where and how the constant is defined.
 */
public final class UsualNames {
  private static final Map<String, Role> LIBRARY = new HashMap<>();
  private static final Map<Role, String> USUAL = new EnumMap<>(Role.class);
  private static final List<String> LIFTS = List.of("up_", "upRen", "upList_");
  private static final List<String> INSTANCES =
      List.of("Up_", "Subst_", "Ren_", "VarInstance_", "Ids_");
  private static final List<String> LAWS_OF_LIFTS =
      List.of("up_subst_ren", "up_subst_subst", "up_ren_subst", "upExt", "rinstInst_up");
  private static final List<String> LAWS_OF_RENAMING_LIFTS = List.of("up_ren_ren", "upExtRen");

  static {
    name(Role.CONS, "scons scons_scoped");
    name(Role.COMPOSE, "funcomp");
    name(Role.IDENTITY, "id");
    name(Role.ZERO, "var_zero");
    name(Role.SHIFT, "shift");
    name(Role.ADD, "lift");
    name(Role.EMPTY, "null");
    name(Role.JOIN, "scons_p");
    name(Role.FRONT, "zero_p");
    name(Role.REST, "shift_p");
    name(Role.SPLICE, "splice");
    name(Role.VARIABLES, "ids");
    name(Role.EMBEDDING, "ren");
    name(Role.LIFT, "up upren upRen_p");
    name(Role.RENAMING_LIFT, "up_ren");
    name(Role.ITERATION, "iterate");
    name(Role.MAPPING, "mmap");
    name(Role.PLAIN_MAPPING, "MMap_refl MMap_const MMap_fun");
    name(Role.NOTATION, "subst1 subst2 subst3 subst4 subst5 ren1 ren2 ren3 ren4 ren5");
    name(Role.ABBREVIATION, "idren idsRen cod_map comp subst rename hsubst scomp hcomp Some None");
  }

  private UsualNames() {}

  private static void name(Role role, String labels) {
    for (String label : labels.split(" ", -1)) {
      LIBRARY.put(label, role);
      USUAL.putIfAbsent(role, label);
    }
  }

  /** The role that a library gives to this name. */
  static Role inLibrary(Symbol symbol) {
    return LIBRARY.getOrDefault(symbol.label(), Role.NONE);
  }

  /** The role that a generator gives to a name that starts like this one. */
  static Role generated(Symbol symbol) {
    return startsWith(symbol, LIFTS)
        ? Role.LIFT
        : startsWith(symbol, INSTANCES) ? Role.ABBREVIATION : Role.NONE;
  }

  private static boolean startsWith(Symbol symbol, List<String> prefixes) {
    for (String prefix : prefixes) {
      if (symbol.label().startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }

  static boolean suggestsLift(Symbol symbol) {
    return inLibrary(symbol) == Role.LIFT || generated(symbol) == Role.LIFT;
  }

  static boolean endsWithSort(Symbol symbol, Syntax syntax) {
    return symbol.label().endsWith("_" + syntax.sort().name());
  }

  static String usual(Role role) {
    return Objects.requireNonNull(USUAL.get(role));
  }

  /** What may have this role in the library of the symbol. */
  public static @Nullable Node beside(Environment environment, Symbol symbol, Role role) {
    return environment.sibling(symbol, usual(role));
  }

  /** The names of the lift of one sort's substitution under a binder of another. */
  static List<String> lift(Sort bound, Sort sort, boolean renaming, boolean variadic) {
    String stem = renaming ? "upRen" : "up";
    String sorts = "_" + bound.name() + "_" + sort.name();
    return variadic
        ? List.of(stem + "_list" + sorts, stem + "List" + sorts)
        : List.of(stem + sorts);
  }

  /** The names of the lemmas beside a generated lift that end in it. */
  public static List<String> lawsOfLift(Symbol lift) {
    String label = lift.label();
    List<String> stems =
        label.startsWith("up_")
            ? LAWS_OF_LIFTS
            : label.startsWith("upRen_") ? LAWS_OF_RENAMING_LIFTS : List.of();
    return stems.stream().map(stem -> stem + label.substring(label.indexOf('_'))).toList();
  }

  /** The lemma beside {@code scons_p} that selects one of its parts. */
  public static @Nullable Node selection(Environment environment, Symbol join, Blocks.Part part) {
    return environment.sibling(join, part == Blocks.Part.FRONT ? "scons_p_head'" : "scons_p_tail'");
  }

  /** The lemma beside {@code scons_p} that puts each index in one of its parts. */
  public static @Nullable Node partition(Environment environment, Symbol join) {
    return environment.sibling(join, "destruct_fin");
  }

  /** The method that stands behind the notation for an action. */
  public static String notation(Action action) {
    return (action.isRenaming() ? "ren" : "subst") + action.components().size();
  }

  /** The instance by which a generated action has its notation. */
  public static @Nullable Node instance(Environment environment, Symbol action) {
    String name = action.label();
    return environment.sibling(action, Character.toUpperCase(name.charAt(0)) + name.substring(1));
  }
}
