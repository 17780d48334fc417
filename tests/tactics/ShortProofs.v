(** Proofs do not grow with a subject that both sides share, and lifts take one lemma each. *)
From AsApply Require Import AsApply.
From Tests Require Import LambdaScoped.

Ltac body name := eval unfold name in name.

Section Proofs.
Context (m n : nat) (σ τ : fin m -> tm n) (s : tm (S (S m))).

Definition shared : ren_tm shift (subst_tm σ (lam (lam s))) = subst_tm (σ >> ren_tm shift) (lam (lam s)).
Proof. as_reflexivity. Defined.

Definition lifted :
  ren_tm shift (subst_tm σ (lam (lam s))) =
  lam (lam (subst_tm (up_tm_tm (up_tm_tm (σ >> ren_tm shift))) s)).
Proof. as_reflexivity. Defined.

Goal True.
Proof.
  let proof := body shared in lazymatch proof with context [@up_tm_tm] => fail | _ => idtac end.
  let proof := body lifted in lazymatch proof with context [@up_subst_ren_tm_tm] => idtac end.
  exact I.
Qed.

(** The substitutions differ, but only at variables that the shared subject does not use. *)
Goal forall (t : tm n) (u : tm m),
  subst_tm (t .: σ) (lam (ren_tm (shift >> shift) u)) =
  subst_tm (app t t .: σ) (lam (ren_tm (shift >> shift) u)).
Proof. intros. as_reflexivity. Qed.

Goal subst_tm σ (lam (lam s)) = subst_tm τ (lam (lam s)).
Proof. assert_fails as_reflexivity. Abort.
End Proofs.
