(** Calls that reach most of the engine, the commonest first. The engine replays them to warm up,
    and the classes that they load go into its archive. *)
From AsApply Require Import AsApply.
Require Syntax Plain.

Module Scoped.
Import Syntax.

Inductive step {m n} : tm m n -> tm m n -> Prop :=
| beta A s t : step (app (lam A s) t) s[var_ty; t..]
| fields p s (ρ : fin p -> tm m n) : step (letn p s) s[var_ty; scons_p p ρ var_tm].

Inductive has {m n} (Γ : fin n -> ty m) : tm m n -> ty m -> Prop :=
| has_var x : has Γ (var_tm x) (Γ x)
| has_tapp s A B : has Γ s (all B) -> has Γ (tapp s A) B[A..].

Section Calls.
Context m n j k (σ : fin m -> ty j) (τ : fin n -> tm j k) (P : forall k, ty k -> Prop).

Goal forall A s t, step (app (lam A s) t)[σ; τ] s[var_ty; t..][σ; τ].
Proof. intros. assert_succeeds as_apply @beta. as_simpl. as_constructor. Qed.

Goal forall Γ (s : tm j k) A B, has Γ s (all B)[σ] -> has Γ (tapp s A[σ]) B[A..][σ].
Proof. intros Γ s A B H. as_apply has_tapp. as_assumption. Qed.

Goal forall B, (forall C, P j C -> P (S j) C⟨↑⟩) -> (forall ρ (C : ty m), P m C -> P j C[ρ]) -> P m (all B) ->
  P (S j) (all B)[σ >> ren_ty ↑].
Proof.
  intros B weaken instantiate H. assert_fails as_apply instantiate. assert_fails as_reflexivity.
  as_apply (instantiate σ) in H as H'. as_apply weaken, instantiate. as_simpl in *. as_assumption.
Qed.

Goal forall p s (ρ : fin p -> tm m n), step (letn p s)[σ; τ] s[var_ty; scons_p p ρ var_tm][σ; τ].
Proof. intros. as_apply @fields. Qed.

Goal forall l t, (record l)⟨id; ↑⟩[σ; t .: τ] = (record l : tm m n)[σ; τ].
Proof. intros. as_reflexivity. Qed.
End Calls.
End Scoped.

Module Unscoped.
Import Plain.

Inductive step : tm -> tm -> Prop :=
| beta s t : step (app (lam s) t) s[t..]
| under s t : step s t -> step (lam s) (lam t).

Lemma instantiate s t : step s t -> forall σ, step s[σ] t[σ].
Proof. induction 1; intros; as_auto. Qed.

Goal forall (s t : tm) (ξ : nat -> nat), step s t -> step s⟨ξ⟩⟨↑⟩ t⟨ξ >> ↑⟩.
Proof. intros s t ξ H. as_apply instantiate. exact H. Qed.

Goal forall (f : tm -> tm) (s t : tm), (forall u, f u⟨↑⟩ = u) -> f s[t .: var_tm >> ren_tm ↑]⟨↑⟩ = s[t .: ↑ >> var_tm].
Proof. intros f s t E. as_rewrite E. as_reflexivity. Qed.

Goal forall (s t : tm) (ξ : nat -> nat), s⟨ξ⟩ = lam t -> exists u, s = lam u.
Proof. intros s t ξ E. as_inversion E. eauto. Qed.
End Unscoped.
