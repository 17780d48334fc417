(** The forms of ssreflect, and [reflect] lemmas with and without it. *)
From Tests Require Import LambdaUnscoped.
From Coq Require Bool ssreflect ssrbool.

Ltac goal_is T := match goal with |- ?G => constr_eq G T end.
Ltac has H T := let U := type of H in constr_eq U T.

Section Forms.
Variables (P Q : tm -> Prop) (test : tm -> bool) (size : tm -> nat) (s t : tm) (σ : nat -> tm).
Hypothesis weaken : forall u, P u -> P u⟨↑⟩.
Hypothesis both : forall u v, P u -> Q v -> P (app u v)⟨↑⟩.
Hypothesis size_shift : forall u, size u⟨↑⟩ = size u.
Hypothesis testP : forall u, Bool.reflect (P u⟨↑⟩) (test u⟨↑⟩).

Goal P s[σ]⟨↑⟩ -> test s[σ >> ren_tm ↑] = true.
Proof. intros H. as_apply testP. exact H. Qed.

Import ssreflect ssrbool.

Goal P s[σ] -> P s[σ >> ren_tm ↑].
Proof. move=> H. by as_apply: weaken. Qed.

Goal P s[σ] -> Q t -> P (app s[σ >> ren_tm ↑] t⟨↑⟩).
Proof.
  move=> HP HQ.
  assert_succeeds (solve [as_apply: both => //]).
  assert_succeeds (solve [as_apply: both HP HQ]).
  assert_succeeds (solve [as_apply: (both _ _ HP); exact HQ]).
  as_apply: both HQ. goal_is (P s[σ]). Fail clear HQ. exact HP.
Qed.

(** A hypothesis is cleared unless it stands in parentheses, or belongs to the section. *)
Goal (forall u, Q u -> P u⟨↑⟩) -> P s[σ >> ren_tm ↑] /\ P s[σ >> ren_tm ↑] /\ P s⟨↑⟩.
Proof.
  move=> L. split; [as_apply: L | split; [as_apply: (L) | as_apply: weaken]].
  Fail 1: clear L. 2: clear L. 3: clear weaken.
Abort.

Goal P s⟨↑⟩[t..] -> Q s⟨↑⟩[t..] -> P t⟨↑⟩[t..] -> Q t⟨↑⟩[s..].
Proof.
  move=> H1 H2 H3.
  assert_succeeds (as_simpl in H1 *; has H1 (P s); has H2 (Q s⟨↑⟩[t..]); goal_is (Q t)).
  assert_succeeds (as_simpl in H1 H2 *; has H2 (Q s); has H3 (P t⟨↑⟩[t..]); goal_is (Q t)).
  assert_succeeds (as_simpl in H1 H3 |- *; has H3 (P t); goal_is (Q t)).
  assert_succeeds (as_simpl in H1 H2; has H2 (Q s); goal_is (Q t⟨↑⟩[s..])).
Abort.

Goal size s[σ >> ren_tm ↑] = 1 -> 1 = size s[σ >> ren_tm ↑].
Proof. move=> H. as_rewrite size_shift in H *. has H (size s[σ] = 1). goal_is (1 = size s[σ]). by []. Qed.

Goal (test s[σ]⟨↑⟩ -> P s[σ >> ren_tm ↑]) /\ (~ P s[σ]⟨↑⟩ -> ~~ test s[σ >> ren_tm ↑]).
Proof. split=> H; by as_apply/testP. Qed.

Goal test s[σ >> ren_tm ↑] -> P s[σ]⟨↑⟩.
Proof. move=> H. assert_succeeds (solve [as_auto]). as_apply/testP in H. exact H. Qed.

Goal test s⟨↑⟩[t..] -> test s && true.
Proof. move=> H. as_apply/andP. goal_is (test s /\ true). as_auto. Qed.

Goal reflect (P s[σ >> ren_tm ↑]) (test s[σ]⟨↑⟩).
Proof. as_apply: testP. Qed.
End Forms.
