(** * Strong normalisation as accessibility, and its closure properties (part 1a) *)

From Reloaded Require Export Reduction.

(** No infinite reduction starts from [s]. *)
Inductive sn {n} (s : tm n) : Prop :=
| sn_intro : (forall t, step s t -> sn t) -> sn s.

Lemma sn_step {n} (s t : tm n) : sn s -> step s t -> sn t.
Proof. intros [H]. apply H. Qed.

Lemma sn_steps {n} (s t : tm n) : steps s t -> sn s -> sn t.
Proof. induction 1; eauto using sn_step. Qed.

(** ** Subterms *)

Lemma sn_preimage {m n} (f : tm m -> tm n) s :
  sn (f s) -> (forall s t, step s t -> step (f s) (f t)) -> sn s.
Proof.
  intros H Hf. remember (f s) as u eqn:E. revert s E.
  induction H as [u _ IH]. intros s ->. constructor. eauto.
Qed.

Lemma sn_unsubst {m n} (σ : fin m -> tm n) (s : tm m) : sn s[σ] -> sn s.
Proof. intros H. apply (sn_preimage _ _ H). auto using step_subst. Qed.

Lemma sn_app_inv {n} (s t : tm n) : sn (app s t) -> sn s /\ sn t.
Proof.
  split; [apply (sn_preimage (fun s => app s t)) | apply (sn_preimage (app s))]; auto with red.
Qed.

Lemma sn_case_inv {n} (s : tm n) t u : sn (case s t u) -> sn s /\ sn t /\ sn u.
Proof.
  split; [apply (sn_preimage (fun s => case s t u)) | split];
    [| | apply (sn_preimage (fun t => case s t u)) | apply (sn_preimage (case s t))]; auto with red.
Qed.

(** ** Introduction forms *)

Lemma sn_lam {n} (s : tm (S n)) : sn s -> sn (lam s).
Proof. induction 1. constructor. intros. invert_steps. auto. Qed.

Lemma sn_inl {n} (s : tm n) : sn s -> sn (inl s).
Proof. induction 1. constructor. intros. invert_steps. auto. Qed.

Lemma sn_inr {n} (s : tm n) : sn s -> sn (inr s).
Proof. induction 1. constructor. intros. invert_steps. auto. Qed.

(** ** Neutral terms *)

Fixpoint neutral {n} (s : tm n) : Prop :=
  match s with
  | var_tm _ => True
  | app s _ | case s _ _ => neutral s
  | _ => False
  end.

Lemma neutral_step {n} (s t : tm n) : step s t -> neutral s -> neutral t.
Proof. induction 1; cbn; tauto. Qed.

Lemma sn_var {n} (x : fin n) : sn (var_tm x).
Proof. constructor. intros. invert_steps. Qed.

Lemma sn_app {n} (s t : tm n) : sn s -> sn t -> neutral s -> sn (app s t).
Proof.
  intros Hs. revert t. induction Hs. induction 1. intros Hne.
  constructor. intros. invert_steps; [contradiction | ..]; eauto using @sn, neutral_step.
Qed.

Lemma sn_case {n} (s : tm n) t u : sn s -> sn t -> sn u -> neutral s -> sn (case s t u).
Proof.
  intros Hs. revert t u. induction Hs. intros t u Ht. revert u. induction Ht. induction 1.
  intros Hne. constructor. intros. invert_steps; try contradiction; eauto using @sn, neutral_step.
Qed.

(** ** Weak head expansion *)

Lemma sn_beta {n} (s : tm (S n)) (t : tm n) : sn t -> sn s[t..] -> sn (app (lam s) t).
Proof.
  intros Ht H. pose proof (sn_unsubst _ _ H) as Hs. revert t Ht H. induction Hs. induction 1.
  intros Hst. constructor. intros.
  invert_steps; eauto 6 using @sn, sn_step, step_subst, sn_steps, steps_argument.
Qed.

Lemma sn_case_inl {n} (s : tm n) (t u : tm (S n)) :
  sn s -> sn u -> sn t[s..] -> sn (case (inl s) t u).
Proof.
  intros Hs Hu H. pose proof (sn_unsubst _ _ H) as Ht. revert t u Ht Hu H.
  induction Hs. intros t u Ht. revert u. induction Ht. induction 1. intros Hts.
  constructor. intros.
  invert_steps; eauto 6 using @sn, sn_step, step_subst, sn_steps, steps_argument.
Qed.

Lemma sn_case_inr {n} (s : tm n) (t u : tm (S n)) :
  sn s -> sn t -> sn u[s..] -> sn (case (inr s) t u).
Proof.
  intros Hs Ht H. pose proof (sn_unsubst _ _ H) as Hu. revert t u Ht Hu H.
  induction Hs. intros t u Ht. revert u. induction Ht. induction 1. intros Hus.
  constructor. intros.
  invert_steps; eauto 6 using @sn, sn_step, step_subst, sn_steps, steps_argument.
Qed.
