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

(** Renaming and substitution for both judgements, with their instances for one variable. *)
AsApply Derive ctyping.
