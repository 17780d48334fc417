(** Autosubst 1's [mmap], in contexts and in the fields of a constructor. *)
From Coq Require Import List.
From Tests Require Import Derived.

Ltac goal_is T := match goal with |- ?G => constr_eq G T end.

Inductive tree := Leaf (x : var) | Group (bound : list tree) (free : option (nat * tree)).

#[global] Instance Ids_tree : Ids tree := Leaf.
#[global] Instance Rename_tree : Rename tree := fix go ξ s :=
  match s with
  | Leaf x => Leaf (ξ x)
  | Group l o => Group (mmap (go (upren ξ)) l) (mmap (go ξ) o)
  end.
#[global] Instance Subst_tree : Subst tree := fix go σ s :=
  match s with
  | Leaf x => σ x
  | Group l o => Group (mmap (go (up σ)) l) (mmap (go σ) o)
  end.

Section Cases.
Context {types : SubstLemmas type} {trees : SubstLemmas tree}.
Variables (Ok : list type -> Prop) (Γ : list type) (A : type) (θ η : var -> type).
Variables (l : list tree) (o : option (nat * tree)) (σ τ : var -> tree).
Hypothesis any : forall Δ, Ok Δ.

Example weakened_context (L : forall Δ, Ok Δ -> Ok Δ..[ren (+1)]) : Ok Γ..[ren (+1)]..[up θ].
Proof. as_apply L. goal_is (Ok Γ..[θ]). apply any. Qed.

Example finds_the_substitution (L : forall ρ, Ok Γ..[ρ]) : Ok Γ..[θ]..[η].
Proof. as_apply L. Qed.

Example cancelled_shift : Γ..[ren (+1)]..[A .: ids] = Γ.
Proof. as_reflexivity. Qed.

Example normal_form : Ok (A :: Γ)..[θ]..[η].
Proof. as_simpl. goal_is (Ok (A.[θ >> η] :: Γ..[θ >> η])). apply any. Qed.

Example other_functions_stay (f : type -> type) : Ok (mmap f Γ..[ids]).
Proof. as_simpl. goal_is (Ok (mmap f Γ)). apply any. Qed.

Example fields : (Group l o).[σ].[τ] = Group l..[up (σ >> τ)] o..[σ >> τ].
Proof. as_reflexivity. Qed.

Example the_binder_counts : (Group l o).[σ] = Group l..[σ] o..[σ].
Proof. Fail as_reflexivity. Abort.
End Cases.
