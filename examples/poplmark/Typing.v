(** * Typing, and its stability under renaming

    [Δ] holds the bounds of the type variables, and [Γ] the types of the term variables. *)

From POPLMark Require Export Subtyping Patterns.

Inductive typing {n k} (Δ : ctx n n) (Γ : ctx k n) : tm n k -> ty n -> Prop :=
| T_Var x : typing Δ Γ (var_tm x) (Γ x)
| T_Abs A B s : wf A -> typing Δ (A .: Γ) s B -> typing Δ Γ (abs A s) (arr A B)
| T_App A B s t : typing Δ Γ s (arr A B) -> typing Δ Γ t A -> typing Δ Γ (app s t) B
| T_TAbs A B s :
    wf A -> typing (Δ ,, A) (Γ >> ren_ty ↑) s B -> typing Δ Γ (tabs A s) (all A B)
| T_TApp A B C s : typing Δ Γ s (all A B) -> Δ ⊢ C <: A -> typing Δ Γ (tapp s C) B[C..]
| T_Rcd ts As : fields_typing Δ Γ ts As -> typing Δ Γ (record ts) (rcd As)
| T_Proj s l A As : typing Δ Γ s (rcd As) -> In (l, A) As -> typing Δ Γ (proj s l) A
| T_Let p P (Θ : ctx p n) A B s t :
    typing Δ Γ s A -> pat_typing P A (table Θ) -> typing Δ (scons_p p Θ Γ) t B ->
    typing Δ Γ (letpat p P s t) B
| T_Sub A B s : typing Δ Γ s A -> Δ ⊢ A <: B -> typing Δ Γ s B
with fields_typing {n k} (Δ : ctx n n) (Γ : ctx k n) :
  list (nat * tm n k) -> list (nat * ty n) -> Prop :=
| T_Nil : fields_typing Δ Γ nil nil
| T_Cons l t ts A As :
    ~ In l (labels ts) -> typing Δ Γ t A -> fields_typing Δ Γ ts As ->
    fields_typing Δ Γ ((l, t) :: ts) ((l, A) :: As).

Scheme typing_mut := Minimality for typing Sort Prop
  with fields_typing_mut := Minimality for fields_typing Sort Prop.
Combined Scheme typing_mutind from typing_mut, fields_typing_mut.

Lemma ren_ok_cons_p {p j k m n} Γ' ξ ζ Γ (Θ : ctx p m) :
  @ren_ok j k m n Γ' ξ ζ Γ ->
  ren_ok (scons_p p (Θ >> ren_ty ξ) Γ') ξ (upRen_p p ζ) (scons_p p Θ Γ).
Proof. intros H. refine (fin_plus_cases p _ _ _); intros x; [as_reflexivity | as_apply H]. Qed.

Lemma typing_ren_mutual m j (Δ : ctx m m) (Γ : ctx j m) :
  (forall s A, typing Δ Γ s A ->
   forall n k Δ' (Γ' : ctx k n) ξ ζ, ren_ok Δ' ξ ξ Δ -> ren_ok Γ' ξ ζ Γ ->
   typing Δ' Γ' s⟨ξ;ζ⟩ A⟨ξ⟩) /\
  (forall ts As, fields_typing Δ Γ ts As ->
   forall n k Δ' (Γ' : ctx k n) ξ ζ, ren_ok Δ' ξ ξ Δ -> ren_ok Γ' ξ ζ Γ ->
   fields_typing Δ' Γ' (map_fields (ren_tm ξ ζ) ts) (map_fields (ren_ty ξ) As)).
Proof.
  revert m j Δ Γ. apply typing_mutind.
  1: intros m j Δ Γ x n k Δ' Γ' ξ ζ _ <-; apply T_Var.
  all: intros; as_constructor; rewrite ?labels_map;
    as_auto using wf_ren, sub_ren, in_fields_map, pat_table_ren,
      ren_ok_cons, ren_ok_cons_p, ren_ok_shift.
Qed.

Theorem typing_ren {m j n k} Δ (Γ : ctx j m) Δ' (Γ' : ctx k n) ξ ζ s A :
  typing Δ Γ s A -> ren_ok Δ' ξ ξ Δ -> ren_ok Γ' ξ ζ Γ -> typing Δ' Γ' s⟨ξ;ζ⟩ A⟨ξ⟩.
Proof. intros H. now apply typing_ren_mutual. Qed.
