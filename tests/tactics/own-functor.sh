#!/bin/sh
# The tactics see through a functor that the signature's own preamble defines.
set -eu

cat >preamble.v <<'END'
Inductive twice (A : Type) := Both (a b : A) | Neither.
Arguments Both {A}.
Arguments Neither {A}.
Definition twice_map {A B} (f : A -> B) (x : twice A) :=
  match x with Both a b => Both (f a) (f b) | Neither => Neither end.
Definition twice_id {A} {f : A -> A} (H : forall a, f a = a) x : twice_map f x = x.
Proof. destruct x; cbn; [now rewrite !H | reflexivity]. Defined.
Definition twice_ext {A B} {f g : A -> B} (H : forall a, f a = g a) x : twice_map f x = twice_map g x.
Proof. destruct x; cbn; [now rewrite !H | reflexivity]. Defined.
Definition twice_comp {A B C} {f : A -> B} {g : B -> C} {h} (H : forall a, g (f a) = h a) x :
  twice_map g (twice_map f x) = twice_map h x.
Proof. destruct x; cbn; [now rewrite !H | reflexivity]. Defined.
END
cat >own.sig <<'END'
tm : Type
twice : Functor
node : (bind tm in "twice" (tm)) -> tm
END
cat >Uses.v <<'END'
Require Import Own.
Section Uses.
Variables (P : tm -> Prop) (s : tm) (x : twice tm) (σ τ : nat -> tm).
Hypothesis weaken : forall u, P u -> P u⟨↑⟩.
Goal twice_map (subst_tm (s..)) (twice_map (ren_tm ↑) x) = x.
Proof. as_reflexivity. Qed.
Goal P (node x)[σ] -> P (node (twice_map (subst_tm (up_tm_tm (σ >> ren_tm ↑))) x)).
Proof. intro H. Fail apply weaken. as_apply weaken. exact H. Qed.
Goal P (node (Both s (var_tm 0))) -> P (node (Both s⟨upRen_tm_tm ↑⟩ (var_tm 0))).
Proof. intro H. as_apply weaken. exact H. Qed.
Goal twice_map (subst_tm σ) x = x.
Proof. Fail as_reflexivity. Abort.
End Uses.
END

as-apply gen own.sig -s ucoq -p preamble.v -o Own.v
for file in Own.v Uses.v; do
  # shellcheck disable=SC2086
  $ROCQ_COMPILE -q -Q . "" "$file"
done
