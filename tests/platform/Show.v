(* as_show names the variables of terms, rules and goals. *)
From Tests Require LambdaUnscoped LambdaScoped ValuesUnscoped LetrecScoped.
From Coq Require Import List.

Module Terms.
  Import LambdaUnscoped.
  Parameters (f a b B : tm) (σ : nat -> tm) (ξ : nat -> nat) (i : nat) (erase : nat -> tm -> tm).
  AsApply Show (lam (app f⟨↑⟩ (var_tm 0))).
  AsApply Show (lam (app f (var_tm 0))).
  AsApply Show B[a..].
  AsApply Show B[b .: a..].
  AsApply Show (lam (lam (app b (app b⟨↑⟩ (app b⟨up_ren ↑⟩ b⟨0 .: (0 .: ↑ >> ↑)⟩))))).
  AsApply Show (lam (app (var_tm 1) (app (var_tm i) (var_tm (S i))))).
  AsApply Show (app (lam b)[σ] (lam b[σ])).
  AsApply Show (app (lam b)⟨ξ⟩ (lam b⟨ξ⟩)).
  AsApply Show (app f⟨↑⟩ (app f⟨ξ >> ↑⟩ (app (σ 2) (lam (σ i)⟨↑⟩)))).
  AsApply Show B[a..][σ].
  AsApply Show (lam (erase 2 (lam b))).
End Terms.

Module Rules.
  Import LambdaUnscoped.
  Reserved Notation "Γ ⊢ s ∈ A" (at level 70).
  Inductive has (Γ : list tm) : tm -> tm -> Prop :=
  | has_lam A b B : A :: Γ ⊢ b ∈ B -> Γ ⊢ lam b ∈ app A (lam B)
  | has_app f a A B : Γ ⊢ f ∈ app A (lam B) -> Γ ⊢ a ∈ A -> Γ ⊢ app f a ∈ B[a..]
  where "Γ ⊢ s ∈ A" := (has Γ s A).
  AsApply Show has.

  Goal forall Γ (s A B C x : tm), Γ ⊢ lam x ∈ A -> exists s : tm, C :: B :: Γ ⊢ s⟨↑⟩ ∈ A⟨↑ >> ↑⟩.
  Proof.
    as_show. intros Γ s A B C x H. as_show H. as_show has_app. as_show (has_app Γ s). as_show.
    eexists. as_show. as_show (match A with lam b => b[s..] | _ => A end = let u := lam s in u⟨↑⟩).
  Abort.

  (* A list that no rule extends under a binder is no context. *)
  Inductive all_closed : list tm -> tm -> Prop := closed_cons s l t : all_closed (s :: l) t -> all_closed l t.
  AsApply Show (forall s l, all_closed (lam s :: l) s⟨↑⟩).
End Rules.

Module Scoped.
  Import LambdaScoped.
  Inductive has {n} (Γ : fin n -> tm n) : tm n -> tm n -> Prop :=
  | has_lam A b B : has ((A .: Γ) >> ⟨↑⟩) b B -> has Γ (lam b) (app A (lam B))
  | has_var x : has Γ (var_tm x) (Γ x).
  AsApply Show @has.
  AsApply Show (forall n (f : tm n), lam (app f⟨↑⟩ (var_tm var_zero)) = f).
End Scoped.

Module Sorts.
  Import ValuesUnscoped.
  Parameters (T : ty) (s : tm) (v : vl) (σ : nat -> ty) (τ : nat -> vl).
  AsApply Show (tlam (ret (lam (var_ty 0) (app s s⟨↑; id⟩)))).
  AsApply Show (open v s).
  AsApply Show s[T..; v..].
  AsApply Show (lam T s)[σ; τ].
  AsApply Show s⟨↑; id⟩.
End Sorts.

Module Variadic.
  Import LetrecScoped.
  Parameters (n p : nat) (t : tm n) (b : tm (p + n)) (ts : fin p -> tm n) (j : fin p).
  AsApply Show (letrec p (fun i => var_tm (zero_p p i)) b).
  AsApply Show (letrec p (ts >> ⟨shift_p p⟩) (record ((1, t⟨shift_p p⟩) :: (2, var_tm (zero_p p j)) :: nil) nil)).
  AsApply Show b[scons_p p ts var_tm].
  AsApply Show (fun_ p (var_tm (shift_p p var_zero)) : tm n).
End Variadic.

Module SimpleTypes.
  Import LambdaUnscoped.
  Inductive ty := base | arrow (A B : ty).
  Inductive listed (Γ : list ty) : tm -> ty -> Prop :=
    listed_lam A B b : listed (A :: Γ) b B -> listed Γ (lam b) (arrow A B).
  Inductive mapped (Γ : nat -> ty) : tm -> ty -> Prop :=
    mapped_lam A B b : mapped (A .: Γ) b B -> mapped Γ (lam b) (arrow A B).
  AsApply Show listed.
  AsApply Show mapped.
End SimpleTypes.
