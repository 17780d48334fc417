(** * Full reduction, and how it interacts with substitution *)

From Reloaded Require Export Syntax.

Inductive step {n} : tm n -> tm n -> Prop :=
| step_beta s t : step (app (lam s) t) s[t..]
| step_case_inl s t u : step (case (inl s) t u) t[s..]
| step_case_inr s t u : step (case (inr s) t u) u[s..]
| step_lam s s' : @step (S n) s s' -> step (lam s) (lam s')
| step_app1 s s' t : step s s' -> step (app s t) (app s' t)
| step_app2 s t t' : step t t' -> step (app s t) (app s t')
| step_inl s s' : step s s' -> step (inl s) (inl s')
| step_inr s s' : step s s' -> step (inr s) (inr s')
| step_case1 s s' t u : step s s' -> step (case s t u) (case s' t u)
| step_case2 s t t' u : @step (S n) t t' -> step (case s t u) (case s t' u)
| step_case3 s t u u' : @step (S n) u u' -> step (case s t u) (case s t u').

Inductive steps {n} (s : tm n) : tm n -> Prop :=
| steps_refl : steps s s
| steps_step t u : step s t -> steps t u -> steps s u.

Create HintDb red.
#[export] Hint Constructors step steps : red.

Ltac invert H := inversion H; subst; clear H.

(** Takes apart every step from a term whose head constructor is known. *)
Ltac invert_steps :=
  repeat match goal with H : step ?s _ |- _ => assert_fails (is_var s); invert H end.

AsApply Derive step.

Lemma steps_trans {n} (s t u : tm n) : steps s t -> steps t u -> steps s u.
Proof. induction 1; eauto with red. Qed.

Lemma steps_map {m n} (f : tm m -> tm n) s t :
  steps s t -> (forall s t, step s t -> step (f s) (f t)) -> steps (f s) (f t).
Proof. induction 1; eauto with red. Qed.

Lemma steps_app {n} (s s' t t' : tm n) : steps s s' -> steps t t' -> steps (app s t) (app s' t').
Proof.
  intros Hs Ht. apply steps_trans with (app s' t); [induction Hs | induction Ht]; eauto with red.
Qed.

Lemma steps_case {n} (s s' : tm n) t t' u u' :
  steps s s' -> steps t t' -> steps u u' -> steps (case s t u) (case s' t' u').
Proof.
  intros Hs Ht Hu. apply steps_trans with (case s' t u); [induction Hs; eauto with red |].
  apply steps_trans with (case s' t' u); [induction Ht | induction Hu]; eauto with red.
Qed.

(** ** Reducing inside a substitution *)

Lemma steps_up {m n} (σ τ : fin m -> tm n) :
  (forall x, steps (σ x) (τ x)) -> forall x, steps (up_tm_tm σ x) (up_tm_tm τ x).
Proof.
  intros H [x|]; [| constructor].
  apply (steps_map (ren_tm ↑)); [apply H |]. intros s t Hst. as_apply step_subst. exact Hst.
Qed.

Lemma steps_subst {m n} (σ τ : fin m -> tm n) (s : tm m) :
  (forall x, steps (σ x) (τ x)) -> steps s[σ] s[τ].
Proof.
  revert n σ τ. induction s; intros k σ τ H.
  - apply H.
  - as_apply (steps_map lam); auto using steps_up with red.
  - as_apply steps_app; auto.
  - as_apply (steps_map inl); auto with red.
  - as_apply (steps_map inr); auto with red.
  - as_apply steps_case; auto using steps_up.
Qed.

Lemma steps_argument {n} (s : tm (S n)) (t t' : tm n) : step t t' -> steps s[t..] s[t'..].
Proof. intros H. apply steps_subst. intros [x|]; cbn; eauto with red. Qed.
