(** The syntax of the tactics, and the places where they can be used, with the real engine. Each
    goal needs the σ-laws. *)
From Tests Require Import PluginUnscoped.
From AsApply Require Import AsApply.
Set Warnings "+bad-relevance".

Ltac goal_is T := match goal with |- ?G => constr_eq G T end.
Ltac has_type H T := let U := type of H in constr_eq U T.

Inductive good : tm -> Prop :=
| good_var n : good (var_tm n)
| good_weak s : good s -> good s⟨↑⟩
| good_inst σ s : good s -> good s[σ].

Section Surface.
Variables (P Q : tm -> Prop) (size : tm -> nat) (s t : tm) (σ : nat -> tm).
Hypothesis weaken : forall u, P u -> P u⟨↑⟩.
Hypothesis strengthen : forall u, P u⟨↑⟩ -> P u /\ Q u.
Hypothesis size_weak : forall u, size u⟨↑⟩ = size u.
Hypothesis size_if : forall u, Q u -> size u⟨↑⟩ = 0.
Notation shifted := (s[σ >> ren_tm ↑]).
Notation twice := (s[σ >> ren_tm (↑ >> ↑)]).

Goal P s[σ] -> P twice.
Proof. intro H. as_apply weaken, (weaken _). exact H. Qed.

Goal P shifted -> P twice -> Q s[σ].
Proof. intros H K. as_apply strengthen in H as [_ q], K as L. has_type K (P twice). clear L. exact q. Qed.

Goal good s -> good shifted.
Proof.
  intro H.
  assert_fails (as_constructor 1). assert_fails (as_constructor 4).
  as_constructor 2. as_constructor 3 with (σ := σ). exact H.
Qed.

Goal size twice = size shifted -> size twice = size s[σ].
Proof.
  intro H.
  assert_succeeds (as_rewrite 2!size_weak; reflexivity).
  assert_succeeds (as_rewrite 5?size_weak; reflexivity).
  assert_succeeds (as_rewrite !size_weak, ?size_weak; reflexivity).
  assert_fails (as_rewrite 3!size_weak).
  as_rewrite !size_weak in *. exact H.
Qed.

Goal Q s[σ] -> size shifted = 0.
Proof. intro q. assert_fails (as_rewrite size_if by fail). as_rewrite size_if by assumption. reflexivity. Qed.

Goal P s⟨↑⟩[t..] -> Q s[ids] -> P t[ids].
Proof.
  intros p q.
  assert_succeeds (as_simpl in p; has_type p (P s); has_type q (Q s[ids]); goal_is (P t[ids])).
  assert_succeeds (as_simpl in * |-; has_type q (Q s); goal_is (P t[ids])).
  as_simpl in *. has_type p (P s). has_type q (Q s). goal_is (P t).
Abort.

(** The notations in a lemma's arguments go through type classes. *)
Goal P s[σ] -> P twice.
Proof.
  intro H.
  assert_succeeds (as_apply weaken with (u := s[σ]⟨↑⟩); as_apply (weaken s[σ]); exact H).
  assert_succeeds (solve [as_auto using (weaken s[σ]), (weaken s[σ]⟨↑⟩)]).
  as_apply (fun u (p : P u⟨↑⟩) => weaken _ p). as_apply weaken. exact H.
Qed.

(** A judgement in [SProp]. *)
Variable small : tm -> SProp.
Hypothesis small_weak : forall u, small u -> small u⟨↑⟩.
Goal small s[σ] -> small shifted.
Proof. intro H. as_apply small_weak. exact H. Qed.
Goal small s⟨↑⟩[t..] -> forall p : small t, small s[ids].
Proof. intro H. as_simpl in *. intros _. exact H. Qed.

(** In Ltac, as a value, on several goals, and under other tacticals. *)
Ltac by_lemma L := as_apply L; eassumption.
Ltac run tactic := tactic.
Goal P s[σ] -> P shifted /\ P shifted /\ P s[σ][ids] /\ P shifted.
Proof.
  intro H. repeat split.
  - by_lemma weaken.
  - match goal with L : forall _, _ -> P _ |- _ => abstract (timeout 600 (as_apply L; exact H)) end.
  - run as_assumption.
  - as_exact (weaken _ H).
Qed.
Goal P s[σ] -> P shifted /\ P shifted.
Proof. intro H. split. all: as_apply weaken. all: exact H. Qed.
End Surface.

(** [as_auto] takes lemmas, with or without holes, hint databases and a depth. It never fails. *)
Module Type Judgement.
  Parameter P : tm -> Prop.
  Axiom weaken : forall {u}, P u -> P u⟨↑⟩.
End Judgement.

Module Search (Import J : Judgement).
  Local Set Warnings "+deprecated".
  Create HintDb resolved.
  Create HintDb external.
  #[local] Hint Resolve weaken : resolved.
  #[local] Hint Extern 1 (P _) => as_apply weaken : external.

  Goal forall s σ, P s[σ] -> P s[σ >> ren_tm (↑ >> ↑)].
  Proof.
    assert_fails (solve [as_auto]).
    assert_fails (solve [as_auto 2 using weaken]).
    assert_succeeds (solve [as_auto with resolved]).
    assert_succeeds (solve [as_auto with *]).
    assert_succeeds (solve [eauto with external]).
    as_auto.
    as_auto 3 using weaken.
  Qed.
End Search.

Require Import ssreflect.
Goal forall s σ, good s[σ] -> good s[σ >> ren_tm ↑].
Proof. move=> s σ H. by as_apply good_weak. Qed.
Goal forall (size : tm -> nat) s σ, (forall u, size u⟨↑⟩ = size u) -> size s[σ >> ren_tm ↑] = size s[σ].
Proof. move=> size s σ E. by as_rewrite E. Qed.
