#!/bin/sh
# A closing tactic closes the goal or fails, on seeded random goals and hypotheses.
awk 'function pick(list,    n, items) { n = split(list, items, "|"); seed = (seed * 1103515245 + 12345) % 2147483; return items[1 + int(seed / 7) % n] }
function term() { return pick("s|t|s[σ]⟨↑⟩|s[σ >> ren_tm ↑]|(app s t)[σ]|(app s[σ] t[σ])") }
function atom() { return pick("P|P|Q") " " term() }
function statement(    form) {
  form = pick("atom|iff|iff|eq|impl|relation|and|arrow|forall|not|single")
  if (form == "atom") return atom()
  if (form == "eq") return term() " = " term()
  if (form == "impl") return "Basics.impl (" atom() ") (" atom() ")"
  if (form == "relation") return "below " term() " " term()
  if (form == "single") return "same " term() " " term()
  if (form == "forall") return "forall x : tm, P x /\\ " atom() " <-> P x /\\ " atom()
  if (form == "not") return "~ " atom()
  return atom() (form == "iff" ? " <-> " : form == "and" ? " /\\ " : " -> ") atom()
}
BEGIN {
  seed = 20
  print "From Coq Require Import Morphisms. From Tests Require Import LambdaUnscoped."
  print "Section Cases. Variables (P Q : tm -> Prop) (s t : tm) (σ : nat -> tm)."
  print "Definition below a b := P a -> P b. Inductive same (a : tm) : tm -> Prop := same_refl : same a a."
  print "Local Instance below_refl : Reflexive below. Proof. intros a H. exact H. Qed."
  for (i = 0; i < 150; i++) {
    print "Goal (" statement() ") -> (" statement() ") -> (" statement() "). intros H K."
    n = split("as_reflexivity|as_assumption|as_exact H|as_exact K", tactics, "|")
    for (j = 1; j <= n; j++)
      print "try (assert_succeeds (" tactics[j] "; fail 1000 \"a goal is left\"); idtac \"closed\")."
    print "Abort."
  }
  print "End Cases."
}' >Closing.v
$ROCQ_COMPILE -q -Q "$SYNTAX" Tests Closing.v >output
# Enough of the calls succeed for that to mean something.
[ "$(grep -c closed output)" -ge 20 ]
