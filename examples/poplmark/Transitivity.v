(** * Transitivity and narrowing (parts 1A and 1B) *)

From POPLMark Require Export Subtyping.

(** Subtyping is transitive through [Q], in whatever scope [Q] is seen. *)
Definition transitive_at {m} (Q : ty m) :=
  forall n (ξ : fin m -> fin n) Δ (A B : ty n), Δ ⊢ A <: Q⟨ξ⟩ -> Δ ⊢ Q⟨ξ⟩ <: B -> Δ ⊢ A <: B.

Lemma transitive_at_ren {m n} (ξ : fin m -> fin n) (Q : ty m) :
  transitive_at Q -> transitive_at Q⟨ξ⟩.
Proof. intros H k ζ Δ A B HA HB. apply (H k (ξ >> ζ)); as_assumption. Qed.

(** [Δ'] tightens bounds of [Δ], and only those through which subtyping is transitive. *)
Definition narrows {n} (Δ' Δ : ctx n n) :=
  forall x, Δ' x = Δ x \/ Δ' ⊢ Δ' x <: Δ x /\ transitive_at (Δ x).

Lemma narrows_extend {n} (Δ' Δ : ctx n n) P Q :
  narrows Δ' Δ -> P = Q \/ Δ' ⊢ P <: Q /\ transitive_at Q -> narrows (Δ' ,, P) (Δ ,, Q).
Proof.
  intros HΔ HP [x|]; [destruct (HΔ x) as [E | []] | destruct HP as [E | []]].
  1, 3: left; exact (f_equal (ren_ty ↑) E).
  all: right; split; [now apply sub_weaken | now apply transitive_at_ren].
Qed.

Lemma sub_narrows {n} (Δ' Δ : ctx n n) A B : Δ ⊢ A <: B -> narrows Δ' Δ -> Δ' ⊢ A <: B.
Proof.
  intros H. revert Δ'. induction H as [| | n Δ x B _ IH | | |]; intros Δ' HΔ.
  3: { apply SA_Trans_TVar. destruct (HΔ x) as [-> | [Hx Htrans]]; [auto |].
       apply (Htrans n id); as_auto. }
  all: constructor; eauto using narrows_extend.
Qed.

(** The inner induction of the proof: a chain of bounds ends in [Q] itself, or in a type of the
    same shape as [Q]. *)
Lemma sub_promote {n} (Δ : ctx n n) Q B :
  Δ ⊢ Q <: B ->
  (forall A, (forall x, A <> var_ty x) -> Δ ⊢ A <: Q -> Δ ⊢ A <: B) ->
  forall A, Δ ⊢ A <: Q -> Δ ⊢ A <: B.
Proof.
  intros HB Hshape A H. pose proof H as H'.
  induction H; try (apply Hshape; [discriminate | exact H']); auto using @SA_Trans_TVar.
  invert HB. now apply SA_Top.
Qed.

Lemma wf_transitive_at {m} (Q : ty m) : wf Q -> transitive_at Q.
Proof.
  induction 1 as [m x | m | m Q1 Q2 _ IH1 _ IH2 | m Q1 Q2 _ IH1 _ IH2 | m Qs _ _ IH].
  all: intros n ξ Δ A B HA HB; revert A HA; apply sub_promote; [trivial |]; intros A Hshape HA.
  (* That leaves the cases in which [A], [Q] and [B] have the same shape. *)
  all: destruct (sub_wf _ _ _ HA) as [HwfA _].
  all: invert HA; try (edestruct Hshape; reflexivity).
  all: invert HB; try now apply SA_Top.
  - apply SA_Arrow; [apply (IH1 n ξ) | apply (IH2 n ξ)]; assumption.
  - apply SA_All; [now apply (IH1 n ξ) |]. apply (IH2 _ (up_ren ξ)); [| assumption].
    eapply sub_narrows; [eassumption |]. apply narrows_extend; [now left | right].
    split; [assumption | now apply transitive_at_ren].
  - apply SA_Rcd; eauto using incl_tran. intros l A B HA HB.
    assert (In l (labels Qs)) as [Q HQ]%in_labels.
    { rewrite <- (labels_map (ren_ty ξ)).
      enough (In l (labels Bs)) by auto. apply in_labels. eauto. }
    pose proof (in_fields_map (ren_ty ξ) _ _ _ HQ). apply (IH l Q HQ n ξ); eauto.
Qed.

Theorem sub_trans {n} (Δ : ctx n n) A Q B : Δ ⊢ A <: Q -> Δ ⊢ Q <: B -> Δ ⊢ A <: B.
Proof.
  intros HA HB. destruct (sub_wf _ _ _ HA) as [_ HQ].
  apply (wf_transitive_at Q HQ n id); as_assumption.
Qed.

(** Any bounds, anywhere in the context, may be replaced by subtypes. *)
Theorem narrowing {n} (Δ' Δ : ctx n n) A B :
  (forall x, Δ' x = Δ x \/ Δ' ⊢ Δ' x <: Δ x) -> Δ ⊢ A <: B -> Δ' ⊢ A <: B.
Proof.
  intros HΔ H. apply (sub_narrows Δ' Δ A B H).
  intros x. destruct (HΔ x) as [| Hx]; [now left | right].
  split; [exact Hx | apply wf_transitive_at, (sub_wf _ _ _ Hx)].
Qed.
