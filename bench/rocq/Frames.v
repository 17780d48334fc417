(** A call through a registered law for evaluation contexts, beside one that needs the σ-laws alone.
    bench/parts/laws.sh reads what this file prints. *)
From Coq Require Import List.
Require Import Lambda.

Inductive frame := Left (a : tm) | Right (f : tm).
Definition plug F e := match F with Left a => app e a | Right f => app f e end.
Fixpoint fill K e := match K with nil => e | F :: K => plug F (fill K e) end.
Definition subst_frame (σ : nat -> tm) F := match F with Left a => Left a[σ] | Right f => Right f[σ] end.
Lemma fill_subst σ K e : (fill K e)[σ] = fill (map (subst_frame σ) K) e[σ].
Proof. induction K as [|[] K IH]; cbn; rewrite <- ?IH; reflexivity. Qed.
AsApply Register Equation fill_subst.

Section Goals.
Variables (ok : list frame -> Prop) (head step : tm -> tm -> Prop) (K : list frame) (e e' : tm) (σ : nat -> tm).
Hypothesis inside : forall K e e', ok K -> head e e' -> step (fill K e) (fill K e').

Goal ok K -> head e e' -> step (fill K e)[σ] (fill K e')[σ].
Proof.
  intros HK He.
  do 10 assert_succeeds (as_apply inside).
  time "through" (do 10 assert_succeeds (as_apply inside)).
Abort.

Goal (forall b a, step (app (lam b) a) b[a..]) -> step (app (lam e) e')[σ] e[e'..][σ].
Proof.
  intro beta.
  do 10 assert_succeeds (as_apply beta).
  time "plain" (do 10 assert_succeeds (as_apply beta)).
Abort.
End Goals.
