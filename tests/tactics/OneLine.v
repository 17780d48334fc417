(** Rules stated directly. Each lemma takes one induction and one line. *)
From Tests Require LambdaScoped SystemfScoped.

Module Reduction.
Import LambdaScoped.

Inductive step {n} : tm n -> tm n -> Prop :=
| step_beta s t : step (app (lam s) t) s[t..]
| step_left s s' t : step s s' -> step (app s t) (app s' t)
| step_right s t t' : step t t' -> step (app s t) (app s t')
| step_lam s s' : step s s' -> step (lam s) (lam s').

Lemma step_subst m (s t : tm m) : step s t -> forall n (σ : fin m -> tm n), step s[σ] t[σ].
Proof. induction 1; intros; as_constructor; as_auto. Qed.

Inductive par {n} : tm n -> tm n -> Prop :=
| par_var x : par (var_tm x) (var_tm x)
| par_beta s s' t t' : par s s' -> par t t' -> par (app (lam s) t) s'[t'..]
| par_app s s' t t' : par s s' -> par t t' -> par (app s t) (app s' t')
| par_lam s s' : par s s' -> par (lam s) (lam s').

Lemma par_refl n (s : tm n) : par s s.
Proof. induction s; as_auto. Qed.

Lemma par_subst m (s t : tm m) : par s t -> forall n (σ : fin m -> tm n), par s[σ] t[σ].
Proof. induction 1; intros; solve [as_auto using par_refl]. Qed.
End Reduction.

Module Typing.
Import SystemfScoped.

Inductive has {n k} (Γ : fin k -> ty n) : tm n k -> ty n -> Prop :=
| has_var x : has Γ (var_tm x) (Γ x)
| has_app s t A B : has Γ s (arr A B) -> has Γ t A -> has Γ (app s t) B
| has_abs s A B : has (A .: Γ) s B -> has Γ (abs (Some A) s) (arr A B)
| has_tapp s A B : has Γ s (all B) -> has Γ (tapp s A) B[A..]
| has_tabs s A : has (Γ >> ren_ty ↑) s A -> has Γ (tabs s) (all A).

Definition renames {m j n k} (ξ : fin m -> fin n) (ζ : fin j -> fin k) Γ (Δ : fin k -> ty n) :=
  forall x, Δ (ζ x) = ren_ty ξ (Γ x).

Lemma renames_tm m j n k (ξ : fin m -> fin n) (ζ : fin j -> fin k) Γ Δ A :
  renames ξ ζ Γ Δ -> renames ξ (upRen_tm_tm ζ) (A .: Γ) (A⟨ξ⟩ .: Δ).
Proof. intros H [x|]; [apply H | reflexivity]. Qed.

Lemma renames_ty m j n k (ξ : fin m -> fin n) (ζ : fin j -> fin k) Γ Δ :
  renames ξ ζ Γ Δ -> renames (upRen_ty_ty ξ) ζ (Γ >> ren_ty ↑) (Δ >> ren_ty ↑).
Proof. intros H x. unfold funcomp. rewrite H. as_reflexivity. Qed.

Lemma has_ren m j Γ (s : tm m j) A : has Γ s A ->
  forall n k (ξ : fin m -> fin n) (ζ : fin j -> fin k) Δ, renames ξ ζ Γ Δ -> has Δ s⟨ξ;ζ⟩ A⟨ξ⟩.
Proof.
  induction 1; intros * E; try as_rewrite <- E; solve [as_auto using renames_tm, renames_ty].
Qed.
End Typing.

Print Assumptions Reduction.step_subst.
Print Assumptions Reduction.par_subst.
Print Assumptions Typing.has_ren.
