(* One call of each kind that a listing tells apart. *)
From AsApply Require Import AsApply.
From Sample Require Import Syntax.

Inductive step {n} : tm n -> tm n -> Prop :=
| beta s t : step (app (lam s) t) s[t..]
| left s s' t : step s s' -> step (app s t) (app s' t).

Goal forall m n (σ : fin m -> tm n) s t, step (app (lam s) t)[σ] s[t..][σ].
Proof.
  intros.
  Fail as_apply left.
  as_apply beta.
Qed.

Goal forall m n (σ : fin m -> tm n) s t, step (app (lam s) t)[σ] s[t..][σ].
Proof.
  intros m n.
  as_apply beta.
Qed.

Section Ambiguous.
  Variable P : tm 0 -> Prop.
  Variable Q : tm 1 -> Prop.
  Variable u : tm 0.
  Hypothesis rule : forall s, Q s -> P s[u..].

  Goal (forall s, Q (app s⟨↑⟩ (var_tm var_zero))) -> P (app u u).
  Proof.
    intros H.
    as_instances rule.
    as_apply rule; apply H.
  Qed.
End Ambiguous.

Goal forall n (s t : tm n), exists r, step r s -> step r s⟨↑⟩[t..].
Proof.
  intros. eexists ?[r]. intros H.
  as_simpl.
  as_simpl.
  as_assumption.
  Unshelve. exact s.
Qed.

Goal forall n (s t : tm n), step (app (app (lam s⟨↑⟩) t) t) (app s t).
Proof. intros. as_auto. Qed.

(* The solution is unique, though Rocq is content before the second constructor is tried. *)
Goal forall n (t : tm n), step (app (lam (var_tm var_zero)) t) t⟨id⟩.
Proof. intros. as_constructor. Qed.
