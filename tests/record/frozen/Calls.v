(** Calls of each kind, in each kind of place. *)
From Coq Require Import List.
From Frozen Require Import Syntax.

Inductive step : tm -> tm -> Prop :=
| step_beta s t : step (app (lam s) t) s[t..]
| step_lam s s' : step s s' -> step (lam s) (lam s').

Lemma step_subst s t σ : step s t -> step s[σ] t[σ].
Proof. intro H. revert σ. induction H; intro σ; as_auto. Qed.

Lemma step_inverted s t ξ : step (lam s)⟨ξ⟩ t -> exists u, t = lam u.
Proof. intro H. as_inversion H. eexists. reflexivity. Qed.

Lemma step_instance s t u : step s t -> step s[u..] t[u..].
Proof. as_solve using step_subst. Qed.

Lemma mapped (l : list tm) t : map (subst_tm (t..)) (map (ren_tm ↑) l) = l.
Proof. as_reflexivity. Qed.

Section Variables.
  Variables (P Q : tm -> Prop) (size : tm -> nat) (s t : tm) (σ : nat -> tm).
  Hypothesis weaken : forall u, P u -> P u⟨↑⟩.
  Hypothesis size_shift : forall u, size u⟨↑⟩ = size u.
  Definition shifted u := P u⟨↑⟩.

  Lemma backward : P s[σ] -> shifted s[σ].
  Proof. intro H. as_simpl. as_apply weaken. exact H. Qed.

  Lemma forward : P s[σ] -> P s[σ >> ren_tm ↑].
  Proof. intro H. as_apply weaken in H. as_simpl in H. exact H. Qed.

  Lemma witness : P s[σ >> ren_tm ↑] -> exists u : tm, P u⟨↑⟩.
  Proof. intro H. eexists. as_assumption. Qed.

  Lemma rewritten : size s[σ >> ren_tm ↑] = size s[σ].
  Proof. as_rewrite size_shift. reflexivity. Qed.

  (** The tactic that follows refuses the first solution. *)
  Lemma second (L : forall b : tm, Q b -> P b[t..]) : Q t⟨↑⟩ -> Q (var_tm 0) -> P t.
  Proof. intros A B. assert_succeeds (as_apply L; exact A). as_apply L; exact B. Qed.

  Lemma refused : P s -> P s.
  Proof. intro H. Fail as_apply weaken. Fail as_reflexivity. exact H. Qed.
End Variables.

Module Type Property.
  Parameter holds : tm -> Prop.
  Axiom weaken : forall u, holds u -> holds u⟨↑⟩.
End Property.

Module Twice (X : Property).
  Lemma weaken s : X.holds s -> X.holds s⟨↑ >> ↑⟩.
  Proof. intro H. as_apply X.weaken, X.weaken. exact H. Qed.
End Twice.

Definition twice (s : tm) := app s s.
Lemma twice_subst s σ : (twice s)[σ] = twice s[σ].
Proof. reflexivity. Qed.
AsApply Register Equation twice_subst.

Lemma registered (s t : tm) : (twice s⟨↑⟩)[t..] = twice s.
Proof. as_simpl. reflexivity. Qed.

Create HintDb steps.
#[local] Hint Extern 1 (step _ _) => as_apply step_beta : steps.

Lemma hinted (s t : tm) σ : step (app (lam s) t)[σ] s[t..][σ].
Proof. auto with steps. Qed.

Inductive head_step : tm -> tm -> Prop :=
| head_beta s t : head_step (app (lam s) t) s[t..]
| head_left s s' t : head_step s s' -> head_step (app s t) (app s' t).
AsApply Derive head_step.

Lemma derived s t u : head_step s t -> head_step s[u..] t[u..].
Proof. as_solve. Qed.
