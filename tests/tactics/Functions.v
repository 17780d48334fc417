(** Arguments that are equal only pointwise, and arguments that others depend on. *)
From Coq Require CMorphisms.
From Coq Require Import Morphisms FunctionalExtensionality.
From Tests Require Import LambdaUnscoped.

Definition has (Γ : nat -> tm) (s : tm) := Γ 0 = s.
Inductive Has (Γ : nat -> tm) : tm -> Prop := Has_var i : Has Γ (Γ i).

Lemma weak Γ A : Has ((A .: Γ) >> ren_tm ↑) A⟨↑⟩.
Proof. exact (Has_var _ 0). Qed.

Example no_axiom_by_default Γ (A : tm) : Has (A⟨↑⟩ .: Γ >> ren_tm ↑) A⟨↑⟩.
Proof. Fail as_apply weak. exact (Has_var _ 0). Qed.

Section Asked.
Local Set AsApply Extensionality.
Example on_request Γ (A : tm) : Has (A⟨↑⟩ .: Γ >> ren_tm ↑) A⟨↑⟩.
Proof. as_apply weak. Qed.
End Asked.
Print Assumptions on_request.

#[local] Instance Has_proper : Proper (pointwise_relation _ eq ==> eq ==> Basics.impl) Has.
Proof. intros Γ Δ same s _ <- [i]. rewrite same. constructor. Qed.

Example by_an_instance Γ (A : tm) σ : Has (A[σ]⟨↑⟩ .: Γ >> ren_tm ↑) A[σ >> ren_tm ↑].
Proof. as_apply weak. Qed.
Print Assumptions by_an_instance.

Example instance_for_iff_and_two_contexts (W : (nat -> tm) -> (nat -> tm) -> Prop) (σ τ : nat -> tm)
  (respects : Proper (pointwise_relation _ eq ==> pointwise_relation _ eq ==> iff) W) :
  W σ τ -> W (σ >> subst_tm var_tm) τ /\ W σ (τ >> subst_tm var_tm).
Proof. intro H. split; as_exact H. Qed.

Example instance_in_type (W : (nat -> tm) -> Type) (σ : nat -> tm)
  (respects : CMorphisms.Proper
     (CMorphisms.respectful (CMorphisms.pointwise_relation _ eq) CRelationClasses.arrow) W) :
  W σ -> W (σ >> subst_tm var_tm).
Proof. intro H. as_exact H. Qed.

Section Dependent.
Variables (wf : tm -> Prop) (P Q : forall s, wf s -> Prop) (s : tm) (σ : nat -> tm).

Example transported (L : forall u (w : wf u⟨↑⟩), P u⟨↑⟩ w) w : P s[σ >> ren_tm ↑] w.
Proof. as_apply L. Qed.

Example premise_depends_on_it (L : forall u (w : wf u⟨↑⟩), Q _ w -> P u⟨↑⟩ w) w :
  (forall u w, Q u w) -> P s[σ >> ren_tm ↑] w.
Proof. intro H. as_apply L. apply H. Qed.

Example in_a_hypothesis (L : forall u (w : wf u⟨↑⟩), P u⟨↑⟩ w -> wf u) w :
  P s[σ >> ren_tm ↑] w -> wf s[σ].
Proof. intro H. as_apply L in H. exact H. Qed.

Example two_dependent_arguments (W : forall u (w : wf u), P u w -> Prop)
  (L : forall u w (p : P u⟨↑⟩ w), W _ w p) w p : W s[σ >> ren_tm ↑] w p.
Proof. as_apply L. Qed.

Example proof_follows_its_term (all : forall u, wf u) (L : forall u, P u⟨↑⟩ (all u⟨↑⟩)) :
  P s[σ >> ren_tm ↑] (all _).
Proof. as_apply L. Qed.
End Dependent.
Print Assumptions premise_depends_on_it.
