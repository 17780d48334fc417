(** Registrations, as the manual of release 0.1.0 gives them. *)

Require Import Syntax.
Print AsApply Syntax tm.

Inductive tree := leaf (x : nat) | node (l r : tree).
Fixpoint graft (σ : nat -> tree) t :=
  match t with leaf x => σ x | node l r => node (graft σ l) (graft σ r) end.

Lemma graft_id t : graft leaf t = t.
Proof. induction t; simpl; congruence. Qed.
Lemma graft_ext σ τ t : (forall x, σ x = τ x) -> graft σ t = graft τ t.
Proof. intro same. induction t; simpl; congruence. Qed.
Lemma graft_graft σ τ t : graft τ (graft σ t) = graft (fun x => graft τ (σ x)) t.
Proof. induction t; simpl; congruence. Qed.

AsApply Register Syntax graft graft_id graft_ext graft_graft.

Goal forall t u, graft (u .: leaf) (graft (↑ >> leaf) t) = t.
Proof. as_reflexivity. Qed.

Section Weakenings.
Variables (weakening : Type) (run : weakening -> nat -> nat) (wk1 : weakening) (P : tm -> Prop).
Hypothesis wk1_shift : forall x, run wk1 x = ↑ x.
Hypothesis P_wk : forall w s, P s -> P s⟨run w⟩.
Local AsApply Register Equation wk1_shift.

Goal forall s, P s -> P s⟨↑⟩.
Proof. intros s H. as_apply P_wk. exact H. Qed.
End Weakenings.

Section Erasure.
Variables (erase : tm -> tm) (Step : tm -> tm -> Prop).
Hypothesis erase_var : forall x, erase (var_tm x) = var_tm x.
Hypothesis erase_subst : forall σ s, erase s[σ] = (erase s)[σ >> erase].
Local AsApply Register Equation erase_var erase_subst.

Goal forall s t, (forall a b, Step (app (lam a) b) a[b..]) -> Step (app (lam (erase s)) (erase t)) (erase s[t..]).
Proof. intros s t beta. as_apply beta. Qed.
End Erasure.

Section Commutation.
Variables (strip : tm -> tm) (P : tm -> Prop).
Hypothesis strip_ren : forall (ξ : nat -> nat) s, strip s⟨ξ⟩ = (strip s)⟨ξ⟩.
Local AsApply Register Equation strip_ren.

Goal forall s, P (ren_tm ↑ (strip s)) -> P (strip s⟨↑⟩).
Proof. intros s H. as_simpl. exact H. Qed.

Goal forall s, (forall u, P u -> P u⟨↑⟩) -> P (strip s) -> P (strip s⟨↑⟩).
Proof. intros s L H. as_apply L. exact H. Qed.
End Commutation.
