(** The examples of the page docs/inversion.md of this release. *)

Require Import Syntax.

Goal forall (s a b : tm) ξ, s⟨ξ⟩ = app (lam a) b -> exists c d : tm, s = app (lam c) d /\ b = d⟨ξ⟩.
Proof. intros s a b ξ H. as_inversion H. as_auto. Qed.

Inductive step : tm -> tm -> Prop :=
| step_beta s t : step (app (lam s) t) s[t..]
| step_lam s s' : step s s' -> step (lam s) (lam s').

Lemma step_unrename (s : tm) : forall ξ u, step s⟨ξ⟩ u -> exists t : tm, step s t /\ u = t⟨ξ⟩.
Proof.
  induction s; intros ξ u H; as_inversion H as [| ? ? Hbody]; [as_auto |].
  as_apply IHs in Hbody as (t & ? & ->). as_auto.
Qed.
