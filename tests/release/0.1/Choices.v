(** The solutions that release 0.1.0 takes, and their spellings. *)
Require Import Syntax.

Ltac goal_is T := match goal with |- ?G => constr_eq G T end.

Section Cases.
Variables (P Q : tm -> Prop) (R : tm -> tm -> Prop) (s t u : tm) (σ τ : nat -> tm) (ξ : nat -> nat).
Hypothesis any : forall a, Q a.
Hypothesis single : forall b, Q b -> P b[u..].
Hypothesis inst : forall ρ a, Q a -> P a[ρ].

(** 2^30 solutions. Every second occurrence is meant. *)
Fixpoint tower n (a b : tm) := match n with 0 => lam (var_tm 0) | S n => app a (tower n b a) end.
Example one_among_many (H : Q (tower 30 (var_tm 0) u⟨↑⟩)) : P (tower 30 u u).
Proof. as_apply single. exact H. Qed.

Example abstracts_most_by_default : P (app u u).
Proof. as_apply single. goal_is (Q (app (var_tm 0) (var_tm 0))). apply any. Qed.

Example by_number : P (app u u).
Proof. as_apply single at 4. goal_is (Q (app (ren_tm ↑ u) (ren_tm ↑ u))). apply any. Qed.

Example backtracks (K : forall a, Q (app a⟨↑⟩ (var_tm 0))) : P (app u u).
Proof. as_apply single; apply K. Qed.

Example hypothesis_supplies_the_substitution (L : forall ρ a, (forall x, Q (ρ x)) -> P a[ρ]) :
  (forall x, Q (τ x)) -> P s[σ >> subst_tm τ].
Proof. intro H. as_apply L. exact H. Qed.

Example lift_is_written_up : P s[u .: σ].
Proof. as_apply single. goal_is (Q s[up_tm_tm σ]). apply any. Qed.

Example renaming_is_written_as_one : P s[u .: ξ >> var_tm].
Proof. as_apply single. goal_is (Q (ren_tm (upRen_tm_tm ξ) s)). apply any. Qed.

Example spelling_of_the_hypothesis (H : Q s[σ][τ][id >> var_tm]) (L : forall a, Q a -> P a) :
  P s[σ >> subst_tm τ].
Proof. as_apply L. exact H. Qed.

Example unconstrained_part_is_the_identity (L : forall ρ, R (ρ 1) (ρ 2) -> P (var_tm 0)[ρ]) :
  (forall a b, R a b) -> P t.
Proof. intro H. as_apply L. apply H. Qed.

Example shift_by_a_symbol k (L : forall a, Q a -> P a⟨↑⟩) : P (ren_tm (plus (S k)) s).
Proof. as_apply L. goal_is (Q (ren_tm (plus k) s)). apply any. Qed.

Example shifts_commute k (L : forall a, Q a -> P a⟨↑⟩) : P (ren_tm (plus k) s⟨↑⟩).
Proof. as_apply L. goal_is (Q s⟨plus k⟩). apply any. Qed.

Example symbolic_shift_in_the_lemma k (L : forall a, Q a -> P (ren_tm (plus k) a)) :
  P (ren_tm (plus (S k)) s).
Proof. as_apply L. apply any. Qed.

Example sums_of_shifts j k : ren_tm (plus j) (ren_tm (plus k) s) = ren_tm (plus (j + k)) s.
Proof. as_reflexivity. Qed.

Example shift_on_the_right : ren_tm (fun x => x + 2) s = s⟨↑⟩⟨↑⟩.
Proof. as_reflexivity. Qed.

Example notation_of_the_goal (L : forall a b, Q a -> P (app a b)) : (forall ρ, Q s[ρ]) -> P (app s t)[σ].
Proof. intro H. as_apply L. goal_is (Q s[σ]). auto. Qed.

Fixpoint reducible n (a : tm) : Prop :=
  match n with 0 => True | S m => forall ζ b, reducible m b -> reducible m (app a⟨ζ⟩ b) end.
Example recursive_relation_stays_folded n : reducible (S n) s -> reducible n t -> reducible n (app s t).
Proof. intros H K. as_apply (H id). goal_is (reducible n t). exact K. Qed.

Set AsApply Strategy "paper".
Example paper_strategy : P s[u .: σ] /\ P u.
Proof. split; [as_apply single; apply any|]. Fail as_apply single. as_apply inst. apply any. Qed.
End Cases.
