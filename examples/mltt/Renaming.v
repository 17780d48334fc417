(** * Every judgement is stable under renaming *)

From MLTT Require Export Typing.

Record ren_ok (Δ : ctx) (ξ : nat -> nat) (Γ : ctx) : Prop := {
  ren_ctx : ⊢ Δ;
  ren_lookup x A : lookup Γ x A -> lookup Δ (ξ x) A⟨ξ⟩
}.

Lemma ren_ok_shift Δ ξ Γ A : ren_ok Δ ξ Γ -> Δ ⊢ A -> ren_ok (Δ ,, A) (ξ >> ↑) Γ.
Proof.
  intros [_ H] HA. split; [now apply wf_extend |]. intros x B Hx. as_apply there. now apply H.
Qed.

Lemma ren_ok_up Δ ξ Γ A : ren_ok Δ ξ Γ -> Δ ⊢ A⟨ξ⟩ -> ren_ok (Δ ,, A⟨ξ⟩) (up_ren ξ) (Γ ,, A).
Proof.
  intros [_ H] HA. split; [now apply wf_extend |].
  inversion 1; subst; as_constructor. now apply H.
Qed.

Theorem judgement_ren :
  (forall Γ A, Γ ⊢ A -> forall Δ ξ, ren_ok Δ ξ Γ -> Δ ⊢ A⟨ξ⟩) /\
  (forall Γ t A, Γ ⊢ t : A -> forall Δ ξ, ren_ok Δ ξ Γ -> Δ ⊢ t⟨ξ⟩ : A⟨ξ⟩) /\
  (forall Γ A B, Γ ⊢ A ≡ B -> forall Δ ξ, ren_ok Δ ξ Γ -> Δ ⊢ A⟨ξ⟩ ≡ B⟨ξ⟩) /\
  (forall Γ t u A, Γ ⊢ t ≡ u : A -> forall Δ ξ, ren_ok Δ ξ Γ -> Δ ⊢ t⟨ξ⟩ ≡ u⟨ξ⟩ : A⟨ξ⟩).
Proof. apply judgement_ind; intros; as_auto using ren_ok_up. Qed.

Corollary typing_shift Γ t A B : Γ ⊢ t : A -> Γ ⊢ B -> Γ ,, B ⊢ t⟨↑⟩ : A⟨↑⟩.
Proof.
  intros Ht HB. apply (proj1 (proj2 judgement_ren) Γ t A Ht).
  split; [now apply wf_extend | now constructor].
Qed.
