(** Shifts and lifts by amounts that are not numerals. *)
From Coq Require Import List.
From Tests Require LambdaUnscoped SystemfUnscoped Derived.

Ltac goal_is T := match goal with |- ?G => constr_eq G T end.

Module Generated.
Import LambdaUnscoped.
Notation upn k := (Nat.iter k up_tm_tm).
Fixpoint lifts (σ : nat -> tm) k := match k with 0 => σ | S k => up_tm_tm (lifts σ k) end.

Section Cases.
Variables (P Q : tm -> Prop) (s t : tm) (σ τ : nat -> tm) (ξ : nat -> nat) (i j k : nat) (Γ Δ : list tm).
Hypothesis any : forall u, Q u.

Example any_order : s⟨plus j⟩⟨fun x => x + k⟩⟨↑⟩ = s⟨plus (S k)⟩⟨plus j⟩.
Proof. as_reflexivity. Qed.
Example other_sums_differ : s⟨plus j⟩⟨plus j⟩ = s⟨plus j⟩⟨plus k⟩ -> True.
Proof. intro H. assert_fails (assert (s⟨plus j⟩ = s⟨plus k⟩) by as_reflexivity). exact I. Qed.
Example variable : (var_tm (ξ i))⟨plus k⟩⟨↑⟩ = var_tm (S k + ξ i).
Proof. as_reflexivity. Qed.
Example lift_against_shift : s⟨plus k⟩[upn k σ] = s[σ]⟨plus k⟩.
Proof. as_reflexivity. Qed.
Example longer_shift : s⟨plus (j + k)⟩[upn k σ] = s⟨plus j⟩[σ]⟨plus k⟩.
Proof. as_reflexivity. Qed.
Example shorter_shift : s⟨plus k⟩[upn (j + k) σ] = s[upn j σ]⟨plus k⟩.
Proof. as_reflexivity. Qed.
Example lifts_add_up : s[upn j (upn k (up_tm_tm σ))] = s[upn (k + 1 + j) σ].
Proof. as_reflexivity. Qed.
Example lifts_compose : s[upn k σ][upn k τ] = s[upn k (σ >> subst_tm τ)].
Proof. as_reflexivity. Qed.
Example lifted_identity : s[upn k var_tm] = s.
Proof. as_reflexivity. Qed.
Example lifted_renaming : s⟨Nat.iter k upRen_tm_tm ξ⟩ = s[upn k (ξ >> var_tm)].
Proof. as_reflexivity. Qed.
Example own_recursion : s⟨plus k⟩[lifts σ k] = s[σ]⟨plus k⟩.
Proof. as_reflexivity. Qed.
Example substitution_in_the_middle : s⟨plus (S k)⟩[upn k (t..)] = s⟨plus k⟩.
Proof. as_reflexivity. Qed.
Example substitutions_commute : s[upn k (t..)][upn k σ] = s[upn (S k) σ][upn k (t[σ]..)].
Proof. as_reflexivity. Qed.
Example at_the_count : upn k (t..) k = t⟨plus k⟩.
Proof. as_reflexivity. Qed.
Example below_the_count : upn (S k) σ k = var_tm k.
Proof. as_reflexivity. Qed.
Example lengths : s⟨plus (length (map (ren_tm ↑) Γ ++ rev Δ))⟩ = s⟨plus (length Δ)⟩⟨plus (length Γ)⟩.
Proof. as_reflexivity. Qed.

Example subtracts (L : forall u, Q u -> P u⟨plus k⟩) : P s⟨plus (j + S k)⟩.
Proof. as_apply L. goal_is (Q s⟨plus j >> ↑⟩). apply any. Qed.
Example inverts_a_lift (L : forall u, P u -> P u⟨Nat.iter k upRen_tm_tm ↑⟩) :
  P s[upn k σ] -> P s[upn k (σ >> ren_tm ↑)].
Proof. intro H. as_apply L. exact H. Qed.
Example invents_a_lift (L : forall u, Q u -> P u[upn k (t..)]) : P s[upn k (t .: σ)].
Proof. as_apply L. goal_is (Q s[upn (S k) σ]). apply any. Qed.
Example unknown_shift (L : forall n u, P u -> P u⟨plus n⟩) : P s⟨↑⟩ -> P s⟨plus j⟩⟨↑⟩⟨plus k⟩.
Proof. intro H. as_apply L. exact H. Qed.
Example unknown_lift (L : forall n ρ u, n = S k -> P u -> P u[upn n ρ]) : P s -> P s[upn k (up_tm_tm σ)].
Proof. intro H. as_apply L; [reflexivity | exact H]. Qed.
Example unknown_context (W : list tm -> tm -> Prop)
  (L : forall Θ Ξ u, W Ξ u -> W (Θ ++ Ξ) u⟨plus (length Θ)⟩) :
  W Δ s -> W ((t :: Γ) ++ Δ) s⟨plus (length Γ)⟩⟨↑⟩.
Proof. intro H. as_apply (L (t :: Γ)). exact H. Qed.
Example plain_shift_first (L : forall ρ, ρ = ↑ -> P s⟨plus (S k)⟩⟨ρ⟩) : P s⟨plus (S (S k))⟩.
Proof. once (as_apply L). reflexivity. Qed.

Example keeps_the_spelling : Q s[var_tm][upn k σ][var_tm].
Proof. as_simpl. goal_is (Q (subst_tm (upn k σ) s)). apply any. Qed.
Example simplifies_both_sides : s⟨plus j⟩⟨plus k⟩[upn k σ] = s⟨plus j⟩[σ]⟨plus k⟩.
Proof. as_simpl. reflexivity. Qed.
Example leaves_arithmetic (R : nat -> Prop) (size : tm -> nat) : R (size s + 1) -> R (size s[var_tm] + 1).
Proof. intro H. as_simpl. exact H. Qed.

Fixpoint factorial n := match n with 0 => 1 | S m => n * factorial m end.
Example large_numbers (W : nat -> tm -> Prop) (L : forall u, W 0 u -> P u⟨↑⟩) :
  W (Nat.pow 2 30) s -> W (1000 * 1000 + k) s -> W 0 s[σ] -> P s[σ >> ren_tm ↑].
Proof. intros far farther near. as_apply L. exact near. Qed.
Example large_numbers_of_any_spelling (W : nat -> tm -> Prop) (L : forall u, W 0 u -> P u⟨↑⟩) :
  W (Nat.div (Nat.pow 2 24) 2) s -> W (factorial 12) s -> W 0x1000000 s -> W 0 s[σ] -> P s[σ >> ren_tm ↑].
Proof. intros quotient product hexadecimal near. as_apply L. exact near. Qed.
Example equal_numbers (W : nat -> tm -> Prop) (L : forall u, W 720 u⟨↑⟩) : W (factorial 6) s[σ >> ren_tm ↑].
Proof. as_apply L. Qed.
Example equal_large_numbers (W : nat -> tm -> Prop) (L : forall u, W (Nat.pow 2 12) u⟨↑⟩) :
  W (2 * Nat.pow 2 11) s[σ >> ren_tm ↑].
Proof. as_apply L. Qed.
Example large_successor (W : nat -> tm -> Prop) (L : forall n u, W (S n) u⟨↑⟩) : W (factorial 7) s[σ >> ren_tm ↑].
Proof. as_apply L. Qed.
End Cases.
End Generated.

Module TwoSorts.
Import SystemfUnscoped.
Example over_types k (s : tm) (θ : nat -> ty) (σ : nat -> tm) :
  s⟨plus k; id⟩[Nat.iter k up_ty_ty θ; Nat.iter k up_ty_tm σ] = s[θ; σ]⟨plus k; id⟩.
Proof. as_reflexivity. Qed.
End TwoSorts.

Module Autosubst1.
Import Derived.
Inductive rec := Ref (x : var) | Letrec (n : nat) (body : rec).
#[local] Instance Ids_rec : Ids rec := Ref.
#[local] Instance Rename_rec : Rename rec := fix go ξ s :=
  match s with Ref x => Ref (ξ x) | Letrec n b => Letrec n (go (iterate upren n ξ) b) end.
#[local] Instance Subst_rec : Subst rec := fix go σ s :=
  match s with Ref x => σ x | Letrec n b => Letrec n (go (upn n σ) b) end.

Section Cases.
Context {laws : SubstLemmas rec}.
Variables (P Q : rec -> Prop) (s t : rec) (σ τ : var -> rec) (j k : nat).
Hypothesis any : forall u, Q u.

Example under_a_lift : s.[up (ren (+k))].[upn (S k) σ] = s.[up σ].[up (ren (+k))].
Proof. as_reflexivity. Qed.
Example field_counts_binders : (Letrec k s.[ren (+k)]).[σ] = Letrec k s.[σ].[ren (+k)].
Proof. as_reflexivity. Qed.
Example inverts_under_the_field (L : forall u, P u -> P u.[ren (+1)]) :
  P (Letrec k s.[upn k σ]) -> P (Letrec k s.[upn k (σ >> ren (+1))]).
Proof. intro H. as_apply L. exact H. Qed.
Example unknown_numeral (L : forall n u ρ, P u -> n = 2 -> P u.[upn n ρ]) : P s -> P s.[up (up σ)].
Proof. intro H. as_apply L; [exact H | reflexivity]. Qed.
Example keeps_upn : Q s.[ids].[upn k σ].[upn k τ].
Proof. as_simpl. goal_is (Q s.[upn k (σ >> τ)]). apply any. Qed.
Example keeps_a_sum : s.[ren (+j)].[ren (+k)] = s.[ren (+(k + j))].
Proof. as_simpl. goal_is (s.[ren (+(k + j))] = s.[ren (+(k + j))]). reflexivity. Qed.
Example keeps_a_composition : Q s.[upn k (t .: ids)].[σ].
Proof. as_simpl. goal_is (Q s.[upn k (t .: ids) >> σ]). apply any. Qed.
End Cases.
End Autosubst1.
