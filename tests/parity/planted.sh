#!/bin/sh
# The search finds a planted derivation among irrelevant lemmas and true registered equations, and
# as_solve proves whatever as_auto proves. SEED and CASES select other and more goals.
set -eu

awk -v seed="${SEED:-1}" -v cases="${CASES:-10}" '
function random(n) { seed = seed * 16807 % 2147483647; return int(seed / 7) % n }
function wrap(kind, term, sigma) { return sprintf(shape[kind], term, sigma) }
function rule(from, to, kind) {
  return sprintf("(forall (u : tm)%s, P %d u -> P %d %s) ->\n  ", kind == 1 ? " τ" : "", from, to, wrap(kind, "u", "τ"))
}
BEGIN {
  kinds = split("(%s[%s])|(%s⟨↑⟩)%.0s|(%s[t..])%.0s|(lam %s)%.0s|(app %s t)%.0s|(app (flip t⟨↑⟩) %s)%.0s", shape, "|")
  print "From Tests Require Import LambdaUnscoped."
  print "Fixpoint flip (s : tm) : tm :="
  print "  match s with var_tm x => var_tm x | app a b => app (flip b) (flip a) | lam a => lam (flip a) end."
  print "Lemma flip_ren s : forall ξ : nat -> nat, flip s⟨ξ⟩ = (flip s)⟨ξ⟩. Proof. induction s; as_solve. Qed."
  print "Lemma flip_var x : flip (var_tm x) = var_tm x. Proof. reflexivity. Qed."
  print "AsApply Register Equation flip_ren. AsApply Register Equation flip_var."
  print "Ltac goal := intros; as_simpl."
  for (n = 0; n < 2 * cases; n++) {
    planted = n < cases; height = 2 + random(3); term = "s"; rules = ""
    for (i = 0; i < height; i++) {
      kind = 1 + random(kinds)
      term = wrap(kind, term, "σ")
      rules = rules rule(i, i + 1, planted || random(4) ? kind : 1 + random(kinds))
      rules = random(2) ? rules rule(5 + random(2), i + 1, 1 + random(kinds)) : rule(random(7), 5 + random(2), 1 + random(kinds)) rules
    }
    printf "Goal forall (P : nat -> tm -> Prop) (s t : tm) (σ : nat -> tm),\n  %sP 0 s -> P %d %s.\n", rules, height, term
    if (planted) print "Proof. goal. assert_succeeds (solve [as_auto]). as_solve. Qed."
    else print "Proof. goal. tryif assert_succeeds (solve [as_auto]) then (idtac \"both\"; as_solve) else idtac. Abort."
  }
}' >Planted.v

# shellcheck disable=SC2086
$ROCQ_COMPILE -q -w -all -Q "$SYNTAX" Tests Planted.v >printed
grep -q both printed
