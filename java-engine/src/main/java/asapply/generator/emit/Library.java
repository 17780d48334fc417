package asapply.generator.emit;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The names that generated code takes from Rocq's prelude and from theories/. */
final class Library {
  private static final Map<String, String> PRELUDE =
      qualify(
          Map.of(
              "Init.Datatypes", "nat O S None Some list option prod",
              "Init.Peano", "plus",
              "Init.Logic", "eq eq_refl eq_sym eq_trans"));

  private static final Map<String, String> SHARED =
      qualify(
          Map.of(
              "AsApply.Core",
              "id funcomp ap apc fin Var ids Ren1 Ren2 Ren3 Ren4 Ren5 ren1 ren2 ren3 ren4 ren5"
                  + " Subst1 Subst2 Subst3 Subst4 Subst5 subst1 subst2 subst3 subst4 subst5",
              "AsApply.Functors",
              "list_map list_id list_ext list_comp prod_map prod_id prod_ext prod_comp"
                  + " option_map option_id option_ext option_comp",
              "AsApply.Fext",
              "pointwise_eq cod cod_map cod_id cod_ext cod_comp"));

  /** Those that Scoped.v and Unscoped.v each define in their own way. */
  private static final Set<String> PRIMITIVES =
      Set.of(
          ("ren idren null var_zero shift scons up_ren up_ren_ren zero_p shift_p scons_p upRen_p"
                  + " scons_p_head' scons_p_tail' scons_p_eta scons_p_congr scons_p_map"
                  + " up_ren_ren_p up_allfv")
              .split(" "));

  /** The types of the prelude that a signature may use without a preamble. */
  private static final Set<String> KNOWN_TYPES =
      Set.of(
          "nat",
          "bool",
          "unit",
          "comparison",
          "Empty_set",
          "True",
          "False",
          "list",
          "option",
          "prod",
          "sum",
          "fin",
          "S",
          "O",
          "Prop",
          "Set",
          "Type",
          "_");

  private Library() {}

  private static Map<String, String> qualify(Map<String, String> modules) {
    Map<String, String> qualified = new HashMap<>();
    modules.forEach(
        (module, names) -> {
          for (String name : names.split(" ", -1)) {
            qualified.put(name, module + "." + name);
          }
        });
    return Map.copyOf(qualified);
  }

  static boolean has(String name) {
    return PRELUDE.containsKey(name) || isOurs(name);
  }

  static boolean isOurs(String name) {
    return SHARED.containsKey(name) || PRIMITIVES.contains(name);
  }

  static boolean isKnownType(String name) {
    return KNOWN_TYPES.contains(name);
  }

  static boolean isFunctor(String name) {
    return SHARED.containsKey(name + "_map");
  }

  /** The spelling that still works when the user has taken the short name. */
  static String qualified(String name, Options options) {
    String primitive = (options.scoped() ? "AsApply.Scoped." : "AsApply.Unscoped.") + name;
    String installed = PRELUDE.getOrDefault(name, SHARED.getOrDefault(name, primitive));
    if (!options.dropIn() || PRELUDE.containsKey(name) || name.equals("pointwise_eq")) {
      return installed;
    }
    if (installed.startsWith("AsApply.Fext.")) {
      return "core_axioms." + name;
    }
    boolean core = name.equals("funcomp") || installed.startsWith("AsApply.Functors.");
    return (core ? "core" : StaticFiles.primitives(options)) + "." + name;
  }
}
