(** Typing in System F is preserved by substitution of types. *)
From Demo Require Import Syntax.

Inductive has {n k} (Γ : fin k -> ty n) : tm n k -> ty n -> Prop :=
| has_var x : has Γ (var_tm x) (Γ x)
| has_app s t A B : has Γ s (arr A B) -> has Γ t A -> has Γ (app s t) B
| has_abs s A B : has (A .: Γ) s B -> has Γ (abs A s) (arr A B)
| has_tapp s A B : has Γ s (all B) -> has Γ (tapp s A) B[A..]
| has_tabs s A : has (Γ >> ren_ty ↑) s A -> has Γ (tabs s) (all A).

Ltac say_goal := match goal with |- ?G => idtac "The goal is" G end.

Lemma has_subst m k Γ (s : tm m k) A : has Γ s A ->
  forall n (σ : fin m -> ty n) Δ, (forall x, Δ x = (Γ x)[σ]) -> has Δ s[σ; var_tm] A[σ].
Proof.
  induction 1 as [| ? ? ? ? ? ? ? _ IHs _ IHt | ? ? ? ? ? ? _ IH | ? ? ? ? ? ? _ IH | ? ? ? ? ? _ IH];
    intros n' σ Δ same.
  - rewrite <- same. apply has_var.
  - as_apply has_app; [apply IHs | apply IHt]; exact same.
  - as_apply has_abs. as_apply IH. intros [x|]; [as_apply same | as_reflexivity].
  - say_goal.
    tryif eapply has_tapp then fail else idtac "eapply has_tapp fails. as_apply has_tapp finds:".
    as_instances has_tapp.
    as_apply has_tapp. as_apply IH. exact same.
  - as_apply has_tabs. as_apply IH. intro x. unfold funcomp. rewrite same. as_reflexivity.
Qed.

Goal True. idtac "The lemma has_subst is proved. Its axioms:". Abort.
Print Assumptions has_subst.
