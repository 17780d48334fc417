(** [as_rewrite] inside counted lifts, and under quantifiers. *)
From Tests Require LambdaUnscoped LambdaScoped.

Ltac goal_is T := match goal with |- ?G => constr_eq G T end.

Module Quantifiers.
Import LambdaUnscoped.
Section Cases.
Variables (P : tm -> Prop) (R : tm -> tm -> Prop) (f : tm -> tm) (s t : tm) (σ : nat -> tm).
Hypothesis drop : forall u, f u⟨↑⟩ = u.

Example beside_a_bound_variable (E : s[σ] = t) : (forall x, P t[x..]) -> forall x, P s[σ >> subst_tm x..].
Proof. intro H. as_rewrite E. exact H. Qed.
Example at_a_bound_variable : (exists x, P x[σ]) -> exists x, P (f x[σ >> ren_tm ↑]).
Proof. intro H. as_rewrite drop. exact H. Qed.
Example at_two : (forall x, exists y, R y (app x y)) -> forall x, exists y, R y (f (app x⟨↑⟩ y⟨↑⟩)).
Proof. intro H. as_rewrite drop. exact H. Qed.
Example in_a_hypothesis : (exists x, ~ P (f x⟨↑⟩) /\ P s) -> exists x, ~ P x /\ P s.
Proof. intro H. as_rewrite drop in H. exact H. Qed.
Example a_closed_term_comes_first : exists x, R (f x⟨↑⟩) (f s[↑ >> var_tm]).
Proof. once as_rewrite drop. goal_is (exists x, R (f x⟨↑⟩) s). Abort.
Example so_does_a_pointwise_equation τ (E : forall x, σ x = τ x) : P s[σ] /\ forall y, P (σ y).
Proof. once as_rewrite E. goal_is (P s[τ] /\ forall y, P (τ y)). Abort.
Example rounds_stop_at_binders : exists x, P (f x⟨↑⟩).
Proof. as_rewrite ?drop. goal_is (exists x, P (f x⟨↑⟩)). Abort.
Example no_premise_leaves_its_binder (E : forall u, P u -> f u⟨↑⟩ = u) : exists x, P (f x⟨↑⟩).
Proof. Fail as_rewrite E. Abort.
Example other_premises_do (E : forall u, P s -> f u⟨↑⟩ = u) : P s -> exists x, P (f x⟨↑⟩).
Proof. intro H. as_rewrite E by exact H. exists s. exact H. Qed.
End Cases.
End Quantifiers.

Module Scopes.
Import LambdaScoped.
Example under_a_bound_scope (P : forall n, tm n -> Prop) (f : forall n, tm (S n) -> tm n) :
  (forall n (u : tm n), f n u⟨↑⟩ = u) -> (forall n u, P n u) -> forall n (x : tm n), P n (f n x[↑ >> var_tm]).
Proof. intros E H. as_rewrite E. exact H. Qed.
End Scopes.

Module Counts.
Import LambdaUnscoped.
Notation upn k := (Nat.iter k up_tm_tm).
Example inside_a_counted_lift (P : tm -> Prop) (t : tm) k σ τ :
  t[upn k σ] = t -> P t[upn k τ] -> P t[upn k σ >> subst_tm (upn k τ)].
Proof. intros E H. as_rewrite E. as_exact H. Qed.
Example under_one_more (P : tm -> Prop) (t : tm) k σ τ :
  t[upn (S k) σ] = t -> P t[up_tm_tm (upn k τ)] -> P t[up_tm_tm (upn k (σ >> subst_tm τ))].
Proof. intros E H. as_rewrite E. as_exact H. Qed.
Example an_unknown_on_both_sides_of_the_count (P : tm -> Prop) (s : tm) σ k :
  (forall ρ, P s[upn k ρ >> subst_tm ρ]) -> P s[upn k σ >> subst_tm σ]⟨id⟩.
Proof. intro L. as_apply L. Qed.
End Counts.
