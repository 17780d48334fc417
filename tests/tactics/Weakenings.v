(** Weakenings as data are found through their equations. *)
From Coq Require Import List.
From Tests Require Import LambdaUnscoped.

Ltac goal_is T := match goal with |- ?G => constr_eq G T end.

Section Abstract.
Variables (thin : Type) (act : thin -> nat -> nat) (same skip : thin).
Variables (under : thin -> thin) (after : thin -> thin -> thin) (P : tm -> Prop) (Ok : thin -> Prop).
Hypothesis act_same : forall x, act same x = x.
Hypothesis act_skip : forall x, ↑ x = act skip x.
Hypothesis act_under : forall w, act (under w) = upRen_tm_tm (act w).
Hypothesis act_after : forall v w (u : tm), u⟨act w⟩⟨act v⟩ = u⟨act (after v w)⟩.
Local AsApply Register Equation act_after act_same act_skip act_under.

Variables (s t : tm) (v w : thin).
Hypothesis any : forall w, Ok w.
Hypothesis weaken : forall w u, Ok w -> P u -> P u⟨act w⟩.

Example ranked_by_the_hypothesis : P s -> P s⟨↑⟩.
Proof. intro H. once (as_apply weaken). goal_is (Ok skip). apply any. exact H. Qed.
Example or_the_identity : P s⟨↑⟩ -> P s⟨↑⟩.
Proof. intro H. once (as_apply weaken). goal_is (Ok same). apply any. exact H. Qed.
Example nested : P s -> P s⟨upRen_tm_tm (upRen_tm_tm ↑)⟩.
Proof. intro H. as_apply weaken. goal_is (Ok (under (under skip))). apply any. exact H. Qed.
Example composed : P s -> P s⟨act w⟩⟨↑⟩.
Proof. intro H. as_apply weaken. goal_is (Ok (after skip w)). apply any. exact H. Qed.
Example composed_under_a_lift : P s -> P s⟨upRen_tm_tm (act w)⟩⟨act (under v)⟩.
Proof. intro H. as_apply weaken; [apply any | exact H]. Qed.
Example from_the_goal : P s -> P s⟨act (after same w)⟩.
Proof. intro H. as_apply weaken. goal_is (Ok (after same w)). apply any. exact H. Qed.
Example from_a_hypothesis : Ok (after skip same) -> P s -> P s⟨↑⟩.
Proof. intros K H. as_apply weaken; [exact K | exact H]. Qed.
Example two_of_them (R : tm -> tm -> Prop) (L : forall v w, R s⟨act v⟩ t⟨act w⟩) : R s⟨↑⟩ t⟨↑ >> ↑⟩.
Proof. as_apply L. Qed.
Example under_a_substitution (L : forall w a, P s[a .: act w >> var_tm]) : P s[t .: ↑ >> var_tm].
Proof. as_apply L. Qed.
Example no_such_weakening (ξ : nat -> nat) (L : forall w, P s⟨act w⟩) : P s⟨ξ⟩ -> P s⟨ξ⟩.
Proof. intro H. Fail as_apply L. exact H. Qed.
End Abstract.

(** Here they are typed by the contexts that they relate, and have definitions. *)
Module Typed.
Inductive raw := stop | step (r : raw) | keep (r : raw).
Fixpoint run r : nat -> nat :=
  match r with stop => id | step r => run r >> ↑ | keep r => upRen_tm_tm (run r) end.
Fixpoint none (Γ : list tm) := match Γ with nil => stop | _ :: Δ => keep (none Δ) end.
Lemma run_none Γ x : run (none Γ) x = x.
Proof. revert x. induction Γ as [|A Γ same]; intros [|x]; try reflexivity. exact (f_equal S (same x)). Qed.

Inductive embeds : raw -> list tm -> list tm -> Prop :=
| embeds_none Γ : embeds (none Γ) Γ Γ
| embeds_step r Δ Γ A : embeds r Δ Γ -> embeds (step r) (A :: Δ) Γ
| embeds_keep r Δ Γ A : embeds r Δ Γ -> embeds (keep r) (A⟨run r⟩ :: Δ) (A :: Γ).
#[projections(primitive)] Record le (Δ Γ : list tm) := { code : raw; fits : embeds code Δ Γ }.
#[local] Instance Ren_le Δ Γ : Ren1 (le Δ Γ) tm tm := fun ρ u => u⟨run (code _ _ ρ)⟩.

Definition wk_id Γ : le Γ Γ := {| fits := embeds_none Γ |}.
Definition wk1 {Γ} A : le (A :: Γ) Γ := {| fits := embeds_step _ _ _ A (embeds_none Γ) |}.
Definition wk_up {Δ Γ} (A : tm) (ρ : le Δ Γ) : le (A⟨ρ⟩ :: Δ) (A :: Γ) :=
  {| fits := embeds_keep _ _ _ A (fits _ _ ρ) |}.

Lemma wk_id_ren Γ x : run (code _ _ (wk_id Γ)) x = x.
Proof. apply run_none. Qed.
Lemma wk1_ren Γ A (u : tm) : u⟨@wk1 Γ A⟩ = u⟨↑⟩.
Proof. apply extRen_tm. intro x. exact (f_equal S (run_none Γ x)). Qed.
Lemma wk_up_ren Δ Γ A (ρ : le Δ Γ) x : run (code _ _ (wk_up A ρ)) x = upRen_tm_tm (run (code _ _ ρ)) x.
Proof. reflexivity. Qed.
Local AsApply Register Equation wk_id_ren wk1_ren wk_up_ren.

Section Cases.
Variables (Has : list tm -> tm -> tm -> Prop) (Γ Δ : list tm) (A B s t : tm).
Hypothesis weaken : forall Δ Γ (ρ : le Δ Γ) u T, Has Γ u T -> Has Δ u⟨ρ⟩ T⟨ρ⟩.

Example by_one : Has Γ s B -> Has (A :: Γ) s⟨↑⟩ B[↑ >> var_tm].
Proof. intro H. as_apply weaken. exact H. Qed.
Example by_none : Has Γ s B -> Has Γ s⟨↑⟩[t..] B.
Proof. intro H. as_apply weaken. exact H. Qed.
Example lifted (ρ : le Δ Γ) : Has (A :: Γ) s B⟨↑⟩ -> Has (A⟨ρ⟩ :: Δ) s⟨upRen_tm_tm (run (code _ _ ρ))⟩ B⟨ρ⟩⟨↑⟩.
Proof. intro H. as_apply weaken. exact H. Qed.
Example lifted_shift : Has (A :: Γ) s t -> Has (A⟨↑⟩ :: B :: Γ) s⟨upRen_tm_tm ↑⟩ t⟨upRen_tm_tm ↑⟩.
Proof. intro H. as_apply weaken. exact H. Qed.
End Cases.
End Typed.
