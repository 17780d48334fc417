(** Judgements about System F, whose rules the benchmarks apply. *)
Require Export Syntax.

Inductive step {m n} : tm m n -> tm m n -> Prop :=
| beta A s t : step (app (lam A s) t) (subst_tm var_ty (t .: var_tm) s)
| type_beta s A : step (tapp (tlam s) A) (subst_tm (A .: var_ty) var_tm s).

Inductive has {m n} : tm m n -> ty m -> Prop :=
| type_application s A B : has s (all B) -> has (tapp s A) (subst_ty (A .: var_ty) B).

Inductive good : forall {m}, ty m -> Prop :=
| rename m n (ξ : fin m -> fin n) A : good A -> good (ren_ty ξ A)
| instantiate m n (σ : fin m -> ty n) A : good A -> good (subst_ty σ A).
