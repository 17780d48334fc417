Require Import Reduction.
Require Import ssreflect.

Section Proofs.
Variables (P : tm -> Prop) (s t : tm) (σ : nat -> tm).
Hypothesis weaken : forall u, P u -> P u⟨↑⟩.

Lemma in_one_sentence : step (app (lam s) t)[σ] s[t..][σ].
Proof. cbn; eapply by_search; by asimpl. Qed.

Lemma replaced : P s[σ] -> P s[σ >> ren_tm ↑].
Proof.
  intro H.
  replace s[σ >> ren_tm ↑] (* the same *) with s[σ]⟨↑⟩ by now asimpl.
  apply weaken. exact H.
Qed.

Lemma replaced_and_proved_later : P s[σ] -> P s[σ >> ren_tm ↑].
Proof.
  intro H. replace s[σ >> ren_tm ↑] with s[σ]⟨↑⟩.
  - apply weaken. exact H.
  - asimpl. reflexivity.
Qed.

Lemma asserted : P s -> P s⟨↑⟩[t..].
Proof.
  intro H.
  assert (E : s⟨↑⟩[t..] = s).
  { now asimpl. }
  rewrite E. assumption.
Qed.

Lemma had : P s -> P s⟨↑⟩[t..].
Proof. move=> H. have -> : s⟨↑⟩[t..] = s by asimpl. exact H. Qed.

Lemma needs_the_goal_too : P s[t..][σ] -> P s[up_tm_tm σ][t[σ]..].
Proof. intro H. asimpl in H. exact H. Qed.

(* Autosubst's asimpl refuses a goal with an evar, and as_simpl does not. *)
Lemma must_stay : exists u, u = s⟨↑⟩[t..].
Proof. eexists. assert_fails asimpl. reflexivity. Qed.

Lemma by_tactic : P s -> P s⟨↑⟩[t..].
Proof. tidy. Qed.

Lemma by_fragile_tactic : P s[t..][σ] -> P s[up_tm_tm σ][t[σ]..].
Proof. intro H. fragile H. exact H. Qed.

Lemma unfinished : P s[ids].
Proof. asimpl. Abort.
End Proofs.

Lemma with_ssreflect s t : step (app (lam (ren_tm ↑ s)) t) s /\ True.
Proof. split. apply:contract; first by asimpl. exact I. Qed.

Lemma under s s' u : u = lam s' -> step s s' -> step (lam s) u.
Proof. intros ->. apply step_lam. Qed.

Lemma with_a_premise s s' t (H : step s s') : step (lam s) (lam (subst_tm (t..) (ren_tm ↑ s'))).
Proof. apply: (* the rule *) under (* its premise *) H; by asimpl. Qed.
