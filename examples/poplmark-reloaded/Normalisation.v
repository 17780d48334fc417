(** * Well-typed terms are strongly normalising (part 2b) *)

From Reloaded Require Export Reducibility Soundness.

Lemma reducible_case {n} A B C (s : tm n) (t u : tm (S n)) :
  reducible (Sum A B) s -> SN t -> SN u ->
  (forall v : tm n, reducible A v -> reducible C t[v..]) ->
  (forall v : tm n, reducible B v -> reducible C u[v..]) ->
  reducible C (case s t u).
Proof.
  induction 1; eauto 6 using reducible_expand, reducible_neutral, reducible_SN with SN.
Qed.

Theorem fundamental {m n} Γ (s : tm m) A (σ : fin m -> tm n) :
  typing Γ s A -> reducible_subst Γ σ -> reducible A s[σ].
Proof.
  intros H. revert n σ.
  induction H as [| m Γ s A B _ IH | m Γ s t A B _ IHs _ IHt | m Γ s A B _ IH | m Γ s A B _ IH
                  | m Γ s t u A B C _ IHs _ IHt _ IHu]; intros k σ Hσ.
  - apply Hσ.
  - intros j ξ t Ht. eapply reducible_expand; [apply SNstep_beta, (reducible_SN A), Ht |].
    as_apply IH. apply reducible_cons; [exact Ht | now apply reducible_subst_ren].
  - as_apply (IHs k σ Hσ k id). auto.
  - now apply closure_inl, IH.
  - now apply closure_inr, IH.
  - apply (reducible_case A B).
    + now apply IHs.
    + now apply (reducible_SN C), IHt, reducible_up.
    + now apply (reducible_SN C), IHu, reducible_up.
    + intros v Hv. as_apply IHt. now apply reducible_cons.
    + intros v Hv. as_apply IHu. now apply reducible_cons.
Qed.

Theorem strong_normalisation {n} Γ (s : tm n) A : typing Γ s A -> sn s.
Proof.
  intros H. apply SN_sound, (reducible_SN A).
  as_apply (fundamental Γ s A var_tm H). intros x. apply reducible_neutral, SNe_var.
Qed.
