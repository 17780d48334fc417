(** * The inductive characterisation of strong normalisation, and its properties (part 2a) *)

From Reloaded Require Export Reduction.

(** [SNe] holds of neutral terms.
    [SNstep] is a weak head step that discards only normalising terms. *)
Inductive SN {n} : tm n -> Prop :=
| SN_neutral s : SNe s -> SN s
| SN_lam s : @SN (S n) s -> SN (lam s)
| SN_inl s : SN s -> SN (inl s)
| SN_inr s : SN s -> SN (inr s)
| SN_expand s t : SNstep s t -> SN t -> SN s
with SNe {n} : tm n -> Prop :=
| SNe_var x : SNe (var_tm x)
| SNe_app s t : SNe s -> SN t -> SNe (app s t)
| SNe_case s t u : SNe s -> @SN (S n) t -> @SN (S n) u -> SNe (case s t u)
with SNstep {n} : tm n -> tm n -> Prop :=
| SNstep_beta s t : SN t -> SNstep (app (lam s) t) s[t..]
| SNstep_inl s t u : SN s -> @SN (S n) u -> SNstep (case (inl s) t u) t[s..]
| SNstep_inr s t u : SN s -> @SN (S n) t -> SNstep (case (inr s) t u) u[s..]
| SNstep_app s s' t : SNstep s s' -> SNstep (app s t) (app s' t)
| SNstep_case s s' t u : SNstep s s' -> SNstep (case s t u) (case s' t u).

Scheme SN_mut := Minimality for SN Sort Prop
  with SNe_mut := Minimality for SNe Sort Prop
  with SNstep_mut := Minimality for SNstep Sort Prop.
Combined Scheme SN_mutind from SN_mut, SNe_mut, SNstep_mut.

Create HintDb SN.
#[export] Hint Constructors SN SNe SNstep : SN.

Lemma SN_ren m :
  (forall s : tm m, SN s -> forall n (ξ : fin m -> fin n), SN s⟨ξ⟩) /\
  (forall s : tm m, SNe s -> forall n (ξ : fin m -> fin n), SNe s⟨ξ⟩) /\
  (forall s t : tm m, SNstep s t -> forall n (ξ : fin m -> fin n), SNstep s⟨ξ⟩ t⟨ξ⟩).
Proof. revert m. apply SN_mutind; intros; solve [as_constructor; auto]. Qed.

Lemma SN_antiren n :
  (forall s : tm n, SN s -> forall m ξ (r : tm m), s = ren_tm ξ r -> SN r) /\
  (forall s : tm n, SNe s -> forall m ξ (r : tm m), s = ren_tm ξ r -> SNe r) /\
  (forall s t : tm n, SNstep s t ->
     forall m ξ (r : tm m), s = ren_tm ξ r -> exists2 r', SNstep r r' & t = ren_tm ξ r').
Proof.
  revert n. apply SN_mutind; intros until r; as_inversion 1.
  (* A step under a congruence, or before [SN_expand], comes from the induction hypothesis. *)
  all: try match goal with IH : context [ex2] |- _ => destruct (IH _ _ _ eq_refl); subst end.
  all: as_auto.
Qed.

Corollary SN_unrename {m n} (ξ : fin m -> fin n) (s : tm m) : SN s⟨ξ⟩ -> SN s.
Proof. intros H. exact (proj1 (SN_antiren n) _ H m ξ s eq_refl). Qed.

Lemma SN_extensional {n} (s : tm n) x : SN (app s (var_tm x)) -> SN s.
Proof.
  intros H. remember (app s (var_tm x)) as r eqn:E. revert s E.
  induction H as [n r Hr | | | | n r r' Hr Hr' IH]; intros f E; try discriminate; subst r.
  - invert Hr. auto with SN.
  - invert Hr; [| eauto with SN].
    (* Substituting a variable is renaming. *)
    apply SN_lam, (SN_unrename (x .: id)). as_assumption.
Qed.
