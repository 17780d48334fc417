(** The examples of the page docs/tactics.md of this release. *)

Require Import Syntax.

Inductive step : tm -> tm -> Prop :=
| step_beta s t : step (app (lam s) t) s[t..]
| step_lam s s' : step s s' -> step (lam s) (lam s').

Section Examples.
Variables (P Q : tm -> Prop) (size : tm -> nat) (s t : tm) (σ τ : nat -> tm).
Hypothesis weaken : forall u, P u -> P u⟨↑⟩.
Hypothesis strengthen : forall u, P u⟨↑⟩ -> P u /\ Q u.
Hypothesis instantiate : forall ρ u, P u -> P u[ρ].
Hypothesis size_shift : forall u, size u⟨↑⟩ = size u.

Goal P s[σ] -> P s[σ >> ren_tm ↑].
Proof. intro H. as_apply weaken. exact H. Qed.

Goal P s[σ] -> P s[σ >> subst_tm τ].
Proof. intro H. as_apply instantiate with (ρ := τ). exact H. Qed.

Goal P s -> P s⟨↑ >> ↑⟩.
Proof. intro H. as_apply weaken, weaken. exact H. Qed.

Goal P s[σ >> ren_tm ↑] -> Q s[σ].
Proof. intro H. as_apply strengthen in H as [_ HQ]. exact HQ. Qed.

Goal P s[σ] -> P s[σ >> ren_tm ↑].
Proof. intro H. as_instances weaken. as_apply weaken at 1. exact H. Qed.

Goal P s[σ][τ] -> P s[σ >> subst_tm τ].
Proof. intro H. as_exact H. Qed.

Goal P s[σ >> ren_tm ↑] -> exists u : tm, P u⟨↑⟩.
Proof. intro H. eexists. as_assumption. Qed.

Goal s⟨↑⟩[t..] = s.
Proof. as_reflexivity. Qed.

Goal step (app (lam s) t)[σ] s[t..][σ].
Proof. as_constructor. Qed.

Hypothesis closed :
  (forall u, Q u -> P u⟨↑⟩) /\ (forall u v, step u v -> P v -> P u⟨↑⟩).

Goal (forall u, Q u) -> P s[σ >> ren_tm ↑].
Proof. intro H. as_plain_apply closed. apply H. Qed.

Goal size s[σ >> ren_tm ↑] = size s[σ].
Proof. as_rewrite size_shift. reflexivity. Qed.

Goal t = s[σ] -> P s[σ >> subst_tm τ] -> P t[τ].
Proof. intros E H. as_rewrite <- E in H. as_exact H. Qed.

Goal (forall x, (σ x)[τ] = τ x) -> P s[up_tm_tm τ] -> P s[up_tm_tm σ][up_tm_tm τ].
Proof. intros E H. as_rewrite E. as_exact H. Qed.

Goal (forall u : tm, P u⟨↑⟩ <-> Q u) -> ~ Q s[σ] -> ~ P s[σ >> ren_tm ↑].
Proof. intros E H. as_rewrite E. exact H. Qed.

Goal exists u, size u + size s[σ >> ren_tm ↑] = size t + size s[σ].
Proof. eexists. as_rewrite size_shift. reflexivity. Qed.

Goal forall (f : tm -> tm) (ξ : nat -> nat), (forall u (ζ : nat -> nat), (f u)⟨ζ⟩ = f u⟨ζ⟩) ->
  P (app (f s) (f t⟨ξ⟩)) -> P (app (f s) (f t)[ξ >> var_tm]).
Proof. intros f ξ E H. as_rewrite !E. Fail as_rewrite E. exact H. Qed.

Goal forall u, (lam s)[σ][u..] = lam s[up_tm_tm (σ >> subst_tm (u..))].
Proof. as_simpl. reflexivity. Qed.

End Examples.

Create HintDb steps.
#[local] Hint Extern 1 (step _ _) => as_apply step_beta : steps.

Goal forall (s t : tm) σ, step (app (lam s) t)[σ] s[t..][σ].
Proof. eauto with steps. Qed.
