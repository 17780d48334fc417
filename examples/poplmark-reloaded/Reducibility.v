(** * A Kripke logical relation, whose worlds are scopes and whose extensions are renamings *)

From Reloaded Require Export Typing Characterisation.

(** The terms that reach an injection from [P] or [Q], or a neutral term. *)
Inductive sum_closure {n} (P Q : tm n -> Prop) : tm n -> Prop :=
| closure_inl s : P s -> sum_closure P Q (inl s)
| closure_inr s : Q s -> sum_closure P Q (inr s)
| closure_neutral s : SNe s -> sum_closure P Q s
| closure_expand s t : SNstep s t -> sum_closure P Q t -> sum_closure P Q s.

Fixpoint reducible (A : ty) {m} (s : tm m) : Prop :=
  match A with
  | Base => SN s
  | Arr A B => forall n (ξ : fin m -> fin n) t, reducible A t -> reducible B (app s⟨ξ⟩ t)
  | Sum A B => sum_closure (reducible A) (reducible B) s
  end.

Lemma reducible_ren A {m n} (ξ : fin m -> fin n) (s : tm m) : reducible A s -> reducible A s⟨ξ⟩.
Proof.
  revert m n ξ s. induction A as [| A _ B _ | A IHA B IHB]; intros m n ξ s H.
  - now apply SN_ren.
  - intros k ζ t Ht. as_apply H. exact Ht.
  - induction H as [| | | s t].
    + now apply closure_inl, IHA.
    + now apply closure_inr, IHB.
    + now apply closure_neutral, SN_ren.
    + apply closure_expand with t⟨ξ⟩; [now apply SN_ren | assumption].
Qed.

(** ** The conditions on reducibility candidates *)

Lemma reducible_expand A {n} (s t : tm n) : SNstep s t -> reducible A t -> reducible A s.
Proof.
  revert n s t. induction A as [| A _ B IHB |]; intros n s t Hst H.
  - now apply SN_expand with t.
  - intros k ξ u Hu. apply IHB with (app t⟨ξ⟩ u); [now apply SNstep_app, SN_ren | auto].
  - now apply closure_expand with t.
Qed.

Lemma reducible_sandwich A :
  (forall n (s : tm n), SNe s -> reducible A s) /\ (forall n (s : tm n), reducible A s -> SN s).
Proof.
  induction A as [| A [neA snA] B [neB snB] | A [_ snA] B [_ snB]]; split; intros n s H.
  - now apply SN_neutral.
  - exact H.
  - intros k ξ t Ht. apply neB, SNe_app; [now apply SN_ren | auto].
  - (* Apply [s] to a fresh variable, in a larger world. *)
    apply (SN_unrename ↑), (SN_extensional _ var_zero), snB, H, neA, SNe_var.
  - now apply closure_neutral.
  - induction H; eauto with SN.
Qed.

Corollary reducible_neutral A {n} (s : tm n) : SNe s -> reducible A s.
Proof. apply reducible_sandwich. Qed.

Corollary reducible_SN A {n} (s : tm n) : reducible A s -> SN s.
Proof. apply reducible_sandwich. Qed.

(** ** Reducible substitutions *)

Definition reducible_subst {m n} (Γ : fin m -> ty) (σ : fin m -> tm n) :=
  forall x, reducible (Γ x) (σ x).

Lemma reducible_cons {m n} Γ (σ : fin m -> tm n) A s :
  reducible A s -> reducible_subst Γ σ -> reducible_subst (A .: Γ) (s .: σ).
Proof. intros Hs H [x|]; [apply H | exact Hs]. Qed.

Lemma reducible_subst_ren {m n k} Γ (σ : fin m -> tm n) (ξ : fin n -> fin k) :
  reducible_subst Γ σ -> reducible_subst Γ (σ >> ren_tm ξ).
Proof. intros H x. apply reducible_ren, H. Qed.

Lemma reducible_up {m n} Γ (σ : fin m -> tm n) A :
  reducible_subst Γ σ -> reducible_subst (A .: Γ) (up_tm_tm σ).
Proof.
  intros H.
  apply reducible_cons; [apply reducible_neutral, SNe_var | now apply reducible_subst_ren].
Qed.
