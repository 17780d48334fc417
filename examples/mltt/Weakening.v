(** * Weakenings as records that coerce to renamings

    The identity weakening is computed from the context, so [wk1 Γ A] is not convertible to [↑].
    Once that equation is registered, the tactics use either in place of the other. *)

From MLTT Require Export Substitution.

(** ** Thinnings, which drop or keep each variable *)

Inductive thinning := stop | drop (θ : thinning) | keep (θ : thinning).

Fixpoint thin (θ : thinning) : nat -> nat :=
  match θ with
  | stop => id
  | drop θ => thin θ >> ↑
  | keep θ => up_ren (thin θ)
  end.
Coercion thin : thinning >-> Funclass.

Inductive thins : thinning -> ctx -> ctx -> Prop :=
| thins_stop : thins stop nil nil
| thins_drop θ Δ Γ A : thins θ Δ Γ -> thins (drop θ) (Δ ,, A) Γ
| thins_keep θ Δ Γ A : thins θ Δ Γ -> thins (keep θ) (Δ ,, ren_tm θ A) (Γ ,, A).

Fixpoint keep_all (Γ : ctx) : thinning :=
  match Γ with nil => stop | cons _ Γ => keep (keep_all Γ) end.

Lemma keep_all_id Γ x : keep_all Γ x = x.
Proof. revert x. induction Γ as [| A Γ IH]; intros [|x]; trivial. exact (f_equal S (IH x)). Qed.

Section KeepAll.
  Local AsApply Register Equation keep_all_id.

  Lemma thins_all Γ : thins (keep_all Γ) Γ Γ.
  Proof. induction Γ as [| A Γ IH]; [constructor |]. cbn. as_apply thins_keep. exact IH. Qed.
End KeepAll.

(** ** Weakenings *)

Record weakening (Δ Γ : ctx) := { code :> thinning; code_thins : thins code Δ Γ }.

(** So that [t⟨ρ⟩] may be written for a weakening [ρ]. *)
#[export] Instance Ren_weakening {Δ Γ} : Ren1 (weakening Δ Γ) tm tm := fun ρ => ren_tm ρ.

Definition wk1 Γ A : weakening (Γ ,, A) Γ :=
  {| code_thins := thins_drop _ _ _ A (thins_all Γ) |}.

Definition wk_up {Δ Γ} A (ρ : weakening Δ Γ) : weakening (Δ ,, A⟨ρ⟩) (Γ ,, A) :=
  {| code_thins := thins_keep _ _ _ A (code_thins _ _ ρ) |}.

Lemma wk1_shift Γ A x : wk1 Γ A x = ↑ x.
Proof. exact (f_equal S (keep_all_id Γ x)). Qed.

Lemma wk_up_up_ren Δ Γ A (ρ : weakening Δ Γ) x : wk_up A ρ x = up_ren ρ x.
Proof. reflexivity. Qed.

AsApply Register Equation wk1_shift wk_up_up_ren.

(** ** The weakening lemma *)

Lemma weakening_ok {Δ Γ} (ρ : weakening Δ Γ) : typing_renames Δ ρ Γ.
Proof.
  destruct ρ as [θ H]. cbn. induction H; [easy | | now apply typing_renames_up].
  intros x B Hx. as_apply there. auto.
Qed.

Section WeakeningLemma.
  Context {Δ Γ} (ρ : weakening Δ Γ) (HΔ : ⊢ Δ).

  Theorem wf_type_wk A : Γ ⊢ A -> Δ ⊢ A⟨ρ⟩.
  Proof. intros H. eapply wf_type_ren; eauto using weakening_ok. Qed.

  Theorem typing_wk t A : Γ ⊢ t : A -> Δ ⊢ t⟨ρ⟩ : A⟨ρ⟩.
  Proof. intros H. eapply typing_ren; eauto using weakening_ok. Qed.

  Theorem conv_type_wk A B : Γ ⊢ A ≡ B -> Δ ⊢ A⟨ρ⟩ ≡ B⟨ρ⟩.
  Proof. intros H. eapply conv_type_ren; eauto using weakening_ok. Qed.

  Theorem conv_wk t u A : Γ ⊢ t ≡ u : A -> Δ ⊢ t⟨ρ⟩ ≡ u⟨ρ⟩ : A⟨ρ⟩.
  Proof. intros H. eapply conv_ren; eauto using weakening_ok. Qed.
End WeakeningLemma.

(** ** Using it on goals that are written with [↑] *)

(** The second premise of [ty_jay] follows from the others. *)
Lemma wf_paths_from Γ A a : Γ ⊢ A -> Γ ⊢ a : A -> Γ ,, A ⊢ paths_from A a.
Proof.
  intros HA Ha. pose proof (wf_extend _ _ HA) as HΓ. apply wf_path.
  - as_apply (wf_type_wk (wk1 Γ A)); assumption.
  - as_apply (typing_wk (wk1 Γ A)); assumption.
  - apply ty_var; [exact HΓ | apply here].
Qed.

(** A new variable may be inserted below the newest. *)
Lemma typing_insert Γ A C t B :
  Γ ⊢ A -> Γ ⊢ C -> Γ ,, A ⊢ t : B -> Γ ,, C ,, A⟨↑⟩ ⊢ t⟨up_ren ↑⟩ : B⟨up_ren ↑⟩.
Proof.
  intros HA HC Ht. as_apply (typing_wk (wk_up A (wk1 Γ C))); [| exact Ht].
  apply wf_extend, wf_type_wk; [now apply wf_extend | exact HA].
Qed.

(** The η-expansion of a function has the function's type. *)
Theorem typing_eta Γ A B f : Γ ⊢ A -> Γ ⊢ f : pi A B -> Γ ⊢ lam A (app f⟨↑⟩ (var_tm 0)) : pi A B.
Proof.
  intros HA Hf. pose proof (wf_extend _ _ HA) as HΓ. apply ty_lam; [exact HA |].
  as_apply ty_app.
  - as_apply (typing_wk (wk1 Γ A)); eassumption.
  - apply ty_var; [exact HΓ | as_apply here].
Qed.
