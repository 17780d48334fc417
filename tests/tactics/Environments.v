(** The laws of [.:] and [>>] hold whatever the entries are. *)
From Coq Require Import Morphisms.
From Tests Require LambdaUnscoped LambdaScoped Derived.

Module Unscoped.
Import LambdaUnscoped.
Section Cases.
Variables (ξ ζ : nat -> nat) (ρ : nat -> tm -> Prop) (P Q : tm -> Prop) (s t : tm) (x : nat).
Variables (V : (nat -> tm -> Prop) -> Prop) (E : tm -> (nat -> tm -> Prop) -> tm -> Prop).
Context (V_respects : Proper (pointwise_relation _ eq ==> iff) V).
Context (E_respects : Proper (eq ==> pointwise_relation _ eq ==> eq ==> iff) E).

Example lifted : V (P .: ξ >> ρ) -> V (up_ren ξ >> (P .: ρ)).
Proof. intro H. as_exact H. Qed.

Example beside_terms : E s (P .: ξ >> ρ) t -> E s⟨↑⟩[t..] (up_ren ξ >> (P .: ρ)) t.
Proof. intro H. as_assumption. Qed.

Example other_entry : V (Q .: ξ >> ρ) -> V (up_ren ξ >> (P .: ρ)).
Proof. intro H. assert_fails (as_exact H). Abort.

Example unknown_environment (L : forall P ρ, V ρ -> V (P .: ρ)) : V (ξ >> ρ) -> V (up_ren ξ >> (P .: ρ)).
Proof. intro H. as_apply L. exact H. Qed.

Example induction_hypothesis (IH : forall ξ ρ, E s (ξ >> ρ) t -> E s⟨ξ⟩ ρ t) : E s ρ t -> E s⟨↑⟩ (P .: ρ) t.
Proof. intro H. as_apply IH. as_exact H. Qed.

Example forward (IH : forall ξ ρ, E s (ξ >> ρ) t -> E s⟨ξ⟩ ρ t) : E s (P .: ξ >> ρ) t -> E s⟨up_ren ξ⟩ (P .: ρ) t.
Proof. intro H. as_apply (IH (up_ren ξ)) in H. exact H. Qed.

Example entries : (up_ren ξ >> (P .: ρ)) x = (P .: ξ >> ρ) x.
Proof. as_reflexivity. Qed.

Example applied_entry : (P .: ξ >> ρ) x t -> (up_ren ξ >> (P .: ρ)) x t[var_tm].
Proof. intro H. as_exact H. Qed.

Example entry_with_a_term (R : tm -> tm -> Prop) : V (R s .: ρ) -> V (R s[var_tm] .: ρ).
Proof. intro H. as_exact H. Qed.

Example propositions (p : nat -> Prop) : (True .: ξ >> p) x -> (up_ren ξ >> (True .: p)) x.
Proof. intro H. as_exact H. Qed.

Example types (W : (nat -> Set) -> Prop) (respects : Proper (pointwise_relation _ eq ==> iff) W) (Δ : nat -> Set) :
  W (bool .: ξ >> Δ) -> W (up_ren ξ >> (bool .: Δ)).
Proof. intro H. as_exact H. Qed.

Example functions (f : tm -> tm) (δ : nat -> tm -> tm) : (up_ren ξ >> (f .: δ)) x t = (f .: ξ >> δ) x t.
Proof. as_reflexivity. Qed.

Example simplifies : V (up_ren ξ >> (up_ren ζ >> (P .: ρ))) -> (↑ >> (P .: ρ)) x t[var_tm] -> (P .: ρ) 0 t -> True.
Proof.
  intros A B C. as_simpl in *.
  lazymatch type of A with V (P .: ξ >> (ζ >> ρ)) => idtac end.
  lazymatch type of B with ρ x t => idtac end.
  lazymatch type of C with P t => exact I end.
Qed.

(** Logical relations usually respect equivalent predicates. *)
Example equivalent_entries (W : tm -> (nat -> tm -> Prop) -> tm -> Prop)
  (respects : forall A, Proper (pointwise_relation _ (pointwise_relation _ iff) ==> eq ==> iff) (W A)) :
  W s (P .: ξ >> ρ) t -> W s (up_ren ξ >> (P .: ρ)) t.
Proof. intro H. as_exact H. Qed.
End Cases.
End Unscoped.

Module Scoped.
Import LambdaScoped.
Example lifted m n (ξ : fin m -> fin n) (ρ : fin n -> tm 0 -> Prop) P (V : (fin (S m) -> tm 0 -> Prop) -> Prop) :
  Proper (pointwise_relation _ eq ==> iff) V -> V (P .: ξ >> ρ) -> V (up_ren ξ >> (P .: ρ)).
Proof. intros respects H. as_exact H. Qed.
End Scoped.

Module Autosubst1.
Import Derived.
Example lifted ξ (ρ : var -> type -> Prop) P (V : (var -> type -> Prop) -> Prop) :
  (forall ρ, V (P .: ρ)) -> V (upren ξ >>> (P .: ρ)).
Proof. intro L. as_apply L. Qed.
End Autosubst1.
