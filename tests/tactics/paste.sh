#!/bin/sh
# What as_info_auto and as_info_solve print compiles in their place, and is made of single steps.
set -eu

# shellcheck disable=SC2086
compile() { $ROCQ_COMPILE -q -w -all -Q "$SYNTAX" Tests "$1"; }

cat >Search.v <<'END'
From Coq Require Import List.
From Tests Require LambdaUnscoped SystemfScoped.

Module Dependent.
Import LambdaUnscoped.
Inductive has (conv : tm -> tm -> Prop) : list tm -> tm -> tm -> Prop :=
| t_conv Γ t A B : has conv Γ t A -> conv A B -> has conv Γ t B
| t_lam Γ A B t : has conv (A :: Γ) t B -> has conv Γ (lam t) (app A (lam B))
| t_app Γ A B f a : has conv Γ f (app A (lam B)) -> has conv Γ a A -> has conv Γ (app f a) B[a..].

Goal forall (conv : tm -> tm -> Prop) (maps : list tm -> (nat -> nat) -> list tm -> Prop),
  (forall (σ : nat -> tm) A B, conv A B -> conv A[σ] B[σ]) ->
  (forall Δ ξ Γ A, maps Δ ξ Γ -> maps (A⟨ξ⟩ :: Δ) (up_ren ξ) (A :: Γ)) ->
  forall Γ t A, has conv Γ t A -> forall Δ ξ, maps Δ ξ Γ -> has conv Δ t⟨ξ⟩ A⟨ξ⟩.
Proof.
  induction 3.
  all: as_info_auto.
Qed.

Goal forall (P : tm -> Prop) (s : tm) σ, P s[σ >> ren_tm ↑] -> exists u : tm, P u⟨↑⟩ /\ u = s[σ].
Proof.
  intros. eexists.
  all: as_info_auto.
Qed.

Goal forall (means : tm -> (tm -> Prop) -> Prop) (s t : tm) ξ (σ : nat -> tm) X,
  (forall Y, means s⟨ξ⟩[σ] Y -> Y t) -> means s[ξ >> σ] X -> False \/ X t.
Proof.
  all: as_info_auto.
Qed.

Goal forall (Γ Δ : list tm) ξ A, (forall x B, nth_error Γ x = Some B -> nth_error Δ (ξ x) = Some B⟨ξ⟩) ->
  forall x B, nth_error (map (ren_tm ↑) (A :: Γ)) x = Some B ->
  nth_error (map (ren_tm ↑) (A⟨ξ⟩ :: Δ)) (up_ren ξ x) = Some B⟨up_ren ξ⟩.
Proof.
  all: as_info_solve.
Qed.

Goal forall (R : tm -> tm -> Prop) (f : tm -> tm) a b (s : tm) ξ,
  (forall t ζ, a = t⟨ζ⟩ -> exists u, R t u /\ b = u⟨ζ⟩) -> (forall t ζ, f t⟨ζ⟩ = (f t)⟨ζ⟩) ->
  lam a = s⟨ξ⟩ -> exists t u, R t u /\ lam (f b) = (lam (f u))⟨ξ⟩.
Proof.
  all: as_info_solve.
Qed.
End Dependent.

Module Scoped.
Import SystemfScoped.
Inductive has {n k} (Γ : fin k -> ty n) : tm n k -> ty n -> Prop :=
| has_app s t A B : has Γ s (arr A B) -> has Γ t A -> has Γ (app s t) B
| has_tapp s A B : has Γ s (all B) -> has Γ (tapp s A) B[A..].

Goal forall m n k (Γ : fin k -> ty n) (σ : fin m -> ty n) s t (A C : ty m) (B : ty (S m)),
  has Γ s (arr C (all B))[σ] -> has Γ t C[σ] -> has Γ (tapp (app s t) A[σ]) B[A..][σ].
Proof.
  all: as_info_auto.
Qed.
End Scoped.
END

sed 's/^  all: as_info_[a-z]*\.$/  idtac "--". &/' Search.v >Marked.v
compile Marked.v >printed
cat printed
! grep -q 'auto\|as_solve' printed || exit 1

awk 'NR == FNR { if ($0 == "--") n++; else script[n] = script[n] $0 "\n"; next }
     /all: as_info_/ { if (script[++i] == "") exit 1; printf "%s", script[i]; next }
     { print }' printed Search.v >Pasted.v
compile Pasted.v
