#!/bin/sh
# `beside instead` replaces each call that a proof needs, and no call that is meant to fail.
. "$ROOT/tests/plugin/helpers.inc"

cat >Source.v <<'END'
From Tests Require Import LambdaUnscoped.
Section Calls.
Variables (P : tm -> Prop) (s : tm) (ξ ζ : nat -> nat).
Hypothesis rename : forall ρ u, P u -> P u⟨ρ⟩.

Goal P s -> P s⟨ξ⟩⟨ζ⟩.
Proof. intro H. apply rename. apply rename. exact H. Qed.

Goal P s -> P s.
Proof. intro H. try apply rename. apply rename || idtac. assumption. Qed.

Goal P s -> P s⟨ξ⟩⟨ζ⟩ /\ P s⟨ξ⟩.
Proof. intro H. split. all: try solve [apply rename; assumption]. auto. Qed.

Hypothesis parts : (forall u, P u -> P (lam u)) /\ (forall u v, P v -> v = u -> P (lam u)).
Goal (True -> P s) -> P (lam s) /\ P (lam s).
Proof. intro H. split. apply parts. auto. eapply parts. exact (H I). reflexivity. Qed.
End Calls.
END

for mode in instead control; do
  "$ROOT/tests/parity/beside" "$mode" Source.v >"Made_$mode.v"
  compile "Made_$mode" >printed 2>said || fail "$mode: $(tail said)"
  [ "$(grep -c '^@call' printed)" -eq 7 ] || fail "$mode replaced other calls: $(cat printed)"
done
grep -q 'as_plain_apply parts.*as_apply parts' Made_instead.v || fail 'instead has no as_ form.'
! grep '; as_' Made_control.v || fail 'control has an as_ form.'
