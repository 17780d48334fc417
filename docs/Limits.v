(** * What the tactics do not do

    Each [Fail] shows a limit, and the lines after it a way around. matching.md says where the
    search is complete, and bridge-protocol.md gives the limits on size. *)
From Coq Require Import Morphisms.
From Tests Require Import LambdaUnscoped.

Section Limits.
Variables (P Q : tm -> Prop) (s t : tm) (σ : nat -> tm).

(** ** Functions are not exchanged without a reason

    These two contexts are equal only pointwise. The tactics use a [Proper] instance if there is one,
    and functional extensionality only if the syntax rests on it or after
    [Set AsApply Extensionality]. *)
Example contexts (Wf : (nat -> tm) -> Prop) (respects : Proper (pointwise_relation _ eq ==> iff) Wf) :
  Wf ((s .: σ) >> ren_tm ↑) -> Wf (s⟨↑⟩ .: σ >> ren_tm ↑).
Proof.
  intro H.
  Fail clear respects; as_exact H.
  as_exact H.
Qed.

(** For the same reason nothing is rewritten under [fun] if it mentions the bound variable. Under
    [forall], [exists], the connectives and inductive predicates such as [Forall] it is. *)
Example under_fun (All : (tm -> Prop) -> Prop) :
  All (fun u => P u) -> All (fun u => P u[var_tm]) -> All (fun u => P u[var_tm]).
Proof.
  intros H K.
  Fail as_exact H.
  exact K.
Qed.

(** ** Only the σ-laws are known

    An equation in the context is not used, and your own functions do not commute with
    substitution. Rewrite first, or register the equation. *)
Variable erase : tm -> tm.
Hypothesis erase_ren : forall ξ (u : tm), erase u⟨ξ⟩ = (erase u)⟨ξ⟩.

Example own_function : (forall u : tm, P u⟨↑⟩) -> P (erase s⟨↑⟩).
Proof.
  intro L.
  Fail as_apply L.
  as_rewrite erase_ren. as_apply L.
Qed.

(** Of arithmetic they know that sums are associative and commutative. *)
Example products k : s⟨plus (k * 2)⟩ = s⟨plus (k + k)⟩.
Proof.
  Fail as_reflexivity.
  rewrite <- !mult_n_Sm, <- mult_n_O. as_reflexivity.
Qed.

(** Nor do they compare a count with an index by the hypotheses. *)
Example below_a_count k : k = 2 -> Nat.iter k up_tm_tm σ 1 = var_tm 1.
Proof.
  intro two.
  Fail as_reflexivity.
  subst k. as_reflexivity.
Qed.

(** ** Solutions are σ-expressions

    No substitution built from [.:], [>>] and [↑] is constant, so give such a function yourself. *)
Example constant_function i : (forall τ : nat -> tm, P (τ i)) -> P t.
Proof.
  intro L.
  Fail as_apply L.
  as_apply (L (fun _ => t)).
Qed.

(** ** Only hypotheses as they stand rank the solutions

    One with variables of its own, such as an induction hypothesis, does not. Let it backtrack. *)
Example quantified_hypothesis :
  (forall body, Q body -> P body[t..]) -> (forall u : tm, Q u⟨↑⟩) -> P t.
Proof.
  intros L H.
  Fail once (as_apply L); apply H.
  as_apply L; apply H.
Qed.
End Limits.
