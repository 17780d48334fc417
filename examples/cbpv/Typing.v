(** * Typing, and its stability under renaming and substitution *)

From CBPV Require Export Syntax.

(** Value types, and computation types. *)
Inductive vtype := Zero | One | Prod (A B : vtype) | Sum (A B : vtype) | U (C : ctype)
with ctype := F (A : vtype) | Arr (A : vtype) (C : ctype) | Top | With (C D : ctype).

Definition ctx n := fin n -> vtype.

Inductive vtyping {n} (Γ : ctx n) : vl n -> vtype -> Prop :=
| ty_var x : vtyping Γ (var_vl x) (Γ x)
| ty_unit : vtyping Γ unit One
| ty_pair V W A B : vtyping Γ V A -> vtyping Γ W B -> vtyping Γ (pair V W) (Prod A B)
| ty_inl V A B : vtyping Γ V A -> vtyping Γ (inj true V) (Sum A B)
| ty_inr V A B : vtyping Γ V B -> vtyping Γ (inj false V) (Sum A B)
| ty_thunk M C : ctyping Γ M C -> vtyping Γ (thunk M) (U C)
with ctyping {n} (Γ : ctx n) : cp n -> ctype -> Prop :=
| ty_force V C : vtyping Γ V (U C) -> ctyping Γ (force V) C
| ty_ret V A : vtyping Γ V A -> ctyping Γ (ret V) (F A)
| ty_letin M N A C : ctyping Γ M (F A) -> ctyping (A .: Γ) N C -> ctyping Γ (letin M N) C
| ty_lam M A C : ctyping (A .: Γ) M C -> ctyping Γ (lam M) (Arr A C)
| ty_app M V A C : ctyping Γ M (Arr A C) -> vtyping Γ V A -> ctyping Γ (app M V) C
| ty_empty : ctyping Γ empty Top
| ty_tuple M N C D : ctyping Γ M C -> ctyping Γ N D -> ctyping Γ (tuple M N) (With C D)
| ty_fst M C D : ctyping Γ M (With C D) -> ctyping Γ (proj true M) C
| ty_snd M C D : ctyping Γ M (With C D) -> ctyping Γ (proj false M) D
| ty_absurd V C : vtyping Γ V Zero -> ctyping Γ (absurd V) C
| ty_unpair V M A B C :
    vtyping Γ V (Prod A B) -> ctyping (B .: (A .: Γ)) M C -> ctyping Γ (unpair V M) C
| ty_case V M N A B C :
    vtyping Γ V (Sum A B) -> ctyping (A .: Γ) M C -> ctyping (B .: Γ) N C ->
    ctyping Γ (case V M N) C.

Scheme vtyping_mut := Minimality for vtyping Sort Prop
  with ctyping_mut := Minimality for ctyping Sort Prop.
Combined Scheme typing_mut from vtyping_mut, ctyping_mut.

(** ** Renaming *)

Definition ren_ok {m n} (Δ : ctx n) (ξ : fin m -> fin n) (Γ : ctx m) := forall x, Δ (ξ x) = Γ x.

Lemma ren_ok_up {m n} Δ (ξ : fin m -> fin n) Γ A :
  ren_ok Δ ξ Γ -> ren_ok (A .: Δ) (up_ren ξ) (A .: Γ).
Proof. intros H [x|]; [apply H | reflexivity]. Qed.

Lemma typing_ren m (Γ : ctx m) :
  (forall V A, vtyping Γ V A -> forall n (Δ : ctx n) ξ, ren_ok Δ ξ Γ -> vtyping Δ V⟨ξ⟩ A) /\
  (forall M C, ctyping Γ M C -> forall n (Δ : ctx n) ξ, ren_ok Δ ξ Γ -> ctyping Δ M⟨ξ⟩ C).
Proof.
  revert m Γ. apply typing_mut.
  1: intros m Γ x n Δ ξ <-; constructor.
  all: intros; as_constructor; eauto using ren_ok_up.
Qed.

(** ** Substitution *)

Definition subst_ok {m n} (Δ : ctx n) (σ : fin m -> vl n) (Γ : ctx m) :=
  forall x, vtyping Δ (σ x) (Γ x).

Lemma subst_ok_id {n} (Γ : ctx n) : subst_ok Γ var_vl Γ.
Proof. intros x. constructor. Qed.

Lemma subst_ok_cons {m n} Δ (σ : fin m -> vl n) Γ V A :
  vtyping Δ V A -> subst_ok Δ σ Γ -> subst_ok Δ (V .: σ) (A .: Γ).
Proof. intros HV H [x|]; [apply H | exact HV]. Qed.

Lemma subst_ok_up {m n} Δ (σ : fin m -> vl n) Γ A :
  subst_ok Δ σ Γ -> subst_ok (A .: Δ) (up_vl_vl σ) (A .: Γ).
Proof.
  intros H. apply subst_ok_cons; [exact (ty_var (A .: Δ) var_zero) |].
  intros x. as_apply (proj1 (typing_ren n Δ)); [apply H | easy].
Qed.

Theorem typing_subst m (Γ : ctx m) :
  (forall V A, vtyping Γ V A -> forall n (Δ : ctx n) σ, subst_ok Δ σ Γ -> vtyping Δ V[σ] A) /\
  (forall M C, ctyping Γ M C -> forall n (Δ : ctx n) σ, subst_ok Δ σ Γ -> ctyping Δ M[σ] C).
Proof.
  revert m Γ. apply typing_mut.
  1: intros m Γ x n Δ σ H; apply H.
  all: intros; as_constructor; eauto using subst_ok_up.
Qed.
