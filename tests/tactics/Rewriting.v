(** [as_rewrite] with pointwise equations, with relations, and inside compositions. *)
From Coq Require Import Setoid Morphisms.
From Tests Require LambdaUnscoped Derived.

Ltac goal_is T := match goal with |- ?G => constr_eq G T end.

Module Generated.
Import LambdaUnscoped.
Section Cases.
Variables (P Q : tm -> Prop) (s t : tm) (σ τ ρ : nat -> tm) (ξ ζ θ : nat -> nat).

Example pointwise (E : forall x, σ x = τ x) : P s[up_tm_tm τ] -> P s[up_tm_tm σ].
Proof. intro H. as_rewrite E. exact H. Qed.
Example pointwise_backward_in (E : pointwise_relation _ eq σ τ) : P s[τ] -> P s[σ].
Proof. intro H. as_rewrite <- E in H. exact H. Qed.
Example with_a_premise (E : Q t -> forall x, σ x = τ x) : Q t -> P s[τ] -> P s[σ].
Proof. intros K H. as_rewrite E by exact K. exact H. Qed.
Example inside_a_chain (E : forall x, (ξ >> ζ) x = θ x) : P s⟨↑⟩⟨θ⟩[σ] -> P s⟨↑⟩⟨ξ⟩[ζ >> σ].
Proof. intro H. as_rewrite E. as_exact H. Qed.
Example under_a_lift (E : forall x, (σ x)[τ] = ρ x) : P s[up_tm_tm ρ] -> P s[up_tm_tm σ][up_tm_tm τ].
Proof. intro H. as_rewrite E. as_exact H. Qed.

Example equivalence (E : forall u : tm, P u⟨↑⟩ <-> Q u) : ~ Q s[σ] -> ~ P s[σ >> ren_tm ↑].
Proof. intro H. as_rewrite E. exact H. Qed.
Example equivalence_in (E : forall u : tm, Q t -> Q u <-> P u⟨↑⟩) : Q t -> P s[σ >> ren_tm ↑] /\ True -> Q s[σ].
Proof. intros K H. as_rewrite <- E in H. apply H. exact K. Qed.
Example own_relation (R : relation tm) (equivalence : Equivalence R) (respects : Proper (R ==> iff) P)
  (beta : forall a b, R (app (lam a) b) a[b..]) : P s[t..][σ] -> P (app (lam s) t)[σ].
Proof. intro H. as_rewrite beta. as_exact H. Qed.

Example real_occurrence_first (cost : tm -> nat) (E : forall u : tm, cost u⟨↑⟩ = cost u) :
  exists c, cost c + cost s[σ >> ren_tm ↑] = cost (lam s) + cost s[σ].
Proof. eexists. as_rewrite E. reflexivity. Qed.
Example rounds_invent_nothing (cost : tm -> nat) (E : forall u : tm, cost u[t..] = cost u) :
  cost s[t..][t..] = cost s.
Proof. as_rewrite !E. reflexivity. Qed.
End Cases.
Print Assumptions under_a_lift.
End Generated.

Module Autosubst1.
Import Derived.
Section Cases.
Context {types : SubstLemmas type}.
Variables (A : type) (σ τ ρ : var -> type).
Example start_of_a_chain (E : σ >> τ = ρ) : A.[σ].[τ].[ren (+1)] = A.[ρ].[ren (+1)].
Proof. as_rewrite E. as_reflexivity. Qed.
Example in_a_binder (E : σ >> τ = ρ) : (All A).[σ].[τ] = (All A).[ρ].
Proof. as_rewrite E. as_reflexivity. Qed.
End Cases.
End Autosubst1.
