(** What failures and as_instances say. *)
From Tests Require Import LambdaUnscoped.

Section Cases.
Variables (P Q : tm -> Prop) (R : tm -> tm -> Prop) (s t u : tm) (σ : nat -> tm).
Hypothesis beta : forall s t, R (app (lam s) t) s[t..].
Hypothesis weak : forall s, Q s -> P s⟨↑⟩.
Hypothesis single : forall b, Q b -> P b[u..].
Hypothesis rename : forall ξ, P s⟨ξ⟩.
Hypothesis inst : forall ρ a, Q a -> P a[ρ].

Goal R (app (app s s) t) s. Fail as_apply beta. Abort.
Goal R (app (lam s) t) u[t..]. Fail as_apply beta. Abort.
Goal P (app s⟨↑⟩ (var_tm 0)). Fail as_apply weak. Abort.
Goal P s[σ]. Fail as_apply rename. Abort.
Goal Q s. Fail as_apply beta. Fail as_assumption. Fail as_constructor. Fail as_reflexivity. Abort.
Goal forall W : bool -> tm -> Prop, W true s -> W false s. intros W H. Fail as_exact H. Abort.
Goal lam s = lam s⟨↑⟩. Fail as_reflexivity. Abort.
Goal P (var_tm 0) -> True. intro H. Fail as_apply (fun a (_ : P a⟨↑⟩) => I) in H. Fail as_apply beta in H. Abort.
Goal P s⟨↑⟩. Fail as_apply weak with (v := s). Fail as_apply weak with (s := 0). Fail as_apply weak with s. Abort.
Goal (forall a, a⟨↑⟩ = s) -> R (var_tm 0) t. intro E. Fail as_rewrite E. Fail as_rewrite weak. Abort.

Goal forall (wf : tm -> Prop) (W : forall a, wf a -> Prop) (one : forall a, wf a⟨↑⟩) w,
  (forall a, W a⟨↑⟩ (one a)) -> (forall v, W s[σ]⟨↑⟩ v -> W s[σ >> ren_tm ↑] w) -> W s[σ >> ren_tm ↑] w.
Proof. intros wf W one w L _. Fail as_apply L. Abort.

Goal Q (app (var_tm 0) u⟨↑⟩) -> P (app u u). intro H. as_instances single. Abort.
Goal P s[σ >> ren_tm ↑]. as_instances weak. as_instances beta. Abort.

Set AsApply Solutions 2.
Goal P s[σ]. as_instances inst. Abort.

Set AsApply Budget 3.
Goal P (app (app u s[u..]) (app u u)). Fail as_apply single. Abort.
End Cases.

Inductive plain := leaf (x : nat) | node (a b : plain).
Fixpoint graft (f : nat -> plain) p :=
  match p with leaf x => f x | node a b => node (graft f a) (graft f b) end.
Goal forall p, graft leaf p = p. intro p. Fail as_reflexivity. Abort.
Print AsApply Syntax plain.
Print AsApply Syntax tm.

Unset AsApply Budget.
Inductive Related (R : tm -> tm -> Prop) : tm -> Prop := related a middle : R a middle -> Related R a⟨↑⟩.
Goal forall R (s : tm) σ, Related R s[σ >> ren_tm ↑].
Proof. intros R s σ. Fail as_plain_apply related. Fail as_plain_constructor. Abort.
