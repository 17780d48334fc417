(** * Every judgement is stable under substitution *)

From MLTT Require Export Renaming.

Record subst_ok (Δ : ctx) (σ : nat -> tm) (Γ : ctx) : Prop := {
  subst_ctx : ⊢ Δ;
  subst_lookup x A : lookup Γ x A -> Δ ⊢ σ x : A[σ]
}.

Lemma subst_ok_id Γ : ⊢ Γ -> subst_ok Γ var_tm Γ.
Proof. split; [assumption |]. intros x A Hx. as_apply ty_var; assumption. Qed.

Lemma subst_ok_cons Δ σ Γ a A : subst_ok Δ σ Γ -> Δ ⊢ a : A[σ] -> subst_ok Δ (a .: σ) (Γ ,, A).
Proof.
  intros [HΔ H] Ha. split; [exact HΔ |]. inversion 1; subst; [as_exact Ha | as_apply H; assumption].
Qed.

Lemma subst_ok_up Δ σ Γ A :
  subst_ok Δ σ Γ -> Δ ⊢ A[σ] -> subst_ok (Δ ,, A[σ]) (up_tm_tm σ) (Γ ,, A).
Proof.
  intros [_ H] HA. pose proof (wf_extend _ _ HA) as HΔ. apply subst_ok_cons.
  - split; [exact HΔ |]. intros x B Hx. as_apply typing_shift; [now apply H | exact HA].
  - apply ty_var; [exact HΔ | as_apply here].
Qed.

Theorem judgement_subst :
  (forall Γ A, Γ ⊢ A -> forall Δ σ, subst_ok Δ σ Γ -> Δ ⊢ A[σ]) /\
  (forall Γ t A, Γ ⊢ t : A -> forall Δ σ, subst_ok Δ σ Γ -> Δ ⊢ t[σ] : A[σ]) /\
  (forall Γ A B, Γ ⊢ A ≡ B -> forall Δ σ, subst_ok Δ σ Γ -> Δ ⊢ A[σ] ≡ B[σ]) /\
  (forall Γ t u A, Γ ⊢ t ≡ u : A -> forall Δ σ, subst_ok Δ σ Γ -> Δ ⊢ t[σ] ≡ u[σ] : A[σ]).
Proof. apply judgement_ind; intros; as_auto using subst_ok_up. Qed.

Corollary typing_subst_single Γ A a t B : Γ ,, A ⊢ t : B -> Γ ⊢ a : A -> Γ ⊢ t[a..] : B[a..].
Proof.
  intros Ht Ha. apply (proj1 (proj2 judgement_subst) _ _ _ Ht).
  apply subst_ok_cons; [| as_exact Ha]. apply subst_ok_id, (proj1 (proj2 judgement_ctx) _ _ _ Ha).
Qed.
