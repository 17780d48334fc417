import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;

/**
 * Writes a random syntax with hand-written substitution. Its terms have variables of kind 0, and
 * with two kinds they hold types, whose variables are of kind 1.
 */
final class RandomSyntax {
  /** How a substitution is written. */
  enum Style {
    LIFTS_AT_VARIABLE,
    LIFTS_UNDER_BINDER,
    LIST,
    PARALLEL
  }

  /** A field of sort tm, ty or aux, in a container or not, under so many variables of each kind. */
  private record Field(String sort, String container, String terms, String types) {}

  private record Constructor(String name, boolean counted, List<Field> fields) {}

  final Style style;
  final int kinds;
  final boolean byOne;
  private final Random random;
  private final boolean underFun;
  private final List<Integer> order = new ArrayList<>(List.of(0, 1, 2));
  private final List<Constructor> terms = new ArrayList<>();
  private final List<Constructor> auxiliaries = new ArrayList<>();
  private final List<Constructor> types = new ArrayList<>();
  private final StringBuilder out = new StringBuilder();

  RandomSyntax(Random random, Style style) {
    this.random = random;
    this.style = style;
    kinds = style == Style.LIFTS_UNDER_BINDER ? 1 + random.nextInt(2) : 1;
    byOne = style == Style.LIFTS_UNDER_BINDER && random.nextBoolean();
    underFun = random.nextBoolean();
    Collections.shuffle(order, random);
    boolean mutual = random.nextBoolean();
    terms.add(new Constructor("App", false, List.of(field("tm", "0", "0"), field("tm", "0", "0"))));
    terms.add(new Constructor("Lam", false, List.of(field("tm", "1", "0"))));
    terms.add(new Constructor("Tag", true, List.of()));
    types.add(new Constructor("Arr", false, List.of(field("ty", "0", "0"), field("ty", "0", "0"))));
    types.add(new Constructor("All", false, List.of(field("ty", "0", "1"))));
    types.add(new Constructor("TTag", true, List.of()));
    if (kinds == 2) {
      terms.add(new Constructor("Ann", false, List.of(field("ty", "0", "0"))));
      terms.add(new Constructor("Gen", false, List.of(field("tm", "0", "1"))));
    }
    for (int i = 0; i < 3; i++) {
      terms.add(constructor("C" + i, mutual && i == 0 ? "aux" : "tm"));
    }
    for (int i = 0; mutual && i < 2; i++) {
      auxiliaries.add(constructor("D" + i, i == 0 ? "tm" : "aux"));
    }
  }

  private static Field field(String sort, String terms, String types) {
    return new Field(sort, "", terms, types);
  }

  private Constructor constructor(String name, String sort) {
    List<Field> fields = new ArrayList<>();
    boolean counted = !byOne && random.nextBoolean();
    for (int i = random.nextInt(3); i >= 0; i--) {
      String bound = counted ? pick("0", "m", "S m") : pick("0", "1", "2");
      fields.add(
          new Field(
              sort, pick("", "", "list", "option"), bound, kinds == 2 ? pick("0", "1") : "0"));
    }
    return new Constructor(name, counted, fields);
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** The lift of the variables of a kind in a sort. */
  String lift(String sort, int kind, String amount, String cutoff, String term) {
    return call("lift" + kind + "_" + sort, byOne ? "" : amount, cutoff, term);
  }

  String subst(String sort, int kind, String value, String cutoff, String term) {
    return call("subst" + kind + "_" + sort, value, cutoff, term);
  }

  private String call(String function, String... arguments) {
    StringBuilder text = new StringBuilder("(" + function);
    order.forEach(i -> text.append(arguments[i].isEmpty() ? "" : " (" + arguments[i] + ")"));
    return text.append(")").toString();
  }

  String source() {
    if (kinds == 2) {
      out.append("Inductive ").append(inductive("ty", "TVar (i : nat)", types)).append(".\n");
    }
    out.append("Inductive ").append(inductive("tm", "Var (i : nat)", terms));
    out.append(auxiliaries.isEmpty() ? "" : "\nwith " + inductive("aux", "Nil", auxiliaries))
        .append(".\n");
    if (style == Style.PARALLEL) {
      parallel();
    } else {
      for (boolean lifts : List.of(true, false)) {
        if (kinds == 2) {
          single(List.of("ty"), 1, lifts);
        }
        for (int kind = 0; kind < kinds; kind++) {
          single(sorts(), kind, lifts);
        }
      }
    }
    String named =
        style == Style.PARALLEL
            ? "ren_tm sub_tm"
            : "lift0_tm subst0_tm" + (kinds == 2 ? " lift1_tm subst1_tm" : "");
    return out + "AsApply Derive Syntax " + named + ".\n";
  }

  private List<String> sorts() {
    return auxiliaries.isEmpty() ? List.of("tm") : List.of("tm", "aux");
  }

  private static String inductive(String sort, String first, List<Constructor> constructors) {
    StringBuilder text = new StringBuilder(sort + " := " + first);
    for (Constructor constructor : constructors) {
      text.append(" | ")
          .append(constructor.name())
          .append(constructor.counted() ? " (m : nat)" : "");
      constructor
          .fields()
          .forEach(field -> text.append(" (_ : " + field.container() + " " + field.sort() + ")"));
    }
    return text.toString();
  }

  private interface Descent {
    String into(Field field, String term);
  }

  private String cases(String sort, String variable, Descent descent) {
    StringBuilder text = new StringBuilder("match t with\n  | ");
    text.append(
        sort.equals("aux")
            ? "Nil => Nil"
            : (sort.equals("tm") ? "Var" : "TVar") + " i => " + variable);
    for (Constructor constructor :
        sort.equals("tm") ? terms : sort.equals("ty") ? types : auxiliaries) {
      StringBuilder pattern =
          new StringBuilder(constructor.name() + (constructor.counted() ? " m" : ""));
      StringBuilder image = new StringBuilder(pattern);
      for (int i = 0; i < constructor.fields().size(); i++) {
        Field field = constructor.fields().get(i);
        String map = field.container().equals("list") ? "map" : "option_map";
        pattern.append(" a").append(i);
        image
            .append(" ")
            .append(
                field.container().isEmpty()
                    ? descent.into(field, "a" + i)
                    : "(" + map + " (fun a => " + descent.into(field, "a") + ") a" + i + ")");
      }
      text.append("\n  | ").append(pattern).append(" => ").append(image);
    }
    return text.append("\n  end").toString();
  }

  private void single(List<String> sorts, int kind, boolean lifts) {
    String own = kind == 0 ? "tm" : "ty";
    String var = kind == 0 ? "Var" : "TVar";
    List<String> functions = new ArrayList<>();
    for (String sort : sorts) {
      String operand =
          lifts
              ? (byOne ? "" : "(n : nat)")
              : "(u : " + (style == Style.LIST ? "list " : "") + own + ")";
      List<String> binders = new ArrayList<>();
      order.forEach(i -> binders.add(List.of(operand, "(k : nat)", "(t : " + sort + ")").get(i)));
      String last = underFun && order.get(2) == 1 ? binders.remove(2) : "";
      String variable =
          !sort.equals(own) ? "Var i" : lifts ? lifted(var) : substituted(own, kind, var);
      functions.add(
          "%s%d_%s %s {struct t} : %s := %s %s"
              .formatted(
                  lifts ? "lift" : "subst",
                  kind,
                  sort,
                  String.join(" ", binders),
                  (last.isEmpty() ? "" : "nat -> ") + sort,
                  last.isEmpty() ? "" : "fun k =>",
                  cases(sort, variable, (field, term) -> descend(field, term, kind, lifts))));
    }
    out.append("Fixpoint ").append(String.join("\nwith ", functions)).append(".\n");
  }

  private String descend(Field field, String term, int kind, boolean lifts) {
    if (kind == 0 && field.sort().equals("ty")) {
      return term;
    }
    String bound = kind == 0 ? field.terms() : field.types();
    String cutoff =
        bound.equals("0")
            ? "k"
            : pick(bound + " + k", "k + " + bound, bound.equals("1") ? "S k" : bound + " + k");
    if (lifts) {
      return lift(field.sort(), kind, "n", cutoff, term);
    }
    String value = "u";
    for (int other = kind; style == Style.LIFTS_UNDER_BINDER && other < kinds; other++) {
      String amount = other == 0 ? field.terms() : field.types();
      for (int i = byOne ? Integer.parseInt(amount) : amount.equals("0") ? 0 : 1; i > 0; i--) {
        value = lift(kind == 0 ? "tm" : "ty", other, amount, "0", value);
      }
    }
    return subst(field.sort(), kind, value, cutoff, term);
  }

  /** The first term if {@code k <= i}, and else the second. */
  private BinaryOperator<String> test() {
    String pattern =
        pick(
            "if k <=? i then %1$s else %2$s",
            "if i <? k then %2$s else %1$s",
            "if le_gt_dec k i then %1$s else %2$s",
            "if lt_dec i k then %2$s else %1$s",
            "if negb (k <=? i) then %2$s else %1$s",
            "match i ?= k with Lt => %2$s | _ => %1$s end");
    return (above, below) -> "(" + pattern.formatted(above, below) + ")";
  }

  private String lifted(String var) {
    String moved = byOne ? pick("(S i)", "(i + 1)") : pick("(n + i)", "(i + n)");
    return random.nextBoolean()
        ? var + " " + test().apply(moved, "i")
        : test().apply(var + " " + moved, var + " i");
  }

  private String substituted(String sort, int kind, String var) {
    if (style == Style.LIST) {
      String beyond = "Var (i - length u)";
      return test()
          .apply(
              pick(
                  "match nth_error u (i - k) with Some v => "
                      + lift(sort, 0, "k", "0", "v")
                      + " | None => "
                      + beyond
                      + " end",
                  lift(sort, 0, "k", "0", "nth (i - k) u (Var (i - k - length u))"),
                  "if i <? k + length u then "
                      + lift(sort, 0, "k", "0", "nth (i - k) u (Tag 0)")
                      + " else "
                      + beyond),
              "Var i");
    }
    String pattern =
        pick(
            "match i ?= k with Lt => %1$s | Eq => %2$s | Gt => %3$s end",
            "match lt_eq_lt_dec k i with inleft (left _) => %3$s | inleft (right _) => %2$s | inright _ => %1$s end",
            "if i =? k then %2$s else if k <? i then %3$s else %1$s",
            "if le_lt_dec k i then if Nat.eq_dec k i then %2$s else %3$s else %1$s");
    return pattern.formatted(
        var + " i",
        style == Style.LIFTS_AT_VARIABLE ? lift(sort, kind, "k", "0", "u") : "u",
        var + pick(" (pred i)", " (i - 1)"));
  }

  private void parallel() {
    boolean termFirst = random.nextBoolean();
    for (String name : List.of("ren", "sub")) {
      boolean renames = name.equals("ren");
      String previous =
          pick(
              "match i with 0 => %s | S j => %s end",
              "if i =? 0 then %s else let j := i - 1 in %s");
      String shifted = termFirst ? "ren_tm (f j) S" : "ren_tm S (f j)";
      out.append(
          "Definition up_%s (f : nat -> %s) i := %s.\n"
              .formatted(
                  name,
                  renames ? "nat" : "tm",
                  renames
                      ? previous.formatted("0", "S (f j)")
                      : previous.formatted("Var 0", shifted)));
      List<String> functions = new ArrayList<>();
      for (String sort : sorts()) {
        String call = termFirst ? "(%s_%s %4$s (%3$s))" : "(%s_%s (%s) %s)";
        Descent descent =
            (field, term) ->
                call.formatted(
                    name, field.sort(), "Nat.iter (" + field.terms() + ") up_" + name + " f", term);
        functions.add(
            "%s_%s %s {struct t} : %2$s := %s"
                .formatted(
                    name,
                    sort,
                    termFirst ? "t f" : "f t",
                    cases(sort, renames ? "Var (f i)" : "f i", descent)));
      }
      out.append("Fixpoint ").append(String.join("\nwith ", functions)).append(".\n");
    }
    for (String name : List.of("ren", "sub")) {
      String function =
          "(Nat.iter k up_"
              + name
              + (name.equals("ren")
                  ? " (plus x))"
                  : " (fun i => match i with 0 => x | S j => Var j end))");
      out.append(
          "Definition %s0_tm %s := %s_tm %s.\n"
              .formatted(
                  name.equals("ren") ? "lift" : "subst",
                  call("", "x : _", "k : nat", "t : tm").replaceAll("^\\(|\\)$", ""),
                  name,
                  termFirst ? "t " + function : function + " t"));
    }
  }
}
