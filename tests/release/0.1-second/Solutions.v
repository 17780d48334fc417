(** The examples of the page docs/solutions.md of this release. *)

Require Import Syntax.

Section Examples.
Variables (P Q : tm -> Prop) (s u : tm) (σ : nat -> tm).
Hypothesis instantiate : forall body, Q body -> P body[u..].

Goal Q (app u⟨↑⟩ (var_tm 0)) -> P (app u u).
Proof. intro H. as_instances instantiate. as_apply instantiate. exact H. Qed.

Goal (forall ρ, Q (app u[ρ] u[ρ])) -> P (app u u).
Proof. intro IH. as_instances instantiate. as_apply instantiate. as_apply IH. Qed.

Goal (forall t : tm, Q t -> Q (app t⟨↑⟩ t⟨↑⟩)) -> Q u -> P (app u u) /\ P (app u u) /\ P (app u u).
Proof.
  intros rule H. repeat split.
  - as_apply instantiate at 4. apply rule, H.
  - as_apply instantiate with (body := app u⟨↑⟩ u⟨↑⟩). apply rule, H.
  - as_apply instantiate; apply rule, H.
Qed.

Goal (forall t : tm, P t⟨↑⟩⟨↑⟩ <-> P t⟨↑⟩) -> P s[σ]⟨↑⟩⟨↑⟩⟨↑⟩ -> P s[σ >> ren_tm (↑ >> ↑)].
Proof. intros L H. as_apply L. exact H. Qed.

Goal (forall t, Q t -> P t⟨↑⟩) -> Q s[σ][σ] -> P s[σ >> subst_tm σ >> ren_tm ↑].
Proof. intros L H. as_apply L. eassumption. Qed.

Goal forall N : nat -> Prop, (forall n, N (S n) <-> N n) -> N 2 -> N 0 -> N 1.
Proof. intros N L H2 H0. as_apply L. exact H0. Qed.

Goal (forall t, P (lam t) <-> P t) -> P (lam (lam s)) -> P (lam s).
Proof.
  intros L H. assert_succeeds (eapply L; match goal with |- P s => idtac end).
  as_apply L. exact H.
Qed.

Goal forall R : tm -> tm -> Prop,
  (forall t, Q t -> P t) /\ (forall t v, R t v -> P v -> P t) -> (forall t, Q t) -> P s.
Proof.
  intros R L H. assert_succeeds (apply L; match goal with |- Q s => idtac end).
  assert_succeeds (once as_apply L; [match goal with |- R s _ => idtac end |]).
  as_plain_apply L. apply H.
Qed.
End Examples.
