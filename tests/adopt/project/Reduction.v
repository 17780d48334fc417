(** Reduction, with the workarounds that Autosubst needs. The word asimpl in a comment stays. *)
Require Export core unscoped Syntax.
Export UnscopedNotations.

Inductive step : tm -> tm -> Prop :=
| step_beta s t : step (app (lam s) t) s[t..]
| step_lam s s' : step s s' -> step (lam s) (lam s').

Lemma contract s t u : u = s[t..] -> step (app (lam s) t) u.
Proof. intros ->. apply step_beta. Qed.

Lemma by_search s t u (E : s[t..] = u) : step (app (lam s) t) u.
Proof. subst. constructor. Qed.

Lemma step_subst s s' : step s s' -> forall σ : nat -> tm, step s[σ] s'[σ].
Proof.
  induction 1; intro σ.
  - cbn. eapply contract.
    now asimpl.
  - asimpl. (* under the binder *) apply step_lam, IHstep.
Qed.

Ltac tidy := asimpl; auto.

Ltac fragile H := asimpl in H.
