(** A file's first calls, in the order and at the pace of a real file. bench/run reads what it prints. *)
From AsApply Require Import AsApply.
Require Import Rules Direct.

Goal forall m n j k (σ : fin m -> ty j) (τ : fin n -> tm j k) A s t,
  step (subst_tm σ τ (app (lam A s) t)) (subst_tm σ τ (subst_tm var_ty (t .: var_tm) s)).
Proof.
  intros.
  (* bench/run puts here as many rounds as take half a second. *)
  time "work" (do 1000 (do 1000 idtac)).
  time "first" (assert_succeeds as_apply @beta).
  do 19 assert_succeeds as_apply @beta.
  time "next" (do 50 assert_succeeds as_apply @beta).
  let goal := match goal with |- ?G => G end in
  let direct := constr:(ltac:(direct_beta σ τ A s t) : goal) in
  time "direct" (do 50 (let _ := type of direct in idtac)).
Abort.
