(** Where Rocq's own tactic stands among the solutions, and its forms modulo σ. *)
Require Scoped.
Require Import Syntax.

Ltac goal_is T := match goal with |- ?G => constr_eq G T end.
Ltac has H T := let U := type of H in constr_eq U T.

Section Cases.
Variables (P Q : tm -> Prop) (R : tm -> tm -> Prop) (s t : tm) (σ : nat -> tm).
Notation shifted := (s[σ >> ren_tm ↑]).

Example right_to_left_first (L : forall b, P (lam b) <-> P b) : (forall b, P b) -> P (lam s).
Proof. intro H. as_apply L. goal_is (P s). apply H. Qed.

Example also_modulo_the_laws (L : forall b, P b⟨↑⟩⟨↑⟩ <-> P b⟨↑⟩) : (forall b, P b) -> P s[σ >> ren_tm (↑ >> ↑)].
Proof. intro H. as_apply L. goal_is (P s[σ]⟨↑⟩). apply H. Qed.

Example other_side_by_backtracking (L : forall b, P (lam b) <-> P b) : (True -> P (lam (lam s))) -> P (lam s).
Proof. intro H. as_apply L; exact (H I). Qed.

Example support_overtakes_the_namesake (L : forall b, P (lam b) <-> P b) : P (lam (lam s)) -> P (lam s).
Proof. intro H. as_apply L. exact H. Qed.

Example the_namesake_is_still_reached (L : forall b, P (lam b) <-> P b) : P (lam (lam s)) -> P (lam s).
Proof. intro H. assert_succeeds (as_apply L; goal_is (P s)). as_apply L at 1. exact H. Qed.

Example without_syntax_nothing_overtakes_it (N : nat -> Prop) (L : forall n, N (S n) <-> N n) : N 2 -> N 1.
Proof. intro H. assert_succeeds (once (as_apply L); goal_is (N 0)). exact (proj1 (L 1) H). Qed.

Example support_chooses_the_side (L : forall u v, R u v -> P v⟨↑⟩ /\ P u⟨↑⟩) : R t s[σ] -> P shifted.
Proof. intro H. as_apply L. exact H. Qed.

Example proof_before_new_evars (L : forall u, P u⟨↑⟩ /\ (forall v, R u v -> P u)) : P shifted.
Proof. as_apply L. Qed.

Definition plugged (u : tm) := P u[t..].
Example support_chooses_the_unfolding (L : forall u, Q u -> plugged u) : Q (var_tm 0) -> plugged t⟨↑⟩.
Proof. intro H. as_apply L. exact H. Qed.

Example premise_that_fits_as_written (L : forall b c, P (lam b) -> P c[t..] -> R b c) : P (lam s) -> P s[t..] -> R s s.
Proof. intros H K. as_apply L in H; [exact H | exact K]. Qed.

Definition stable := forall u, P u⟨↑⟩ -> forall τ : nat -> tm, Q u[τ].
Example forward_keeps_later_products : stable -> P shifted -> forall τ : nat -> tm, Q s[σ][τ].
Proof. intros L H. as_apply L in H. exact H. Qed.

Example hypothesis_with_premises (L : forall u, Q t -> P u⟨↑⟩ -> P u) : Q t -> Q s -> (forall v, Q v -> P v[σ >> ren_tm ↑]) -> P s[σ].
Proof. intros Ht Hs H. as_apply (L s[σ]) in H; [exact H | exact Ht | exact Hs]. Qed.

Example pattern_that_closes_the_goal (L : forall u, ~ P u⟨↑⟩) : P shifted -> 0 = 1.
Proof. intro H. as_apply L in H as []. Qed.

Example one_direction (L : forall u, P u⟨↑⟩ <-> Q u⟨↑⟩) : P shifted -> Q shifted /\ P shifted.
Proof. intro H. split; [as_apply -> L | as_apply <- L; as_apply -> L]; as_exact H. Qed.

Example one_direction_forward (L : forall u, P u⟨↑⟩ <-> Q u) : P shifted -> P s[σ]⟨↑⟩.
Proof. intro H. as_apply -> L in H. has H (Q s[σ]). as_apply <- L in H. exact H. Qed.

Example exact_elaborates_against_the_goal : P s -> exists u, P u /\ P s.
Proof. intro H. as_exact (let (K, _) := conj H I in ex_intro _ s (conj H K)). Qed.

Inductive typed : tm -> Prop := typed_shift u : Q u -> typed u⟨↑⟩ | typed_any u : P u -> typed u.
Example catch_all_rule_is_no_choice : (forall u, Q u) -> typed shifted.
Proof. intro H. as_constructor. apply H. Qed.

Example unless_it_is_supported : P shifted -> typed shifted.
Proof. intro H. as_constructor. exact H. Qed.

Inductive has_type : tm -> tm -> Prop :=
  | by_application f a A B : has_type f (app A (lam B)) -> has_type a A -> has_type (app f a) B[a..]
  | by_conversion u A B : has_type u A -> R A B -> has_type u B.

Example a_rule_that_fits_any_type_is_no_better (A : tm) : (forall u B, has_type u B) -> R A A -> has_type (app s t) A.
Proof.
  intros H K. assert_succeeds (as_constructor; [match goal with |- has_type s _ => idtac end |]).
  as_constructor. 2: exact K. apply H.
Qed.

Example unless_hypotheses_speak_for_it (A B : tm) : has_type s (app A (lam B⟨↑⟩)) -> has_type t A -> has_type (app s t) B.
Proof. intros H K. as_constructor. exact H. exact K. Qed.

Example support_for_an_argument_invents_no_body (L : forall b a, Q b -> P a -> R b[a..] t) :
  P s -> (forall u, P u /\ Q u) -> forall b : tm, R b[(lam s⟨↑⟩)..] t.
Proof. intros H K b. as_apply L. goal_is (Q b). all: apply K. Qed.

Example nor_for_holes_of_the_lemma (L : forall b a, Q b -> P a -> R b[a..] t) :
  P s -> (forall u, P u /\ Q u) -> forall b : tm, R b[(lam s⟨↑⟩)..] t.
Proof. intros H K b. as_apply (L _ _). goal_is (Q b). all: apply K. Qed.

Example unless_a_hypothesis_shows_it (L : forall b a, Q b -> P a -> R b[a..] t) (b : tm) :
  P s -> Q b[lam (var_tm 1) .: ↑ >> var_tm] -> R b[(lam s⟨↑⟩)..] t.
Proof. intros H K. as_apply L. exact K. exact H. Qed.

Example support_does_not_bring_a_cast (W : forall u, Q u -> Prop) (any : forall u, Q u)
  (L : forall u (r : nat -> tm) (q : Q u[r]), P u -> W u[r] q) (τ : nat -> tm) :
  P s -> (forall u, True -> P u) -> exists q, W s[σ][τ] q /\ q = any _.
Proof. intros H K. eexists. split. as_apply L. goal_is (P s[σ]). auto. reflexivity. Qed.

Class Chosen := { chosen : nat }.
Example exact_finds_the_instances (C : Chosen) (L : Chosen -> Q s -> P s) : Q s -> P s.
Proof. intro H. as_exact (L _ H). Qed.

Variable size : tm -> nat.
Hypothesis size_shift : forall u, size u⟨↑⟩ = size u.

Example occurrence_before_evar : exists c, size c + size shifted = size (lam s) + size s[σ].
Proof. eexists ?[c]. as_rewrite size_shift. [c]: exact (lam s). reflexivity. Qed.

Example repetition_spares_the_evar : exists c, size c + size shifted⟨↑⟩ = size (lam s) + size s[σ].
Proof. eexists ?[c]. as_rewrite !size_shift. [c]: exact (lam s). reflexivity. Qed.

Example optional_repetition_spares_it_too : exists c, size c = size (lam s).
Proof. eexists ?[c]. as_rewrite ?size_shift. [c]: exact (lam s). reflexivity. Qed.

Example repetition_splits_an_evar_where_that_ends (f : nat -> nat -> nat) (E : forall a b, f (S a) (S b) = f a b) :
  f 0 0 = 0 -> exists x, f x 4 = 0.
Proof. intro H. eexists. assert_succeeds (as_rewrite ?E; exact H). as_rewrite !E. exact H. Qed.

Example repetition_spares_an_evar_whose_splits_double_the_goal (f : nat -> nat) (E : forall n, f (S n) = f n + f n) :
  exists x, f x = f 0.
Proof. eexists ?[x]. as_rewrite ?E. [x]: exact 0. reflexivity. Qed.

Example repetition_doubles_the_goal_where_that_ends (f : nat -> nat -> nat) (E : forall a b, f (S a) (S b) = f a b + f a b) :
  f 0 0 = 0 -> exists x, f x 6 = 0.
Proof. intro H. eexists. as_rewrite ?E. rewrite H. reflexivity. Qed.

Example repetition_ends_at_a_cycle (E : forall u v, size (app u v) = size (app v u)) : size (app s t) = size s -> size (app s t) = size s.
Proof. intro H. as_rewrite ?E. rewrite E. exact H. Qed.

Example repetition_takes_only_real_occurrences (E : forall u, size u[t..] = size u) : size s[t .: σ] = size s[up_tm_tm σ].
Proof. as_rewrite !E. reflexivity. Qed.

Example counted_repetition : size shifted⟨↑⟩ = size s[σ].
Proof. as_rewrite 2 size_shift. reflexivity. Qed.

Example every_place_is_finished : size shifted = 0 -> size shifted⟨↑⟩ = 0.
Proof. intro H. as_rewrite !size_shift in H |- *. exact H. Qed.
End Cases.

Module Scoped.
Import Scoped.
Inductive has_type {n} : tm n -> tm n -> Prop :=
  | by_application f a B : has_type f (lam B) -> has_type (app f a) B[a..]
  | by_conversion u A B : has_type u A -> A = B -> has_type u B.

Example a_real_substitution_still_comes_first m n (f a : tm m) B (r : fin m -> fin n) :
  (True -> has_type f⟨r⟩ (lam B)⟨r⟩) -> has_type (app f a)⟨r⟩ B[a..]⟨r⟩.
Proof. intro H. as_constructor. exact (H I). Qed.
End Scoped.
