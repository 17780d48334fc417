(** A function in the rule evaluates only once the rule's other arguments have been matched. *)
From Coq Require Import List.
From Tests Require Import Derived.

Fixpoint entry (Γ : list type) (x : var) : type :=
  match Γ, x with
  | nil, _ => TVar 0
  | A :: _, 0 => A.[ren (+1)]
  | _ :: Δ, S y => (entry Δ y).[ren (+1)]
  end.

Inductive bound : list type -> type -> type -> Prop := bound_var Γ x : bound Γ (TVar x) (entry Γ x).

Section Cases.
Context {types : SubstLemmas type}.
Variables (Γ : list type) (A B : type) (θ : var -> type).

Example newest : bound (A.[θ] :: Γ) (up θ 0) A.[ren (+1)].[up θ].
Proof. as_apply bound_var. Qed.

Example older : bound (B :: A :: Γ) (TVar 1) A.[ren (+2)].
Proof. as_apply bound_var. Qed.

Example another_entry : bound (B :: A :: Γ) (TVar 1) B.[ren (+2)].
Proof. Fail as_apply bound_var. Abort.
End Cases.
