(** Quantified hypotheses rank solutions, after the plain ones. *)
Require Import Syntax.

Ltac goal_is T := match goal with |- ?G => constr_eq G T end.

Section Cases.
Variables (P Q : tm -> Prop) (R : tm -> tm -> Prop) (ok : (nat -> tm) -> Prop).
Variables (s t u : tm) (σ τ : nat -> tm).

Definition single := forall b, Q b -> P b[u..].

(** Without [IH], the solution that abstracts most comes first. *)
Goal single -> (forall ρ, ok ρ -> Q (app (var_tm 0) (app u[ρ] s[ρ]))) -> P (app u (app u s)).
Proof.
  intros L IH.
  assert_succeeds (clear IH; as_apply L; goal_is (Q (app (var_tm 0) (app (var_tm 0) (ren_tm ↑ s))))).
  once (as_apply L). as_apply IH.
Abort.

(** The numbers of the solutions stay, and each solution comes once. *)
Goal single -> (forall ρ, Q (app u[ρ] u[ρ])) -> P (app u u).
Proof.
  intros L IH. as_instances L.
  assert_succeeds (as_apply L at 1; goal_is (Q (app (var_tm 0) (var_tm 0)))).
  assert_succeeds (as_apply L at 4; as_apply IH).
  assert_fails (as_apply L; idtac "a solution"; fail).
  as_apply L. as_apply IH.
Qed.

(** It may be folded in a definition, and it may choose the substitution. *)
Definition stable a := forall ρ, ok ρ -> Q (lam a[ρ]).
Goal single -> stable u -> P (lam u⟨↑⟩).
Proof. intros L IH. once (as_apply L). as_apply IH. Abort.

Goal (forall ρ a, R a a -> P a[ρ]) -> (forall b, R s[σ] b) -> P s[σ][τ].
Proof. intros L IH. once (as_apply L). as_apply IH. Qed.

(** A plain hypothesis outweighs it. *)
Goal single -> (forall ρ, Q (app (var_tm 0) u[ρ])) -> Q (app u⟨↑⟩ (var_tm 0)) -> P (app u u).
Proof. intros L IH H. once (as_apply L). exact H. Qed.

(** It chooses among the solutions that a plain hypothesis leaves. *)
Goal (forall a b, Q a -> Q b -> R a[u..] b[u..]) -> Q (lam u⟨↑ >> ↑⟩) ->
  (forall ρ, Q (app (var_tm 0) u[ρ])) -> R (lam u⟨↑⟩) (app u u).
Proof. intros L H IH. once (as_apply L). exact H. as_apply IH. Qed.

(** The first solution stays if it is supported too, if the hypothesis is a general rule, and if it is [eapply]'s. *)
Goal single -> (forall a b, Q (app a b)) -> (forall a, Q a -> Q a⟨↑⟩) -> P (app u u).
Proof. intros L any weaken. as_apply L. goal_is (Q (app (var_tm 0) (var_tm 0))). apply any. Qed.

Goal single -> (forall a, Q a -> Q a⟨↑⟩) -> P (app u u).
Proof. intros L weaken. as_apply L. goal_is (Q (app (var_tm 0) (var_tm 0))). Abort.

Goal single -> (forall ρ, Q s[u..][ρ]) -> P s[u..].
Proof. intros L IH. as_apply L. goal_is (Q s). Abort.
End Cases.
