(** Users' own functions, with the laws that they register. *)
From Coq Require Import List.
From Tests Require LambdaUnscoped LambdaScoped SystemfUnscoped.

Ltac goal_is T := match goal with |- ?G => constr_eq G T end.

Module Spines.
Import LambdaUnscoped.
Fixpoint apps (f : tm) (args : list tm) := match args with nil => f | a :: rest => apps (app f a) rest end.
Lemma apps_subst (σ : nat -> tm) f args : (apps f args)[σ] = apps f[σ] (map (subst_tm σ) args).
Proof. revert f. induction args as [|a rest same]; intro f; [reflexivity | apply same]. Qed.

Fixpoint lams n (b : tm) := match n with 0 => b | S n => lam (lams n b) end.
Lemma lams_subst n b (σ : nat -> tm) : lams n b[Nat.iter n up_tm_tm σ] = (lams n b)[σ].
Proof.
  revert σ. induction n as [|n same]; intro σ; [reflexivity|].
  apply (f_equal lam). as_exact (same (up_tm_tm σ)).
Qed.

Definition calls f args := fold_left app args f.
Lemma calls_subst (σ : nat -> tm) f args : (calls f args)[σ] = calls f[σ] (map (subst_tm σ) args).
Proof. revert f. induction args as [|a rest same]; intro f; [reflexivity | apply same]. Qed.

Definition thunk (a : tm) := lam a⟨↑⟩.
Lemma thunk_subst a (σ : nat -> tm) : (thunk a)[σ] = thunk a[σ].
Proof. as_reflexivity. Qed.
Local AsApply Register Equation apps_subst lams_subst calls_subst thunk_subst.

Section Cases.
Variables (P Q : tm -> Prop) (s t : tm) (l : list tm) (σ τ : nat -> tm) (ξ : nat -> nat) (n : nat).
Hypothesis any : forall u, Q u.
Hypothesis weaken : forall u, P u -> P u⟨↑⟩.

Example for_renamings : (apps s l)⟨ξ⟩ = apps s⟨ξ⟩ (map (ren_tm ξ) l).
Proof. as_reflexivity. Qed.
Example folded_back : P (apps s[σ] l) -> P (apps s[σ >> ren_tm ↑] (map (ren_tm ↑) l)).
Proof. intro H. as_apply weaken. exact H. Qed.
Example under_a_binder : P (lam (apps (var_tm 0) l)) -> P (lam (apps (var_tm 0) (map (ren_tm (upRen_tm_tm ↑)) l))).
Proof. intro H. as_apply weaken. exact H. Qed.
Example in_a_rule (R : tm -> tm -> Prop) (L : forall b a m, R (apps (app (lam b) a) m) (apps b[a..] m)) :
  R (apps (app (lam s) t) l)⟨ξ⟩ (apps s[t..] l)⟨ξ⟩.
Proof. as_apply L. Qed.
Example still_evaluates (L : forall m, Q (apps s m)) (K : forall m, P (apps s m)) : P (apps s (t :: l)).
Proof. as_apply K. Qed.
Example telescope : P (lams n s) -> P (lams n s⟨Nat.iter n upRen_tm_tm ↑⟩).
Proof. intro H. as_apply weaken. exact H. Qed.
Example behind_a_definition : P (fold_left app l s) -> P (calls s⟨↑⟩ (map (ren_tm ↑) l)).
Proof. intro H. as_apply weaken. exact H. Qed.
Example spelled_as_stated (L : forall u, Q u -> P u⟨↑⟩) : P (calls s⟨↑⟩ (map (ren_tm ↑) l)).
Proof. as_apply L. goal_is (Q (calls s l)). apply any. Qed.
Example pushed_in : Q (app (thunk s) t)[σ].
Proof. as_simpl. goal_is (Q (app (thunk (subst_tm σ s)) (subst_tm σ t))). apply any. Qed.
End Cases.
End Spines.

Module Erasures.
Import LambdaUnscoped.
Section Cases.
Variables (P Q : tm -> Prop) (s t : tm) (σ τ : nat -> tm) (ξ ζ : nat -> nat).
Hypothesis any : forall u, Q u.
Hypothesis weaken : forall u, P u -> P u⟨↑⟩.
Hypothesis rename : forall (ρ : nat -> nat) u, P u -> P u⟨ρ⟩.

Variables (mark strip erase : tm -> tm) (size : tm -> nat) (closed : tm -> bool).
Variables (env : Type) (compile : env -> tm -> tm) (fits : env -> (nat -> nat) -> env -> Prop).
Variables (depth : nat -> tm -> tm) (entry : list tm -> nat -> tm).
Hypothesis mark_subst : forall (ρ : nat -> tm) u, mark u[ρ] = (mark u)[ρ].
Hypothesis strip_ren : forall (ρ : nat -> nat) u, (strip u)⟨ρ⟩ = strip u⟨ρ⟩.
Hypothesis erase_subst : forall ρ u, erase u[ρ] = (erase u)[ρ >> erase].
Hypothesis erase_var : forall x, erase (var_tm x) = var_tm x.
Hypothesis size_ren : forall (ρ : nat -> nat) u, size u⟨ρ⟩ = size u.
Hypothesis closed_ren : forall (ρ : nat -> nat) u, closed u = closed u⟨ρ⟩.
Hypothesis compile_ren : forall e e' ρ u, fits e ρ e' -> compile e u⟨ρ⟩ = (compile e' u)⟨ρ⟩.
Hypothesis depth_shift : forall n u, depth (S n) u⟨↑⟩ = (depth n u)⟨↑⟩.
Hypothesis entry_ren : forall (ρ : nat -> nat) Γ x, entry (map (ren_tm ρ) Γ) x = (entry Γ x)⟨ρ⟩.
Local AsApply Register Equation mark_subst strip_ren erase_subst erase_var size_ren closed_ren
  compile_ren depth_shift entry_ren.

Example pulled_out : Q (mark (app s t)[σ]).
Proof. as_simpl. goal_is (Q (subst_tm σ (mark (app s t)))). apply any. Qed.
Example renamings_alone : (strip s⟨ξ⟩)[σ] = (strip s)[ξ >> σ].
Proof. as_reflexivity. Qed.
Example not_substitutions : strip s[σ] = (strip s)[σ] -> True.
Proof. intros _. assert_fails (assert (strip s[σ] = (strip s)[σ]) by as_reflexivity). exact I. Qed.
Example inverted : P (strip s[σ]) -> P (strip s[σ >> ren_tm ↑]).
Proof. intro H. as_apply weaken. exact H. Qed.
Example nested : P (app (strip (strip s)) t) -> P (app (strip (strip s⟨↑⟩)) t⟨↑⟩).
Proof. intro H. as_apply weaken. exact H. Qed.
Example pushed_as_stated : Q (strip s)⟨ξ⟩.
Proof. as_simpl. goal_is (Q (strip (ren_tm ξ s))). apply any. Qed.
Example changes_the_substitution : erase s[t..] = (erase s)[(erase t)..].
Proof. as_reflexivity. Qed.
Example and_so_for_renamings : P (erase s) -> P (erase s⟨↑⟩).
Proof. intro H. as_apply weaken. exact H. Qed.
Example under_a_lift : erase s[up_tm_tm σ] = (erase s)[up_tm_tm (σ >> erase)].
Proof. as_reflexivity. Qed.
Example invariants : size s⟨ξ⟩⟨↑⟩ = size s⟨ζ⟩ /\ closed (lam s)⟨ξ⟩ = closed (lam s).
Proof. split; as_reflexivity. Qed.
Example under_a_premise e e' : fits e (ξ >> ↑) e' -> P (compile e' s) -> P (compile e s⟨ξ⟩⟨↑⟩).
Proof. intros F H. as_apply rename. exact H. Qed.
Example with_a_premise e e' : fits e ξ e' -> P (compile e' s[σ]) -> P (compile e s[σ >> ren_tm ξ]).
Proof. intros F H. assert_fails (clear F; as_apply rename; exact H). as_apply rename. exact H. Qed.
Example twice n : depth (S (S n)) s⟨↑ >> ↑⟩ = (depth n s)⟨↑⟩⟨↑⟩.
Proof. as_reflexivity. Qed.
Example simplified_modulo n : depth (S (S n)) s⟨↑ >> ↑⟩ = (depth n s)⟨↑⟩⟨↑⟩.
Proof. as_simpl. reflexivity. Qed.
Example at_an_index Γ x : P (entry Γ x) -> P (entry (map (ren_tm ↑) Γ) x).
Proof. intro H. as_apply weaken. exact H. Qed.
Example in_a_context Γ : map strip (map (ren_tm ↑) Γ) = map (ren_tm ↑) (map strip Γ).
Proof. as_reflexivity. Qed.
Example loses_nothing (L : forall u, P u -> P (strip u)) : P s⟨↑⟩ -> P (strip s⟨↑⟩).
Proof. intro H. as_apply L. exact H. Qed.
End Cases.

Section Circular.
Variables (pair : tm -> tm -> tm) (s t : tm).
Hypothesis swap : forall a b, pair a b = pair b a.
Local AsApply Register Equation swap.
Example commutativity : pair s⟨↑⟩[t..] t = pair t s.
Proof. as_reflexivity. Qed.
Example simplification_ends (P : tm -> Prop) : P (pair s t) -> P (pair s[var_tm] t).
Proof. intro H. as_simpl. exact H. Qed.
End Circular.
End Erasures.

Module Scoped.
Import LambdaScoped.
Section Cases.
Variables (mark strip : forall n, tm n -> tm n) (P : forall n, tm n -> Prop).
Hypothesis mark_subst : forall m n (σ : fin m -> tm n) u, (mark m u)[σ] = mark n u[σ].
Hypothesis strip_ren : forall m n (ξ : fin m -> fin n) u, strip n u⟨ξ⟩ = (strip m u)⟨ξ⟩.
Local AsApply Register Equation mark_subst strip_ren.

Example inverted m n (s : tm m) (σ : fin m -> tm n) (L : forall k u, P k u -> P (S k) u⟨↑⟩) :
  P n (mark _ (strip _ s[σ])) -> P (S n) (mark _ (strip _ s[σ >> ren_tm ↑])).
Proof. intro H. as_apply L. exact H. Qed.
End Cases.
End Scoped.
