(** The examples of the page docs/search.md of this release. *)

Require Import Dependent.

Inductive lookup : list tm -> nat -> tm -> Prop :=
| here Γ A : lookup (cons A Γ) 0 A⟨↑⟩
| there Γ x A B : lookup Γ x A -> lookup (cons B Γ) (S x) A⟨↑⟩.

Inductive has : list tm -> tm -> tm -> Prop :=
| t_var Γ x A : lookup Γ x A -> has Γ (var_tm x) A
| t_lam Γ A B t : has Γ A univ -> has (cons A Γ) t B -> has Γ (lam t) (pi A B)
| t_app Γ A B f a : has Γ f (pi A B) -> has Γ a A -> has Γ (app f a) B[a..].

Definition renames Δ ξ Γ := forall x A, lookup Γ x A -> lookup Δ (ξ x) A⟨ξ⟩.

Lemma renames_up Δ ξ Γ A : renames Δ ξ Γ -> renames (cons A⟨ξ⟩ Δ) (up_ren ξ) (cons A Γ).
Proof. intros H x B Hx. as_inversion Hx; as_auto. Qed.

Lemma has_ren Γ t A : has Γ t A -> forall Δ ξ, renames Δ ξ Γ -> has Δ t⟨ξ⟩ A⟨ξ⟩.
Proof. induction 1; as_auto using renames_up. Qed.

Goal forall Γ t A, has Γ t A -> forall Δ ξ, renames Δ ξ Γ -> has Δ t⟨ξ⟩ A⟨ξ⟩.
Proof. induction 1; intros; as_info_auto using renames_up. Qed.

Goal forall Γ t A, has Γ t A -> forall Δ ξ, renames Δ ξ Γ -> has Δ t⟨ξ⟩ A⟨ξ⟩.
Proof. induction 1; intros; as_info_auto. Abort.
