package asapply.rocq.prove;

import asapply.rocq.prove.EqualPairs.Pair;
import java.util.List;
import java.util.Random;
import java.util.Set;

/**
 * Random pairs of unscoped terms that are equal by the laws of counts, of lists and of registered
 * functions. Each is an instance of one law, whose variables are again such pairs.
 */
final class ExtendedPairs {
  /** The variables that the pairs use. */
  static final String CONTEXT =
      """
      Notation upn k := (Nat.iter k up_tm_tm).
      Variables (j k : nat) (s t : tm) (σ τ : nat -> tm) (ξ ζ : nat -> nat) (l m : list tm).
      Variables (mark strip : tm -> tm) (apps : tm -> list tm -> tm) (lams : nat -> tm -> tm) (size : tm -> nat).
      Variables (thin : Type) (act : thin -> nat -> nat) (skip w : thin) (under : thin -> thin).
      Hypothesis mark_subst : forall (ρ : nat -> tm) u, mark u[ρ] = (mark u)[ρ].
      Hypothesis strip_ren : forall (ρ : nat -> nat) u, (strip u)⟨ρ⟩ = strip u⟨ρ⟩.
      Hypothesis apps_subst : forall (ρ : nat -> tm) u a, (apps u a)[ρ] = apps u[ρ] (map (subst_tm ρ) a).
      Hypothesis lams_subst : forall (ρ : nat -> tm) n u, (lams n u)[ρ] = lams n u[upn n ρ].
      Hypothesis size_ren : forall (ρ : nat -> nat) u, size u⟨ρ⟩ = size u.
      Hypothesis act_skip : forall x, act skip x = ↑ x.
      Hypothesis act_under : forall v x, act (under v) x = upRen_tm_tm (act v) x.
      Hypothesis mark_twice : forall u, mark (mark u) = mark u.
      Hypothesis strip_var : forall x, strip (var_tm x) = var_tm x.
      """;

  /** The equations that the pairs may need, and then others that are just as true. */
  static final List<String> LAWS =
      List.of(
          "mark_subst",
          "strip_ren",
          "apps_subst",
          "lams_subst",
          "size_ren",
          "act_skip",
          "act_under",
          "mark_twice",
          "strip_var");

  static final int NEEDED = 7;

  private final Random random;
  private final Set<String> laws;

  /** It uses the functions of all the equations, but only these of the equations. */
  ExtendedPairs(Random random, Set<String> laws) {
    this.random = random;
    this.laws = laws;
  }

  private Pair atom(String... names) {
    String name = names[random.nextInt(names.length)];
    return new Pair(name, name);
  }

  /** An instance of a law. In its sides, a digit after $ stands for that variable's side. */
  private Pair law(String left, String right, Pair... variables) {
    String a = left;
    String b = right;
    for (int i = 0; i < variables.length; i++) {
      a = a.replace("$" + i, variables[i].left());
      b = b.replace("$" + i, variables[i].right());
    }
    return random.nextBoolean()
        ? new Pair("(" + a + ")", "(" + b + ")")
        : new Pair("(" + b + ")", "(" + a + ")");
  }

  private Pair registered(String name, String left, String right, Pair... variables) {
    return law(left, laws.contains(name) ? right : left, variables);
  }

  Pair count(int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(5)) {
      case 1 -> law("$0 + $1", "$1 + $0", count(depth - 1), count(0));
      case 2 -> law("S $0", "$0 + 1", count(depth - 1));
      case 3 ->
          law("length (map (subst_tm $0) $1 ++ m)", "length m + length $1", subst(0), list(0));
      default -> atom("j", "k");
    };
  }

  Pair renaming(int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(5)) {
      case 1 -> law("plus $0", "fun x => x + $0", count(depth - 1));
      case 2 -> registered("act_skip", "act skip", "↑");
      case 3 -> registered("act_under", "act (under w)", "upRen_tm_tm (act w)");
      default -> atom("ξ", "ζ", "↑");
    };
  }

  Pair subst(int depth) {
    int next = depth - 1;
    return switch (depth == 0 ? 0 : random.nextInt(6)) {
      case 1 -> law("plus $0 >> upn $0 $1", "$1 >> ren_tm (plus $0)", count(1), subst(next));
      case 2 -> law("upn $0 (upn $1 $2)", "upn ($1 + $0) $2", count(1), count(0), subst(next));
      case 3 ->
          law(
              "upn $0 $1 >> subst_tm (upn $0 $2)",
              "upn $0 ($1 >> subst_tm $2)",
              count(1),
              subst(0),
              subst(0));
      case 4 -> law("$0 .: $1", "$0 .: $1", term(0), subst(next));
      case 5 -> law("$0 >> var_tm", "$0 >> var_tm", renaming(1));
      default -> atom("σ", "τ");
    };
  }

  Pair list(int depth) {
    int next = depth - 1;
    return switch (depth == 0 ? 0 : random.nextInt(4)) {
      case 1 ->
          law(
              "map (subst_tm $0) ($1 ++ $2)",
              "map (subst_tm $0) $1 ++ map (subst_tm $0) $2",
              subst(next),
              list(next),
              list(0));
      case 2 ->
          law(
              "map (ren_tm $0) (rev (firstn k $1))",
              "rev (firstn k (map (ren_tm $0) $1))",
              renaming(1),
              list(next));
      case 3 -> law("$0 :: $1", "$0 :: $1", term(next), list(0));
      default -> atom("l", "m");
    };
  }

  Pair term(int depth) {
    int next = depth - 1;
    return switch (depth == 0 ? 0 : 1 + random.nextInt(9)) {
      case 1 -> law("subst_tm $0 $1", "subst_tm $0 $1", subst(depth), term(next));
      case 2 ->
          law(
              "ren_tm $0 (lam $1)",
              "lam (ren_tm (upRen_tm_tm $0) $1)",
              renaming(depth),
              term(next));
      case 3 ->
          registered(
              "mark_subst",
              "mark (subst_tm $0 $1)",
              "subst_tm $0 (mark $1)",
              subst(next),
              term(next));
      case 4 ->
          registered(
              "strip_ren", "strip (ren_tm $0 $1)", "ren_tm $0 (strip $1)", renaming(1), term(next));
      case 5 ->
          registered(
              "apps_subst",
              "subst_tm $0 (apps $1 $2)",
              "apps (subst_tm $0 $1) (map (subst_tm $0) $2)",
              subst(next),
              term(next),
              list(1));
      case 6 ->
          registered(
              "lams_subst",
              "subst_tm $0 (lams $1 $2)",
              "lams $1 (subst_tm (upn $1 $0) $2)",
              subst(0),
              count(1),
              term(next));
      case 7 ->
          registered(
              "size_ren",
              "var_tm (size (ren_tm $0 $1))",
              "var_tm (size $1)",
              renaming(0),
              term(next));
      case 8 ->
          law(
              "subst_tm $0 (nth j $1 t)",
              "nth j (map (subst_tm $0) $1) (subst_tm $0 t)",
              subst(next),
              list(next));
      case 9 -> law("ren_tm (plus $0) (var_tm $1)", "var_tm ($1 + $0)", count(1), count(1));
      default -> atom("s", "t", "(var_tm 0)");
    };
  }
}
