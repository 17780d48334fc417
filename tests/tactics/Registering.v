(** What registration says of a lemma that is of no use, and what a failure says of a missing law. *)
From Tests Require Import LambdaUnscoped.

Section Cases.
Variables (P : tm -> Prop) (N : nat -> Prop) (wrap : nat -> tm -> tm) (size : tm -> nat) (s : tm).
Hypothesis weaken : forall u, P u -> P u⟨↑⟩.
Hypothesis only_sigma : forall u : tm, u⟨↑⟩[s..] = u.
Hypothesis undetermined : forall u v, size u = size v.

Local AsApply Register Equation weaken.
Local AsApply Register Equation only_sigma.
Local AsApply Register Equation undetermined.

Goal P (wrap 2 s) -> P (wrap 2 s⟨↑⟩).
Proof. intro H. Fail as_apply weaken. Abort.

Hypothesis as_suggested : forall σ x1 x2, (wrap x1 x2)[σ] = wrap x1 x2[σ].
Local AsApply Register Equation as_suggested.

Goal P (wrap 2 s) -> P (wrap 2 s⟨↑⟩).
Proof. intro H. as_apply weaken. exact H. Qed.
End Cases.
