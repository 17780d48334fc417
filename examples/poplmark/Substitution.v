(** * Subtyping and typing are stable under substitution *)

From POPLMark Require Export Transitivity Typing.

(** ** Types for type variables *)

Definition bounds_ok {m n} (Δ' : ctx n n) (σ : fin m -> ty n) (Δ : ctx m m) :=
  forall x, Δ' ⊢ σ x <: (Δ x)[σ].

Lemma bounds_ok_wf {m n} Δ' (σ : fin m -> ty n) Δ (A : ty m) : wf A -> bounds_ok Δ' σ Δ -> wf A[σ].
Proof. intros HA H. apply (wf_subst σ A HA). intros x. apply (sub_wf _ _ _ (H x)). Qed.

Lemma bounds_ok_id {n} (Δ : ctx n n) : wf_ctx Δ -> bounds_ok Δ var_ty Δ.
Proof. intros H x. apply SA_Trans_TVar. as_apply sub_refl. apply H. Qed.

Lemma bounds_ok_single {n} (Δ : ctx n n) A C : wf_ctx Δ -> Δ ⊢ C <: A -> bounds_ok Δ C.. (Δ ,, A).
Proof. intros HΔ H [x|]; [as_apply (bounds_ok_id Δ HΔ x) | as_exact H]. Qed.

Lemma bounds_ok_up {m n} Δ' (σ : fin m -> ty n) Δ (A : ty m) :
  wf A -> bounds_ok Δ' σ Δ -> bounds_ok (Δ' ,, A[σ]) (up_ty_ty σ) (Δ ,, A).
Proof.
  intros HA H [x|].
  - as_apply sub_weaken. apply H.
  - apply SA_Trans_TVar. as_apply sub_weaken. apply sub_refl. eauto using bounds_ok_wf.
Qed.

Theorem sub_subst {m n} Δ Δ' (σ : fin m -> ty n) (A B : ty m) :
  Δ ⊢ A <: B -> bounds_ok Δ' σ Δ -> Δ' ⊢ A[σ] <: B[σ].
Proof.
  intros H. revert n Δ' σ. induction H as [| | | | m Δ A1 A2 B1 B2 H1 |]; intros k Δ' σ Hσ.
  - apply SA_Top. eauto using bounds_ok_wf.
  - apply sub_refl. eauto using bounds_ok_wf, @wf.
  - eapply sub_trans; [apply Hσ | auto].
  - apply SA_Arrow; as_auto.
  - destruct (sub_wf _ _ _ H1). apply SA_All; as_auto using bounds_ok_up.
  - apply sub_rcd_map; as_auto using bounds_ok_wf.
Qed.

(** ** Terms for term variables *)

Definition terms_ok {j k m n} Δ' (Γ' : ctx k n) (σ : fin m -> ty n) (τ : fin j -> tm n k)
    (Γ : ctx j m) :=
  forall x, typing Δ' Γ' (τ x) (Γ x)[σ].

Section Lifting.
  Context {j k m n} Δ' (Γ' : ctx k n) σ τ (Γ : ctx j m) (H : terms_ok Δ' Γ' σ τ Γ).

  Lemma terms_ok_up (A : ty m) : terms_ok Δ' (A[σ] .: Γ') σ (up_tm_tm τ) (A .: Γ).
  Proof.
    intros [x|]; [| exact (T_Var Δ' (A[σ] .: Γ') var_zero)].
    as_apply typing_ren; [apply H | intros y; as_reflexivity ..].
  Qed.

  Lemma terms_ok_up_p p (Θ : ctx p m) :
    terms_ok Δ' (scons_p p (Θ >> subst_ty σ) Γ') σ (up_list_tm_tm p τ) (scons_p p Θ Γ).
  Proof.
    refine (fin_plus_cases p _ _ _); intros x; [as_apply T_Var |].
    as_apply typing_ren; [as_apply H | intros y; as_reflexivity ..].
  Qed.

  Lemma terms_ok_up_ty A :
    terms_ok (Δ' ,, A) (Γ' >> ren_ty ↑) (up_ty_ty σ) (up_ty_tm τ) (Γ >> ren_ty ↑).
  Proof. intros x. as_apply typing_ren; [apply H | intros y; as_reflexivity ..]. Qed.
End Lifting.

Lemma typing_subst_mutual m j (Δ : ctx m m) (Γ : ctx j m) :
  (forall s A, typing Δ Γ s A ->
   forall n k Δ' (Γ' : ctx k n) σ τ, bounds_ok Δ' σ Δ -> terms_ok Δ' Γ' σ τ Γ ->
   typing Δ' Γ' s[σ;τ] A[σ]) /\
  (forall ts As, fields_typing Δ Γ ts As ->
   forall n k Δ' (Γ' : ctx k n) σ τ, bounds_ok Δ' σ Δ -> terms_ok Δ' Γ' σ τ Γ ->
   fields_typing Δ' Γ' (map_fields (subst_tm σ τ) ts) (map_fields (subst_ty σ) As)).
Proof.
  revert m j Δ Γ. apply typing_mutind.
  1: intros m j Δ Γ x n k Δ' Γ' σ τ _ Hτ; apply Hτ.
  all: intros; as_constructor; rewrite ?labels_map;
    as_auto using bounds_ok_wf, sub_subst, in_fields_map, pat_table_subst,
      bounds_ok_up, terms_ok_up, terms_ok_up_p, terms_ok_up_ty.
Qed.

Theorem typing_subst {m j n k} Δ (Γ : ctx j m) Δ' (Γ' : ctx k n) σ τ s A :
  typing Δ Γ s A -> bounds_ok Δ' σ Δ -> terms_ok Δ' Γ' σ τ Γ -> typing Δ' Γ' s[σ;τ] A[σ].
Proof. intros H. now apply typing_subst_mutual. Qed.

(** ** The substitutions that evaluation performs *)

Corollary typing_subst_terms {n j k} Δ (Γ : ctx j n) (Γ' : ctx k n) τ s A :
  wf_ctx Δ -> typing Δ Γ s A -> (forall x, typing Δ Γ' (τ x) (Γ x)) -> typing Δ Γ' s[var_ty;τ] A.
Proof.
  intros HΔ Hs Hτ. as_apply typing_subst; [exact Hs | now apply bounds_ok_id |].
  intros x. as_apply Hτ.
Qed.

Corollary typing_subst_type {n k} Δ (Γ : ctx k n) s A B C :
  wf_ctx Δ -> typing (Δ ,, A) (Γ >> ren_ty ↑) s B -> Δ ⊢ C <: A ->
  typing Δ Γ s[C..;var_tm] B[C..].
Proof.
  intros HΔ Hs HC. eapply typing_subst; [exact Hs | now apply bounds_ok_single |].
  intros x. as_apply T_Var.
Qed.
