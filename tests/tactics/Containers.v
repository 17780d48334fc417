(** Lists and other containers of terms. *)
From Coq Require Import List.
From Tests Require Import LambdaUnscoped.

Ltac goal_is T := match goal with |- ?G => constr_eq G T end.

Fixpoint each {A B} (f : A -> B) (l : list A) := match l with nil => nil | a :: m => f a :: each f m end.
Fixpoint weakened (Γ : list tm) := match Γ with nil => nil | A :: Δ => A⟨↑⟩ :: weakened Δ end.
Class Mappable (F : Type -> Type) := over : forall {A B}, (A -> B) -> F A -> F B.
#[local] Instance lists : Mappable list := @each.

Inductive tree A := Tip (label : nat) | Fork (l : tree A) (a : A) (r : tree A).
Arguments Tip {A}. Arguments Fork {A}.
Fixpoint on_tree {A B} (f : A -> B) t :=
  match t with Tip n => Tip n | Fork l a r => Fork (on_tree f l) (f a) (on_tree f r) end.
Inductive All {A} (P : A -> Type) : list A -> Type :=
| All_nil : All P nil
| All_cons a l : P a -> All P l -> All P (a :: l).

Fixpoint second {A} (l : list A) : list A := match l with _ :: a :: m => a :: second m | _ => nil end.

Section Cases.
Variables (P : tm -> Prop) (R : tm -> tm -> Prop) (W V : list tm -> Prop) (Γ Δ : list tm) (s t : tm).
Variables (σ τ : nat -> tm) (ξ : nat -> nat) (x : nat).
Hypothesis any : forall Θ, V Θ.
Hypothesis weaken : forall Θ, W Θ -> W (map (ren_tm ↑) Θ).

Example own_map : each (subst_tm (s..)) (map (ren_tm ↑) Γ) = Γ.
Proof. as_reflexivity. Qed.
Example behind_a_class : over (subst_tm τ) (over (subst_tm σ) Γ) = map (subst_tm (σ >> subst_tm τ)) Γ.
Proof. as_reflexivity. Qed.
Example own_recursion : W Γ -> W (weakened Γ).
Proof. intro H. as_apply weaken. exact H. Qed.
Example keeps_the_own_map : V (each (subst_tm τ) (each (subst_tm σ) Γ)).
Proof. as_simpl. goal_is (V (each (subst_tm (σ >> subst_tm τ)) Γ)). apply any. Qed.
Example and_forgets_it : V (map (subst_tm τ) (map (subst_tm σ) Γ)).
Proof. as_simpl. goal_is (V (map (subst_tm (σ >> subst_tm τ)) Γ)). apply any. Qed.
Example own_container (T : tree tm -> Prop) (L : forall u, T u -> T (on_tree (ren_tm ↑) u)) u :
  T (Fork (on_tree (subst_tm σ) u) s (Tip 3)) -> T (Fork (on_tree (subst_tm (σ >> ren_tm ↑)) u) s⟨↑⟩ (Tip 3)).
Proof. intro H. as_apply L. exact H. Qed.
Example own_container_identity (u : tree tm) : on_tree (subst_tm (s..)) (on_tree (ren_tm ↑) u) = u.
Proof. as_reflexivity. Qed.

Example append : W (map (subst_tm σ) Γ ++ s :: Δ) -> W (map (subst_tm (σ >> ren_tm ↑)) Γ ++ s⟨↑⟩ :: map (ren_tm ↑) Δ).
Proof. intro H. as_apply weaken. exact H. Qed.
Example others : W (rev (firstn x (skipn x (tl Γ)))) -> W (rev (firstn x (skipn x (tl (map (ren_tm ↑) Γ))))).
Proof. intro H. as_apply weaken. exact H. Qed.
Example more_of_them (ls : list (list tm)) :
  map (ren_tm ξ) (rev_append (repeat (last Γ s) x) (concat ls))
  = rev_append (repeat (last (map (ren_tm ξ) Γ) s⟨ξ⟩) x) (concat (map (map (ren_tm ξ)) ls)).
Proof. as_reflexivity. Qed.
Example elements : (app (nth x Γ s) (hd t Γ))[σ] = app (nth x (map (subst_tm σ) Γ) s[σ]) (hd t[σ] (map (subst_tm σ) Γ)).
Proof. as_reflexivity. Qed.
Example lookups : nth_error (s[σ] :: map (subst_tm σ) Γ) x = option_map (subst_tm σ) (nth_error (s :: Γ) x).
Proof. as_reflexivity. Qed.
Example lengths : length (each (subst_tm σ) (Γ ++ Δ)) = length Δ + length Γ.
Proof. as_reflexivity. Qed.
Example append_as_written (L : forall Θ Ξ, V Θ -> W (Θ ++ Ξ)) : W ((s :: Γ) ++ Δ).
Proof. as_apply L. goal_is (V (s :: Γ)). apply any. Qed.

Hypothesis second_map : forall A B (f : A -> B) l, second (map f l) = map f (second l).
Local AsApply Register Equation second_map.
Example registered_for_any_function : W (second Γ) -> W (second (map (ren_tm ↑) Γ)).
Proof. intro H. as_apply weaken. exact H. Qed.

Example any_function : nth_error Γ x = Some s -> nth_error (map (ren_tm ↑) Γ) x = Some s[↑ >> var_tm].
Proof. intro H. as_apply map_nth_error. exact H. Qed.
Example composed_function : In s Γ -> In s[σ >> subst_tm τ] (map (subst_tm τ) (map (subst_tm σ) Γ)).
Proof. intro H. as_apply in_map. exact H. Qed.

Example under_forall : Forall (fun a => P a[σ][τ]) (map (ren_tm id) Γ) -> Forall (fun a => P a[σ >> subst_tm τ]) Γ.
Proof. intro H. as_exact H. Qed.
Example under_forall2 : Forall2 (fun a b => R a⟨↑⟩[b..] b) Γ Δ -> Forall2 (fun a b => R a b) Γ Δ.
Proof. intro H. as_exact H. Qed.
Example under_exists : Exists (fun a => P a[var_tm]) Γ -> Exists P Γ.
Proof. intro H. as_exact H. Qed.
Example under_an_own_predicate (T : tm -> Type) : All (fun a => T a[var_tm]) Γ -> All T Γ.
Proof. intro H. as_exact H. Qed.
Example simplified_under_forall : Forall (fun a => P a) Γ -> Forall (fun a => P a[var_tm]) Γ.
Proof. intro H. as_simpl. exact H. Qed.
End Cases.
Print Assumptions under_forall.
Print Assumptions own_container.
