(** A substitution moves into the branches of a case analysis on data. *)
From Tests Require LambdaUnscoped LambdaScoped.

Module Unscoped.
Import LambdaUnscoped.
Inductive pick : tm -> tm -> Prop := pick_side (b : bool) s t : pick (app s t) (if b then s else t).

Section Cases.
Variables (P : tm -> Prop) (b c : bool) (o : option tm) (l : list nat) (n : nat) (s t : tm) (σ τ : nat -> tm).
Hypothesis weaken : forall u, P u -> P u⟨↑⟩.

Example into_an_if : pick (app s t)[σ] (if b then s else t)[σ].
Proof. as_apply pick_side. Qed.

Example out_of_an_if : P (if b then s else lam (var_tm 1)) -> P (if b then s⟨↑⟩ else lam (var_tm 2)).
Proof. intro H. as_apply weaken. exact H. Qed.

Example nested : (if b then s else lam (if c then t else s))[σ] = if b then s[σ] else lam (if c then t[up_tm_tm σ] else s[up_tm_tm σ]).
Proof. as_reflexivity. Qed.

Example the_condition_stays : True.
Proof. assert_fails (assert ((if b then s else t)[σ] = if c then s[σ] else t[σ]) by as_reflexivity). exact I. Qed.

Example pattern_variables :
  (match o with Some u => app u⟨↑⟩ s | None => t end)[t..] = match o with Some u => app u s[t..] | None => t[t..] end.
Proof. as_reflexivity. Qed.

Example pattern_variables_in_a_solution :
  P (match l with cons x _ => app (var_tm x) s | nil => t end) ->
  P (match l with cons x _ => app (var_tm (S x)) s⟨↑⟩ | nil => t⟨↑⟩ end).
Proof. intro H. as_apply weaken. exact H. Qed.

Example the_scrutinee_stays : True.
Proof.
  assert_fails (assert ((match o with Some u => u | None => t end)[σ]
    = match option_map (subst_tm σ) o with Some u => u[σ] | None => t[σ] end) by as_reflexivity).
  exact I.
Qed.

Example on_a_number : (match n with 0 => s | S k => app (var_tm k) t end)[σ] = match n with 0 => s[σ] | S k => app (σ k) t[σ] end.
Proof. as_reflexivity. Qed.

Example as_simpl_leaves_it : P (if b then s[σ] else t)[τ] -> P (if b then s[σ] else t)[τ][var_tm].
Proof. intro H. as_simpl. lazymatch goal with |- P (subst_tm τ (if b then s[σ] else t)) => exact H end. Qed.
End Cases.
End Unscoped.

Module Scoped.
Import LambdaScoped.
Example out_of_an_if (P : forall n, tm n -> Prop) (weaken : forall n u, P n u -> P (S n) u⟨↑⟩) (b : bool) n (s t : tm n) :
  P n (if b then s else t) -> P (S n) (if b then s⟨↑⟩ else t⟨↑⟩).
Proof. intro H. as_apply weaken. exact H. Qed.
End Scoped.
