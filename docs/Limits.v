(** * What the tactics do not do

    Each [Fail] below shows a limit, and the lines after it show a way around. The file uses the
    syntax and the terms of Tutorial.v. After the steps that the tutorial gives, run it with:
<<
    $ coqc Limits.v
>>
    In the manual, matching.md says on which problems the tactics find every solution, and
    bridge-protocol.md gives the limits on the size of a goal. *)
Require Import Syntax.
Import Morphisms.

Section Examples.
Variables (P Q : tm -> Prop) (s t : tm) (σ : nat -> tm).

(** ** Functions that are equal only pointwise *)

Example contexts (Wf : (nat -> tm) -> Prop) (respects : Proper (pointwise_relation _ eq ==> iff) Wf) :
  Wf ((s .: σ) >> ren_tm ↑) -> Wf (s⟨↑⟩ .: σ >> ren_tm ↑).
Proof.
  intro H.
  Fail clear respects; as_exact H.
  as_exact H.
Qed.

(** The two arguments of [Wf] agree at every index, but Rocq cannot prove them equal without an
    axiom. The tactics exchange them if a [Proper] instance such as [respects] allows it. They use
    functional extensionality only if the laws of your syntax already rest on it, or after
    [Set AsApply Extensionality]. *)

Example under_fun (All : (tm -> Prop) -> Prop)
  (monotone : forall A B : tm -> Prop, All A -> (forall u, A u -> B u) -> All B) :
  All (fun u => P u) -> All (fun u => P u[var_tm]).
Proof.
  intro H.
  Fail as_exact H.
  apply (monotone _ _ H). intros u Hu. as_exact Hu.
Qed.

(** For the same reason, the σ-laws are not applied under [fun] to a term that mentions the bound
    variable, so you need a lemma such as [monotone] that introduces it. They are applied under
    [forall], [exists] and the connectives, and under the [fun] that is given to an inductive
    predicate such as [Forall]. *)

(** ** Equations other than the σ-laws *)

Variable erase : tm -> tm.
Hypothesis erase_ren : forall ξ (u : tm), erase u⟨ξ⟩ = (erase u)⟨ξ⟩.

Example own_function : (forall u : tm, P u⟨↑⟩) -> P (erase s⟨↑⟩).
Proof.
  intro L.
  Fail as_apply L.
  as_rewrite erase_ren. as_apply L.
Qed.

(** The tactics do not use the equations among your hypotheses, so they do not know that [erase]
    commutes with renaming. Rewrite first, or give the equation to [AsApply Register Equation]. *)

Example products k : s⟨plus (k * 2)⟩ = s⟨plus (k + k)⟩.
Proof.
  Fail as_reflexivity.
  rewrite <- !mult_n_Sm, <- mult_n_O. as_reflexivity.
Qed.

(** Of arithmetic, they know sums, differences and comparisons, and do not look into products. *)

Example below_a_count k : k = 2 -> Nat.iter k up_tm_tm σ 1 = var_tm 1.
Proof.
  intro two.
  Fail as_reflexivity.
  subst k. as_reflexivity.
Qed.

(** A substitution that is lifted [k] times leaves index 1 alone only if [k] is above 1. The
    tactics use an inequality such as [1 < k] among the hypotheses, but not an equation. *)

(** ** Case analyses on data *)

Example in_a_branch (b : bool) : s[σ] = t -> P (if b then t else t[σ]) -> P (if b then s else t)[σ].
Proof.
  intros E H.
  Fail as_rewrite E.
  destruct b; [as_rewrite E|]; exact H.
Qed.

(** Matching moves a substitution into the branches of an [if] or a [match]. But [as_simpl] leaves
    it outside, and [as_rewrite] does not look for it inside. *)

Definition either (b : bool) (u v : tm) := if b then u else v.

Example behind_a_definition b : P (either b s[σ] t[σ]) -> P (either b s t)[σ].
Proof.
  intro H.
  Fail as_exact H.
  unfold either in *. as_exact H.
Qed.

(** A definition whose case analysis is stuck stays folded. Unfold it, or register its law. *)

(** ** Values that the notations cannot express *)

Example constant_function i : (forall τ : nat -> tm, P (τ i)) -> P t.
Proof.
  intro L.
  Fail as_apply L.
  as_apply (L (fun _ => t)).
Qed.

(** The tactics build substitutions from [.:], [>>], [↑] and the functions in the goal. A constant
    function is not among those, so you must give it yourself. *)

(** ** Choosing among several solutions *)

Example general_rule :
  (forall body, Q body -> P body[t..]) -> (forall u : tm, Q u -> Q u⟨↑⟩) -> Q t -> P t.
Proof.
  intros L weaken H.
  Fail once (as_apply L); apply weaken, H.
  as_apply L; apply weaken, H.
Qed.

(** Here [body] may be [var_tm 0] or [t⟨↑⟩], and only the second leads to a proof. The tactics prefer
    a solution whose premises match hypotheses, but they do not search for a proof by a general rule
    such as [weaken]. If you write [as_apply L; tac], Rocq tries one solution after the other until
    [tac] succeeds. *)
End Examples.
