(** Calls that reach most of the engine. The classes that they load go into its archive. *)
From AsApply Require Import AsApply.
Require Import Syntax.

Inductive step {m n} : tm m n -> tm m n -> Prop :=
| beta A s t : step (app (lam A s) t) s[var_ty; t..].

Goal forall m n (σ : fin m -> ty m) (τ : fin n -> tm m n) (P : forall k, ty k -> Prop) A B s t,
  (forall C, P m C -> P (S m) C⟨↑⟩) -> (forall ρ (C : ty m), P m C -> P m C[ρ]) -> P m (all B) ->
  step (app (lam A s) t)[σ; τ] s[var_ty; t..][σ; τ] /\ P (S m) (all B)[σ >> ren_ty ↑].
Proof.
  intros m n σ τ P A B s t weaken instantiate H. split.
  - try as_apply weaken. assert_succeeds as_constructor. try as_reflexivity. as_simpl in *. as_apply beta.
  - try as_apply weaken in H as H'. as_apply weaken, instantiate. as_assumption.
Qed.
