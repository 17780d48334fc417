(** Autosubst 1 instances that name fixpoints written by hand, which [simpl] shows in their place. *)
From Tests Require Import Derived.

Inductive comp := Return (v : value) | Seq (a b : comp) with value := Name (x : var) | Thunk (c : comp).

Fixpoint move_comp (ξ : var -> var) c :=
  match c with Return v => Return (move_value ξ v) | Seq a b => Seq (move_comp ξ a) (move_comp (upren ξ) b) end
with move_value (ξ : var -> var) v :=
  match v with Name x => Name (ξ x) | Thunk c => Thunk (move_comp ξ c) end.
#[local] Instance Ids_value : Ids value := Name.
#[local] Instance Ids_comp : Ids comp := fun _ => Return (Name 0).
#[local] Instance Rename_value : Rename value := move_value.

(** The second has the name that a generator would give it, and none of a generator's laws. *)
Fixpoint fill (σ : var -> value) c :=
  match c with Return v => Return (subst_value σ v) | Seq a b => Seq (fill σ a) (fill (up σ) b) end
with subst_value (σ : var -> value) v :=
  match v with Name x => σ x | Thunk c => Thunk (fill σ c) end.
#[local] Instance Subst_value : Subst value := subst_value.
#[local] Instance HSubst_comp : HSubst value comp := fill.

Section Cases.
Context {values : SubstLemmas value} {computations : HSubstLemmas value comp}.
Variables (a b : comp) (v : value) (σ τ : var -> value) (k : nat).

Example through_constructors : (Thunk (Seq a b)).[σ].[τ] = Thunk (Seq a.|[σ >> τ] b.|[up (σ >> τ)]).
Proof. as_reflexivity. Qed.

Example after_simpl : (Return v).|[ren (+k)].|[upn k σ] = (Return v).|[σ].|[ren (+k)].
Proof. simpl. as_reflexivity. Qed.

Example as_a_premise (P : comp -> Prop) (L : forall c, P c -> P c.|[τ]) : P (fill σ a) -> P (fill (σ >> τ) a).
Proof. intro H. as_apply L. exact H. Qed.
End Cases.
