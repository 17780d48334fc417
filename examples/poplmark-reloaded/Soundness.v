(** * The inductive characterisation is sound (part 1b) *)

From Reloaded Require Export Accessibility Characterisation.

(** [SNstep], with accessibility in place of [SN]. *)
Inductive snstep {n} : tm n -> tm n -> Prop :=
| snstep_beta s t : sn t -> snstep (app (lam s) t) s[t..]
| snstep_inl s t u : sn s -> sn u -> snstep (case (inl s) t u) t[s..]
| snstep_inr s t u : sn s -> sn t -> snstep (case (inr s) t u) u[s..]
| snstep_app s s' t : snstep s s' -> snstep (app s t) (app s' t)
| snstep_case s s' t u : snstep s s' -> snstep (case s t u) (case s' t u).

#[local] Hint Constructors snstep : red.
#[local] Hint Resolve sn_step step_subst steps_argument steps_app steps_case : red.

(** Any other step leaves the weak head step possible. *)
Lemma snstep_confluent {n} (s t u : tm n) :
  snstep s t -> step s u -> t = u \/ exists2 v, snstep u v & steps t v.
Proof.
  intros H. revert u. induction H as [| | | s s' t H IH | s s' t u H IH]; intros r Hr.
  1-3: invert_steps; auto; right; eexists; eauto with red.
  all: invert Hr; try solve [inversion H].
  all: try (edestruct IH as [-> | []]; [eassumption | now left |]).
  all: right; eexists; eauto with red.
Qed.

(** Expansion in the head of an elimination. *)
Lemma sn_expand_app {n} (s s' t : tm n) :
  sn s -> sn t -> snstep s s' -> sn (app s' t) -> sn (app s t).
Proof.
  intros Hs. revert s' t. induction Hs as [s _ IHs]. induction 1 as [t Ht IHt].
  intros Hhead H. constructor. intros r Hr.
  inversion Hr as [| | | | ? r' | | | | | |]; subst; [inversion Hhead | | eauto with red].
  destruct (snstep_confluent s s' r' Hhead) as [<- | [v]]; trivial.
  apply IHs with v; eauto using @sn, sn_steps with red.
Qed.

Lemma sn_expand_case {n} (s s' : tm n) t u :
  sn s -> sn t -> sn u -> snstep s s' -> sn (case s' t u) -> sn (case s t u).
Proof.
  intros Hs. revert s' t u. induction Hs as [s _ IHs]. intros s' t u Ht. revert u.
  induction Ht as [t Ht IHt]. induction 1 as [u Hu IHu].
  intros Hhead H. constructor. intros r Hr.
  inversion Hr as [| | | | | | | | ? r' | |]; subst; try solve [inversion Hhead].
  - destruct (snstep_confluent s s' r' Hhead) as [<- | [v]]; trivial.
    apply IHs with v; eauto using @sn, sn_steps with red.
  - eauto using @sn with red.
  - eauto with red.
Qed.

Lemma sn_expand {n} (s t : tm n) : snstep s t -> sn t -> sn s.
Proof.
  induction 1; intros Hsn; auto using sn_beta, sn_case_inl, sn_case_inr.
  - destruct (sn_app_inv _ _ Hsn). eauto using sn_expand_app.
  - destruct (sn_case_inv _ _ _ Hsn) as (? & ? & ?). eauto using sn_expand_case.
Qed.

Lemma SN_sound_mutual n :
  (forall s : tm n, SN s -> sn s) /\
  (forall s : tm n, SNe s -> sn s /\ neutral s) /\
  (forall s t : tm n, SNstep s t -> snstep s t).
Proof.
  revert n. apply SN_mutind; cbn;
    intuition eauto using @snstep, sn_lam, sn_inl, sn_inr, sn_expand, sn_var, sn_app, sn_case.
Qed.

Theorem SN_sound {n} (s : tm n) : SN s -> sn s.
Proof. apply SN_sound_mutual. Qed.
