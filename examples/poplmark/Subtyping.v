(** * Algorithmic subtyping: reflexivity and weakening *)

From POPLMark Require Export Types.

Reserved Notation "Δ ⊢ A <: B" (at level 70, A at next level, B at next level).

Inductive sub {n} (Δ : ctx n n) : ty n -> ty n -> Prop :=
| SA_Top A : wf A -> Δ ⊢ A <: top
| SA_Refl_TVar x : Δ ⊢ var_ty x <: var_ty x
| SA_Trans_TVar x B : Δ ⊢ Δ x <: B -> Δ ⊢ var_ty x <: B
| SA_Arrow A1 A2 B1 B2 : Δ ⊢ B1 <: A1 -> Δ ⊢ A2 <: B2 -> Δ ⊢ arr A1 A2 <: arr B1 B2
| SA_All A1 A2 B1 B2 : Δ ⊢ B1 <: A1 -> Δ ,, B1 ⊢ A2 <: B2 -> Δ ⊢ all A1 A2 <: all B1 B2
| SA_Rcd As Bs :
    wf (rcd As) -> wf (rcd Bs) -> incl (labels Bs) (labels As) ->
    (forall l A B, In (l, A) As -> In (l, B) Bs -> Δ ⊢ A <: B) ->
    Δ ⊢ rcd As <: rcd Bs
where "Δ ⊢ A <: B" := (sub Δ A B).

Ltac invert H := inversion H; subst; clear H.

Lemma sub_wf {n} (Δ : ctx n n) A B : Δ ⊢ A <: B -> wf A /\ wf B.
Proof. induction 1; intuition auto using @wf. Qed.

Theorem sub_refl {n} (Δ : ctx n n) A : wf A -> Δ ⊢ A <: A.
Proof.
  induction 1 as [| | | | n As Hl HAs IH]; constructor; auto using @wf, incl_refl.
  intros l A B HA HB. rewrite (field_unique l A B As); eauto.
Qed.

Lemma sub_rcd_map {m n} Δ (f : ty m -> ty n) As Bs :
  wf (rcd (map_fields f As)) -> wf (rcd (map_fields f Bs)) -> incl (labels Bs) (labels As) ->
  (forall l A B, In (l, A) As -> In (l, B) Bs -> Δ ⊢ f A <: f B) ->
  Δ ⊢ rcd (map_fields f As) <: rcd (map_fields f Bs).
Proof.
  intros HAs HBs Hl H. constructor; rewrite ?labels_map; trivial.
  intros l ? ? (A & <- & HA)%in_fields_map_inv (B & <- & HB)%in_fields_map_inv. eauto.
Qed.

(** ** Weakening *)

(** [ζ] moves the variables of [Γ] to [Γ'], while [ξ] renames their types. *)
Definition ren_ok {j k m n} (Γ' : ctx k n) (ξ : fin m -> fin n) (ζ : fin j -> fin k)
    (Γ : ctx j m) :=
  forall x, Γ' (ζ x) = (Γ x)⟨ξ⟩.

Lemma ren_ok_cons {j k m n} Γ' ξ ζ Γ (A : ty m) :
  @ren_ok j k m n Γ' ξ ζ Γ -> ren_ok (A⟨ξ⟩ .: Γ') ξ (up_ren ζ) (A .: Γ).
Proof. intros H [x|]; [apply H | reflexivity]. Qed.

Lemma ren_ok_shift {j k m n} Γ' ξ ζ Γ :
  @ren_ok j k m n Γ' ξ ζ Γ -> ren_ok (Γ' >> ren_ty ↑) (up_ren ξ) ζ (Γ >> ren_ty ↑).
Proof. intros H x. unfold funcomp. rewrite H. as_reflexivity. Qed.

Lemma sub_ren {m n} Δ Δ' (ξ : fin m -> fin n) (A B : ty m) :
  Δ ⊢ A <: B -> ren_ok Δ' ξ ξ Δ -> Δ' ⊢ A⟨ξ⟩ <: B⟨ξ⟩.
Proof.
  intros H. revert n Δ' ξ. induction H; intros k Δ' ξ Hξ.
  - now apply SA_Top, wf_ren.
  - apply SA_Refl_TVar.
  - apply SA_Trans_TVar. rewrite Hξ. auto.
  - apply SA_Arrow; as_auto.
  - apply SA_All; as_auto using ren_ok_shift, ren_ok_cons.
  - apply sub_rcd_map; as_auto using wf_ren.
Qed.

Corollary sub_weaken {n} Δ (A B C : ty n) : Δ ⊢ A <: B -> Δ ,, C ⊢ A⟨↑⟩ <: B⟨↑⟩.
Proof. intros H. now apply (sub_ren Δ). Qed.
