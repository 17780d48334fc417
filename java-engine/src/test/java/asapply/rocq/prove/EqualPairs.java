package asapply.rocq.prove;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/**
 * Random pairs of Rocq terms that are equal by the σ-laws. Each is an instance of one law, whose
 * variables are again such pairs. It shares no code with the engine.
 */
final class EqualPairs {
  static final String SIGNATURE =
      """
      ty : Type
      tm : Type
      nat : Type
      list : Functor
      prod : Functor
      option : Functor
      arr : ty -> ty -> ty
      all : (bind ty in ty) -> ty
      app : tm -> tm -> tm
      abs : "option" (ty) -> (bind tm in tm) -> tm
      tabs : (bind ty in tm) -> tm
      record : "list" ("prod" (nat, tm)) -> tm
      """;
  static final String VARIADIC = "letn (p : nat) : (bind <p, tm> in tm) -> tm\n";

  record Pair(String left, String right) {
    Pair map(UnaryOperator<String> f) {
      return new Pair(f.apply(left), f.apply(right));
    }

    Pair zip(Pair other, BinaryOperator<String> f) {
      return new Pair(f.apply(left, other.left), f.apply(right, other.right));
    }
  }

  /** The scopes of types and of terms. A type has only the first. */
  record Scope(String ty, String tm) {
    String of(String sort) {
      return sort.equals("ty") ? ty : tm;
    }

    Scope under(String sort, String size) {
      String larger = "(" + size + " " + of(sort) + ")";
      return sort.equals("ty") ? new Scope(larger, tm) : new Scope(ty, larger);
    }
  }

  /** One function for each sort, as {@code subst} or {@code ren} takes them. */
  record Vector(String action, String ty, String tm) {
    String function(String sort) {
      return "(" + action + "_" + sort + " " + ty + (sort.equals("tm") ? " " + tm : "") + ")";
    }

    String on(String sort, String term) {
      return "(" + function(sort) + " " + term + ")";
    }

    String substitution(String sort) {
      String own = sort.equals("ty") ? ty : tm;
      return action.equals("ren") ? "(" + own + " >> var_" + sort + ")" : own;
    }

    Vector lift(String bound, String size) {
      String up = (action.equals("ren") ? "(upRen_" : "(up_") + (size.isEmpty() ? "" : "list_");
      return new Vector(
          action,
          up + bound + "_ty " + size + " " + ty + ")",
          up + bound + "_tm " + size + " " + tm + ")");
    }
  }

  record Vectors(Vector left, Vector right) {}

  private final Random random;
  private final boolean scoped;
  private final Map<String, String> atoms = new LinkedHashMap<>();

  EqualPairs(Random random, boolean scoped) {
    this.random = random;
    this.scoped = scoped;
  }

  /** The binders of all atoms that have been used. */
  String binders() {
    StringBuilder out = new StringBuilder("(n k p : nat)");
    atoms.forEach((key, name) -> out.append(" (" + name + " : " + key.substring(1) + ")"));
    return out.toString();
  }

  String type(String sort, Scope scope) {
    return !scoped
        ? sort
        : sort.equals("ty") ? "ty " + scope.ty : "tm " + scope.ty + " " + scope.tm;
  }

  private String index(String size) {
    return scoped ? "fin " + size : "nat";
  }

  private Pair atom(String type) {
    String name = atoms.computeIfAbsent(random.nextInt(2) + type, key -> "a" + atoms.size());
    return new Pair(name, name);
  }

  Scope scope() {
    return new Scope(pick("n", "(S n)"), pick("k", "(S k)", "(S (S k))"));
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static String predecessor(String size) {
    return size.startsWith("(S ") ? size.substring(3, size.length() - 1) : "";
  }

  private Pair typed(Pair pair, String type) {
    Pair cast = pair.map(term -> "((" + term + ") : " + type + ")");
    return random.nextBoolean() ? cast : new Pair(/* left= */ cast.right, /* right= */ cast.left);
  }

  Vectors vectors(Scope from, Scope to, int depth) {
    boolean renaming = random.nextInt(3) == 0;
    Pair ty = renaming ? renaming(from.ty, to.ty, depth) : subst("ty", from.ty, to, depth);
    Pair tm = renaming ? renaming(from.tm, to.tm, depth) : subst("tm", from.tm, to, depth);
    Vector left = new Vector(renaming ? "ren" : "subst", ty.left, tm.left);
    Vector right = new Vector(left.action, ty.right, tm.right);
    boolean promote = random.nextInt(3) == 0;
    return new Vectors(
        left,
        promote ? new Vector("subst", right.substitution("ty"), right.substitution("tm")) : right);
  }

  Pair term(String sort, Scope scope, int depth) {
    return typed(
        depth == 0 ? atom(type(sort, scope)) : law(sort, scope, depth - 1), type(sort, scope));
  }

  private Pair law(String sort, Scope scope, int depth) {
    Scope from = scope();
    String var = "var_" + sort;
    int choice = random.nextInt(8);
    if (choice == 0) {
      Pair s = term(sort, scope, depth);
      Vector identity =
          random.nextBoolean()
              ? new Vector("ren", "id", "id")
              : new Vector("subst", "var_ty", "var_tm");
      return new Pair(identity.on(sort, s.left), s.right);
    }
    if (choice == 1) {
      Pair i = index(from.of(sort), depth);
      return subst(sort, from.of(sort), scope, depth).zip(i, (f, x) -> f + " " + x);
    }
    Vectors v = vectors(from, scope, depth);
    if (choice == 2) {
      Pair i = index(from.of(sort), depth);
      return new Pair(
          v.left.on(sort, "(" + var + " " + i.left + " : " + type(sort, from) + ")"),
          v.right.substitution(sort) + " " + i.right);
    }
    if (choice <= 4) {
      return closure(sort, from, v, depth);
    }
    return push(sort, from, v, depth);
  }

  /** {@code s[σ][τ] = s[σ >> τ]}. */
  private Pair closure(String sort, Scope middle, Vectors outer, int depth) {
    Scope from = scope();
    Vectors inner = vectors(from, middle, depth);
    Pair s = term(sort, from, depth);
    return new Pair(
        outer.left.on(sort, inner.left.on(sort, s.left)),
        fuse(inner.right, outer.right).on(sort, s.right));
  }

  static Vector fuse(Vector inner, Vector outer) {
    return new Vector(
        "subst",
        "(" + inner.substitution("ty") + " >> " + outer.function("ty") + ")",
        "(" + inner.substitution("tm") + " >> " + outer.function("tm") + ")");
  }

  /** A substitution goes into a constructor. */
  private Pair push(String sort, Scope from, Vectors v, int depth) {
    String name =
        sort.equals("ty")
            ? pick("arr", "all")
            : pick("app", "abs", "tabs", "record", scoped ? "letn p" : "app");
    List<Pair> fields =
        switch (name) {
          case "all", "tabs" ->
              List.of(field(sort, from.under("ty", "S"), v.right.lift("ty", ""), depth));
          case "letn p" ->
              List.of(field(sort, from.under("tm", "p +"), v.right.lift("tm", "p"), depth));
          case "abs" ->
              List.of(
                  mapped(
                      "option (" + type("ty", from) + ")", "option_map " + v.right.function("ty")),
                  field(sort, from.under("tm", "S"), v.right.lift("tm", ""), depth));
          case "record" -> {
            Pair rest =
                mapped(
                    "list (nat * " + type(sort, from) + ")",
                    "list_map (prod_map (fun x => x) " + v.right.function(sort) + ")");
            yield List.of(
                field(sort, from, v.right, depth)
                    .zip(rest, (s, l) -> "(cons (3, " + s + ") " + l + ")"));
          }
          default -> List.of(field(sort, from, v.right, depth), field(sort, from, v.right, depth));
        };
    Pair built = new Pair(name, name);
    for (Pair field : fields) {
      built = built.zip(field, (f, x) -> f + " " + x);
    }
    return new Pair(v.left.on(sort, "(" + built.left + ")"), built.right);
  }

  private Pair field(String sort, Scope scope, Vector vector, int depth) {
    Pair s = term(sort, scope, depth);
    return new Pair(s.left, vector.on(sort, s.right));
  }

  private Pair mapped(String type, String map) {
    String name = atom(type).left;
    return new Pair(name, "(" + map + " " + name + ")");
  }

  private Pair index(String size, int depth) {
    String smaller = predecessor(size);
    int choice = random.nextInt(4);
    Pair pair = atom(index(size));
    if (choice == 0 && !smaller.isEmpty()) {
      pair = new Pair("var_zero", scoped ? "None" : "0");
    } else if (choice == 1 && !smaller.isEmpty()) {
      pair = index(smaller, depth).map(i -> "shift " + i);
    } else if (choice == 2 && depth > 0) {
      String from = scope().tm;
      pair = renaming(from, size, depth - 1).zip(index(from, depth - 1), (f, x) -> f + " " + x);
    }
    return typed(pair, index(size));
  }

  private Pair renaming(String from, String to, int depth) {
    String type = index(from) + " -> " + index(to);
    int choice = random.nextInt(5);
    Pair pair = atom(type);
    if (choice < 3 && from.equals(to)) {
      pair =
          predecessor(to).isEmpty()
              ? new Pair("id", "fun x => x")
              : new Pair("id", "var_zero .: shift");
    } else if (choice < 3 && predecessor(to).equals(from)) {
      pair = new Pair("shift", scoped ? "fun x => Some x" : "S");
    } else if (choice == 3 && !predecessor(from).isEmpty() && !predecessor(to).isEmpty()) {
      Pair inner = renaming(predecessor(from), predecessor(to), depth);
      pair = new Pair("upRen_tm_tm " + inner.left, "var_zero .: (" + inner.right + " >> shift)");
    } else if (depth > 0) {
      String middle = scope().tm;
      pair =
          renaming(from, middle, depth - 1)
              .zip(renaming(middle, to, depth - 1), (f, g) -> f + " >> " + g);
    }
    return typed(pair, type);
  }

  private Pair subst(String sort, String from, Scope to, int depth) {
    String type = index(from) + " -> " + type(sort, to);
    return typed(depth == 0 ? atom(type) : substLaw(sort, from, to, depth - 1), type);
  }

  private Pair substLaw(String sort, String from, Scope to, int depth) {
    String smaller = predecessor(from);
    int choice = random.nextInt(7);
    if (choice == 0) {
      return renaming(from, to.of(sort), depth).map(r -> r + " >> var_" + sort);
    }
    if (choice == 1) {
      Pair rest = subst(sort, from, to, depth);
      return new Pair(
          "shift >> (" + term(sort, to, depth).left + " .: " + rest.left + ")", rest.right);
    }
    if (choice == 2 && scoped) {
      Pair rest = subst(sort, from, to, depth);
      String front = subst(sort, "p", to, depth).left;
      return new Pair("shift_p p >> scons_p p " + front + " " + rest.left, rest.right);
    }
    if (choice == 3 && !smaller.isEmpty()) {
      Pair whole = subst(sort, from, to, depth);
      return new Pair(whole.left + " var_zero .: (shift >> " + whole.right + ")", whole.right);
    }
    Scope middle = scope();
    Vectors v = vectors(middle, to, depth);
    if (choice >= 5 && !smaller.isEmpty()) {
      Pair first = term(sort, middle, depth);
      Pair rest = subst(sort, smaller, middle, depth);
      return new Pair(
          "(" + first.left + " .: " + rest.left + ") >> " + v.left.function(sort),
          v.right.on(sort, first.right)
              + " .: ("
              + rest.right
              + " >> "
              + v.right.function(sort)
              + ")");
    }
    Pair inner = subst(sort, from, middle, depth);
    return new Pair(
        inner.left + " >> " + v.left.function(sort),
        "fun x => " + v.right.on(sort, "(" + inner.right + " x)"));
  }
}
