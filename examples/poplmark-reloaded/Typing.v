(** * Simple types, with sums *)

From Reloaded Require Export Syntax.

Inductive ty := Base | Arr (A B : ty) | Sum (A B : ty).

Inductive typing {n} (Γ : fin n -> ty) : tm n -> ty -> Prop :=
| ty_var x : typing Γ (var_tm x) (Γ x)
| ty_lam s A B : typing (A .: Γ) s B -> typing Γ (lam s) (Arr A B)
| ty_app s t A B : typing Γ s (Arr A B) -> typing Γ t A -> typing Γ (app s t) B
| ty_inl s A B : typing Γ s A -> typing Γ (inl s) (Sum A B)
| ty_inr s A B : typing Γ s B -> typing Γ (inr s) (Sum A B)
| ty_case s t u A B C :
    typing Γ s (Sum A B) -> typing (A .: Γ) t C -> typing (B .: Γ) u C -> typing Γ (case s t u) C.
