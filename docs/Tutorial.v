(** * Tutorial

    The syntax comes from this signature, by [as-apply gen]. Output of Autosubst 2 works as well,
    after [From AsApply Require Import AsApply.]
<<
    tm : Type
    app : tm -> tm -> tm
    lam : (bind tm in tm) -> tm
>>
*)
From Tests Require Import LambdaUnscoped.

(** ** State rules as you would on paper *)

Inductive step : tm -> tm -> Prop :=
| step_beta s t : step (app (lam s) t) s[t..]
| step_left s s' t : step s s' -> step (app s t) (app s' t)
| step_right s t t' : step t t' -> step (app s t) (app s t')
| step_lam s s' : step s s' -> step (lam s) (lam s').

(** The goal below ends in [s[t..][σ]], and the rule in [?s[?t..]]. They agree only by the σ-laws. *)
Example beta_under_subst s t σ : step (app (lam s) t)[σ] s[t..][σ].
Proof.
  Fail eapply step_beta.
  as_apply step_beta.
Qed.

(** [constructor], [assumption], [rewrite] and the others have their [as_] forms too. *)
Lemma step_subst s t : step s t -> forall σ, step s[σ] t[σ].
Proof. induction 1; intro σ; as_constructor; auto. Qed.

(** A renaming is a substitution, so it needs no lemma of its own. *)
Example step_shift s t : step s t -> step s⟨↑⟩ t⟨↑⟩.
Proof. intro H. as_apply step_subst. exact H. Qed.

(** ** When there are several solutions *)

Section Choice.
Variables (P Q : tm -> Prop) (u : tm).
Hypothesis instantiate : forall body, Q body -> P body[u..].

(** Each [u] may or may not come from the variable 0, which makes four solutions. The one that
    a hypothesis supports comes first. *)
Example by_hypothesis : Q (app u⟨↑⟩ (var_tm 0)) -> P (app u u).
Proof.
  intro H.
  as_instances instantiate.
  as_apply instantiate. exact H.
Qed.

(** Otherwise choose by number, give the value, or let the next tactic backtrack. *)
Example by_hand : (forall s : tm, Q (app s⟨↑⟩ s⟨↑⟩)) -> P (app u u) /\ P (app u u) /\ P (app u u).
Proof.
  intro H. repeat split.
  - as_apply instantiate at 4. apply H.
  - as_apply instantiate with (body := app u⟨↑⟩ u⟨↑⟩). apply H.
  - as_apply instantiate; apply H.
Qed.

(** ** When there is none

    The message names the argument, the smallest clash and the reason: here, that index 0 cannot
    come from under a shift. *)
Example no_solution : (forall s : tm, P s⟨↑⟩) -> P (var_tm 0) -> P (var_tm 0).
Proof.
  intros weakened H.
  Fail as_apply weakened.
  exact H.
Qed.
End Choice.

(** The proofs are built from the syntax's own laws, and add no axiom. *)
Print Assumptions step_subst.
