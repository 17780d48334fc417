(** What [make demo] shows: one case of a substitution lemma for System F, and then the whole lemma. *)
From Demo Require Import Syntax.

Local Notation "⇑ σ" := (up_ty_ty σ) (at level 1, format "⇑ σ", only printing).

Inductive has (Γ : nat -> ty) : tm -> ty -> Prop :=
| has_var x : has Γ (var_tm x) (Γ x)
| has_app s t A B : has Γ s (arr A B) -> has Γ t A -> has Γ (app s t) B
| has_abs s A B : has (A .: Γ) s B -> has Γ (abs A s) (arr A B)
| has_tapp s A B : has Γ s (all B) -> has Γ (tapp s A) B[A..]
| has_tabs s A : has (Γ >> ren_ty ↑) s A -> has Γ (tabs s) (all A).

Ltac say judgement := lazymatch judgement with has ?Γ ?s ?A => idtac " " Γ "⊢" s ":" A end.

Lemma type_application Δ (f : tm) (T U : ty) (σ : nat -> ty) :
  has Δ f (all U)[σ] -> has Δ (tapp f T[σ]) U[T..][σ].
Proof.
  intro H.
  idtac " ".
  idtac "This is System F with de Bruijn indices. Its rule for type application, has_tapp, is:".
  idtac "  if Γ ⊢ s : all B, then Γ ⊢ tapp s A : B[A..]".
  idtac "B[A..] is B with A for its variable 0, and B[σ] is B under the substitution σ.".
  idtac " ".
  idtac "We know".
  let known := type of H in say known.
  idtac "and the goal is".
  match goal with |- ?goal => say goal end.
  idtac " ".
  assert_fails (eapply has_tapp).
  idtac "eapply has_tapp fails, because the type in the goal does not have the form B[A..].".
  idtac " ".
  match goal with |- has _ (tapp _ ?A) ?C =>
    as_apply has_tapp;
    match goal with |- has _ _ (all ?B) =>
      idtac "as_apply has_tapp succeeds. It takes";
      idtac "  A :=" A;
      idtac "  B :=" B " (⇑σ is σ moved under one binder)";
      let instance := constr:(B[A..]) in idtac "and proves that" instance "equals" C
    end
  end.
  idtac " ".
  idtac "It leaves the premise".
  match goal with |- ?goal => say goal end.
  idtac "which is what we know, with σ moved under the binder of all.".
  exact H.
Qed.

Lemma has_subst Γ s A : has Γ s A ->
  forall (σ : nat -> ty) Δ, (forall x, Δ x = (Γ x)[σ]) -> has Δ s[σ; var_tm] A[σ].
Proof.
  induction 1 as [| ? ? ? ? ? _ IHs _ IHt | ? ? ? ? _ IH | ? ? ? ? _ IH | ? ? ? _ IH]; intros σ Δ same.
  - rewrite <- same. apply has_var.
  - as_apply has_app; [apply IHs | apply IHt]; exact same.
  - as_apply has_abs. as_apply IH. intros [|x]; [as_reflexivity | as_apply same].
  - as_apply has_tapp. as_apply IH. exact same.
  - as_apply has_tabs. as_apply IH. intro x. unfold funcomp. rewrite same. as_reflexivity.
Qed.

Goal True.
  idtac " ".
  idtac "examples/demo/Demo.v goes on to prove that typing is preserved by substitution of types.".
  idtac "Print Assumptions shows that the proof needs no axiom:".
Abort.
Print Assumptions has_subst.
