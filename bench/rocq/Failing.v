(** Searches that fail, as they do while a proof is being written. *)
Require Import Dependent.

Inductive step : tm -> tm -> Prop :=
| s_beta b a : step (app (lam b) a) b[a..]
| s_fun f g a : step f g -> step (app f a) (app g a)
| s_arg f a b : step a b -> step (app f a) (app f b)
| s_lam b c : step b c -> step (lam b) (lam c)
| s_dom A A' B : step A A' -> step (pi A B) (pi A' B).

Inductive conv : tm -> tm -> Prop :=
| c_step a b : step a b -> conv a b
| c_refl a : conv a a
| c_sym a b : conv a b -> conv b a
| c_trans a b c : conv a b -> conv b c -> conv a c.

Inductive lookup : list tm -> nat -> tm -> Prop :=
| here Γ A : lookup (cons A Γ) 0 A⟨↑⟩
| there Γ x A B : lookup Γ x A -> lookup (cons B Γ) (S x) A⟨↑⟩.

Inductive has : list tm -> tm -> tm -> Prop :=
| t_var Γ x A : lookup Γ x A -> has Γ (var_tm x) A
| t_pi Γ A B : has Γ A univ -> has (cons A Γ) B univ -> has Γ (pi A B) univ
| t_lam Γ A B b : has Γ A univ -> has (cons A Γ) b B -> has Γ (lam b) (pi A B)
| t_app Γ A B f a : has Γ f (pi A B) -> has Γ a A -> has Γ (app f a) B[a..]
| t_conv Γ t A B : has Γ t A -> has Γ B univ -> conv A B -> has Γ t B.

(** Only the goals that are left are timed. *)
Ltac give_up := first [solve [as_auto] | time (try solve [as_auto])].

Goal forall Γ t A, has Γ t A -> forall Δ σ, (forall x B, lookup Γ x B -> has Δ (σ x) B[σ]) -> has Δ t[σ] A[σ].
Proof. induction 1; give_up. Abort.

Goal forall Γ t A, has Γ t A -> forall u, step t u -> has Γ u A.
Proof. induction 1; intros u S; as_inversion S; give_up. Abort.

Goal forall Γ t A, has Γ t A -> has Γ A univ.
Proof. induction 1; give_up. Abort.

Goal forall a b (σ : nat -> tm), conv a[σ] b[σ] -> conv a b.
Proof. give_up. Abort.
