(** The plain forms choose as [apply] and [constructor] do, and make no evar. *)
Require Import Syntax.

Ltac goal_is T := match goal with |- ?G => constr_eq G T end.
Ltac has H T := let U := type of H in constr_eq U T.

Section Cases.
Variables (P Q : tm -> Prop) (R : tm -> tm -> Prop) (s t : tm) (σ : nat -> tm).
Hypothesis all_Q : forall u, True -> Q u.
Notation shifted := (s[σ >> ren_tm ↑]).

Hypothesis parts : (forall u, Q u -> P u⟨↑⟩) /\ (forall u v, R u v -> P v -> P u⟨↑⟩).

Example the_part_that_apply_takes : P s⟨↑⟩.
Proof.
  assert_succeeds (apply parts; goal_is (Q s)).
  assert_succeeds (once as_apply parts; [match goal with |- R s _ => idtac end |]).
  as_plain_apply parts. goal_is (Q s). auto.
Qed.

Example also_modulo_the_laws : P shifted.
Proof. Fail apply parts. as_plain_apply parts. goal_is (Q s[σ]). auto. Qed.

Example support_does_not_bring_in_an_evar : R s t -> P t -> P s⟨↑⟩.
Proof. intros H K. as_plain_apply parts. goal_is (Q s). auto. Qed.

Example the_namesake_comes_first_whatever_the_support (L : forall b, P (lam b) <-> P b) : P (lam (lam s)) -> P (lam s).
Proof. intro H. assert_succeeds (once as_plain_apply L; goal_is (P s)). as_plain_apply L; exact H. Qed.

Example backtracking_brings_in_no_evar : R s[σ] t -> P t -> P shifted.
Proof. intros H K. Fail as_plain_apply parts; eassumption. as_apply parts; eassumption. Qed.

Example a_value_makes_the_part_determined : R s[σ] t -> P t -> P shifted.
Proof. intros H K. as_plain_apply parts with (v := t). exact H. exact K. Qed.

Record closed : Prop := {
  expands : forall u v, R u v -> P v -> P u⟨↑⟩;
  includes : forall u, Q u -> P u⟨↑⟩ }.

Example the_field_that_apply_takes (C : closed) : P s⟨↑⟩ /\ P shifted.
Proof. split; once as_plain_apply C; apply all_Q, I. Qed.

Example many_undetermined_solutions_hide_nothing
  (L : (forall u, Q u -> P u⟨↑⟩) /\ (forall b v, R b v -> P b[t⟨↑⟩..])) :
  P (app (app t (app t t)) (app t (app t t)))[σ >> ren_tm ↑] /\ P (app (app t (app t t)) (app t (app t t)))⟨↑⟩.
Proof. split; once as_plain_apply L; apply all_Q, I. Qed.

Example a_discarded_variable_is_undetermined (L : forall b a, Q a -> P b⟨↑⟩[a..]) : P s.
Proof. Fail as_plain_apply L. as_plain_apply L with (a := t). auto. Qed.

Example forward (L : (forall u, P u⟨↑⟩ -> Q u) /\ (forall u v, P u⟨↑⟩ -> R u v)) : P shifted -> Q s[σ].
Proof. intro H. as_plain_apply L in H. has H (Q s[σ]). exact H. Qed.

Example forward_with_a_pattern (L : forall u, P u⟨↑⟩ -> P u /\ Q u) : P s[σ >> ren_tm (↑ >> ↑)] -> Q s[σ].
Proof. intro H. as_plain_apply L in H as [H _]. as_plain_apply L in H as [_ H]. exact H. Qed.

Example directions (L : forall u, Q u <-> P u⟨↑⟩) : P shifted -> P shifted.
Proof.
  intro H. as_plain_apply <- L in H. as_plain_apply -> L. as_plain_apply -> L in H. as_plain_apply <- L. exact H.
Qed.

Example a_hole_of_the_lemma_needs_a_value (L : forall v u, R u v -> P u⟨↑⟩) : R s[σ] t -> P shifted.
Proof. intro H. Fail as_plain_apply (L _). as_plain_apply (L _), H. Qed.

Example an_evar_of_the_goal_may_get_an_open_value (L : forall u, R (lam u) s[σ]⟨↑⟩) : exists v, R v shifted.
Proof. eexists. as_plain_apply L. Unshelve. exact t. Qed.

Class Default (A : Type) := { default : A }.

Example an_instance_is_determined (L : forall (D : Default nat) u, default = 0 -> P u⟨↑⟩) : P shifted.
Proof. Fail as_plain_apply L. pose (D := {| default := 0 |}). as_plain_apply L. reflexivity. Qed.

Inductive Good : tm -> Prop :=
  | good_step u v : R u v -> Good v -> Good u⟨↑⟩
  | good_base u : Q u -> Good u⟨↑⟩.

Example the_rule_that_constructor_takes : Good s⟨↑⟩ /\ Good shifted.
Proof.
  split; assert_succeeds (once as_constructor; [match goal with |- R _ _ => idtac end |]).
  all: once as_plain_constructor; apply all_Q, I.
Qed.

Example a_numbered_rule : R s[σ] t⟨↑⟩ -> Good shifted.
Proof.
  intro H. Fail as_plain_constructor 1. as_plain_constructor 1 with (v := t⟨↑⟩).
  - exact H.
  - as_plain_constructor 2. auto.
Qed.
End Cases.
