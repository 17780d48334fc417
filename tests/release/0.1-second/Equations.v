(** The examples of the page docs/equations.md of this release. *)

From Coq Require Import List.
Require Import Syntax.

Fixpoint apps (f : tm) (args : list tm) : tm :=
  match args with nil => f | a :: rest => apps (Syntax.app f a) rest end.
Lemma apps_subst σ f args : (apps f args)[σ] = apps f[σ] (map (subst_tm σ) args).
Proof. revert f. induction args as [|a rest IH]; intro f; [reflexivity | apply IH]. Qed.
AsApply Register Equation apps_subst.

Goal forall (P : tm -> Prop) f args, (forall u, P u -> P u⟨↑⟩) ->
  P (apps f args) -> P (apps f⟨↑⟩ (map (ren_tm ↑) args)).
Proof. intros P f args weaken H. as_apply weaken. exact H. Qed.

Section Weakenings.
Variables (weakening : Type) (run : weakening -> nat -> nat) (P : tm -> Prop).
Variables (wk1 : weakening) (wk_up : weakening -> weakening).
Hypothesis wk1_shift : forall x, run wk1 x = ↑ x.
Hypothesis wk_up_lift : forall w (s : tm), s⟨run (wk_up w)⟩ = s⟨upRen_tm_tm (run w)⟩.
Hypothesis P_wk : forall w s, P s -> P s⟨run w⟩.
Local AsApply Register Equation wk1_shift wk_up_lift.

Goal forall s, P s -> P s⟨upRen_tm_tm ↑⟩.
Proof. intros s H. as_apply P_wk. exact H. Qed.
End Weakenings.
