(** One call. bench/run derives from this a file with no call, and one without the library. *)
From AsApply Require Import AsApply.
Require Import Rules.

Goal forall m n j k (σ : fin m -> ty j) (τ : fin n -> tm j k) A s t
  (G := step (subst_tm σ τ (app (lam A s) t)) (subst_tm σ τ (subst_tm var_ty (t .: var_tm) s))),
  G -> G.
Proof. intros. subst G. clear H. as_apply @beta. Qed.
