(** [as_rewrite] with pointwise equations, with relations, and inside compositions. *)
From Coq Require Import Setoid Morphisms.
From Tests Require LambdaUnscoped LambdaScoped Derived.

Ltac goal_is T := match goal with |- ?G => constr_eq G T end.

Module Generated.
Import LambdaUnscoped.
Section Cases.
Variables (P Q : tm -> Prop) (s t : tm) (σ τ ρ : nat -> tm) (ξ ζ θ : nat -> nat).

Example pointwise (E : forall x, σ x = τ x) : P s[up_tm_tm τ] -> P s[up_tm_tm σ].
Proof. intro H. as_rewrite E. exact H. Qed.
Example pointwise_backward_in (E : pointwise_relation _ eq σ τ) : P s[τ] -> P s[σ].
Proof. intro H. as_rewrite <- E in H. exact H. Qed.
Example with_a_premise (E : Q t -> forall x, σ x = τ x) : Q t -> P s[τ] -> P s[σ].
Proof. intros K H. as_rewrite E by exact K. exact H. Qed.
Example inside_a_chain (E : forall x, (ξ >> ζ) x = θ x) : P s⟨↑⟩⟨θ⟩[σ] -> P s⟨↑⟩⟨ξ⟩[ζ >> σ].
Proof. intro H. as_rewrite E. as_exact H. Qed.
Example under_a_lift (E : forall x, (σ x)[τ] = ρ x) : P s[up_tm_tm ρ] -> P s[up_tm_tm σ][up_tm_tm τ].
Proof. intro H. as_rewrite E. as_exact H. Qed.

Example equivalence (E : forall u : tm, P u⟨↑⟩ <-> Q u) : ~ Q s[σ] -> ~ P s[σ >> ren_tm ↑].
Proof. intro H. as_rewrite E. exact H. Qed.
Example equivalence_in (E : forall u : tm, Q t -> Q u <-> P u⟨↑⟩) : Q t -> P s[σ >> ren_tm ↑] /\ True -> Q s[σ].
Proof. intros K H. as_rewrite <- E in H. apply H. exact K. Qed.
Example own_relation (R : relation tm) (equivalence : Equivalence R) (respects : Proper (R ==> iff) P)
  (beta : forall a b, R (app (lam a) b) a[b..]) : P s[t..][σ] -> P (app (lam s) t)[σ].
Proof. intro H. as_rewrite beta. as_exact H. Qed.

Example real_occurrence_first (cost : tm -> nat) (E : forall u : tm, cost u⟨↑⟩ = cost u) :
  exists c, cost c + cost s[σ >> ren_tm ↑] = cost (lam s) + cost s[σ].
Proof. eexists. as_rewrite E. reflexivity. Qed.
Example rounds_invent_nothing (cost : tm -> nat) (E : forall u : tm, cost u[t..] = cost u) :
  cost s[t..][t..] = cost s.
Proof. as_rewrite !E. reflexivity. Qed.

Example rounds_respell_nothing (E : forall (u : tm) (a b : nat -> nat), u⟨a⟩⟨b⟩ = u⟨a >> b⟩) :
  P s⟨(ξ >> ζ) >> θ⟩ -> P s⟨ξ >> ζ⟩⟨θ⟩.
Proof. intro H. as_rewrite !E. goal_is (P s⟨(ξ >> ζ) >> θ⟩). exact H. Qed.

Example rounds_do_not_feed_on_their_own_results (E : forall u : tm, u⟨↑⟩ = u⟨ξ >> ↑⟩) :
  P (app s⟨ξ >> ↑⟩ t⟨ξ >> ↑⟩) -> P (app s⟨↑⟩ t⟨↑⟩).
Proof. intro H. as_rewrite !E. exact H. Qed.

Section Commuting.
Variable f : tm -> tm.
Hypothesis inward : forall u (r : nat -> nat), (f u)⟨r⟩ = f u⟨r⟩.
Hypothesis outward : forall u (r : nat -> tm), f u[r] = (f u)[r].

Example no_identity_is_added : P (f s) -> P (f s).
Proof. intro H. Fail as_rewrite inward. Fail as_rewrite outward. as_rewrite ?inward, ?outward. exact H. Qed.
Example a_substitution_can_be_given : P (f (var_tm 0))[s..] -> P (f s).
Proof. intro H. as_rewrite outward with (r := s..). exact H. Qed.
Example a_real_occurrence_is_not_hidden_by_one : P (app (f s) (f t⟨ξ⟩)) -> P (app (f s) (f t)[ξ >> var_tm]).
Proof. intro H. as_rewrite inward. goal_is (P (app (f s) (f t⟨ξ⟩))). exact H. Qed.
Example rounds_end_where_those_of_rewrite_do : P (app (f s⟨ξ⟩) (f t⟨ζ⟩)) -> P (app (f s)⟨ξ⟩ (f t)⟨ζ⟩).
Proof.
  intro H. assert_succeeds (once (repeat as_rewrite inward); goal_is (P (app (f s⟨ξ⟩) (f t⟨ζ⟩)))).
  as_rewrite !inward. goal_is (P (app (f s⟨ξ⟩) (f t⟨ζ⟩))). exact H.
Qed.
Example rounds_go_on_modulo_the_laws : P (app (f s⟨ξ⟩) (f t⟨ζ⟩)) -> P (app (f s)⟨ξ⟩ (f t)[ζ >> var_tm]).
Proof. intro H. as_rewrite !inward. exact H. Qed.
Example backtracking_stops_where_rewrite_does : P (app (f s⟨ξ⟩) (f t)[ζ >> var_tm]) -> P (app (f s)⟨ξ⟩ (f t)[ζ >> var_tm]).
Proof.
  intro H. assert_succeeds (as_rewrite ?inward; exact H). assert_succeeds (as_rewrite 3?inward; exact H).
  as_rewrite !inward; exact H.
Qed.
Example also_among_all_places : P (f s)⟨ξ⟩ -> P (f t)[ζ >> var_tm] -> P (f t)[ζ >> var_tm].
Proof. intros H K. as_rewrite inward in *; [goal_is (P (f t)[ζ >> var_tm]); exact K]. Qed.
End Commuting.

Section Evaluating.
Variables (eval : tm -> (nat -> nat) -> nat) (env : nat -> nat).
Hypothesis eval_subst : forall u (r : nat -> tm) e, eval u[r] e = eval u (fun x => eval (r x) e).

Example rounds_abstract_no_subterm (N : nat -> nat -> Prop) :
  N (eval (app s t) (fun x => eval (σ x) env)) (eval (app s[t..] (lam t)) (scons 1 (scons 2 env))) ->
  N (eval (app s t)[σ] env) (eval (app s[t..] (lam t)) (scons 1 (scons 2 env))).
Proof. intro H. as_rewrite !eval_subst. exact H. Qed.
Example a_substitution_that_the_goal_shows_comes_first :
  eval t env = eval s⟨ξ⟩ env -> True.
Proof. intro H. as_rewrite eval_subst in H. match type of H with eval t env = eval s _ => exact I end. Qed.
Example rounds_find_a_substitution_that_has_moved_in (N : nat -> nat -> Prop) :
  N (eval s (fun x => eval (σ x) env)) (eval (lam t) (fun x => eval ((s .: τ) x) env)) ->
  N (eval s[σ] env) (eval (lam t[up_tm_tm (s .: τ)]) env).
Proof. intro H. as_rewrite !eval_subst. exact H. Qed.
End Evaluating.
End Cases.
Print Assumptions under_a_lift.
End Generated.

Module Autosubst1.
Import Derived.
Section Cases.
Context {types : SubstLemmas type}.
Variables (A : type) (σ τ ρ : var -> type).
Example start_of_a_chain (E : σ >> τ = ρ) : A.[σ].[τ].[ren (+1)] = A.[ρ].[ren (+1)].
Proof. as_rewrite E. as_reflexivity. Qed.
Example in_a_binder (E : σ >> τ = ρ) : (All A).[σ].[τ] = (All A).[ρ].
Proof. as_rewrite E. as_reflexivity. Qed.
Example rounds_add_no_identity (f : type -> type) (E : forall B r, (f B).[r] = f B.[r]) : (f A).[σ].[τ] = f A.[σ].[τ].
Proof. as_rewrite !E. reflexivity. Qed.
Example rounds_add_no_empty_shift (f : type -> type) (E : forall B k, (f B).[ren (+k)] = f B.[ren (+k)]) n :
  (f A).[ren (+n)] = f A.[ren (+n)].
Proof. as_rewrite !E. reflexivity. Qed.
End Cases.
End Autosubst1.

Module Scoped.
Import LambdaScoped.
Example rounds_add_no_identity (f : forall n, tm n -> tm n)
  (E : forall m n (u : tm m) (r : fin m -> fin n), (f m u)⟨r⟩ = f n u⟨r⟩) n (s : tm n) :
  app (f n s)⟨↑⟩ (f n s)[↑ >> var_tm] = app (f (S n) s⟨↑⟩) (f (S n) s⟨↑⟩).
Proof. as_rewrite !E. reflexivity. Qed.
End Scoped.
