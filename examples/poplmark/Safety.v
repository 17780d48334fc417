(** * Preservation and progress (parts 2A and 2B) *)

From POPLMark Require Export Canonical.

Lemma preservation_mutual n k Δ (Γ : ctx k n) :
  (forall s A, typing Δ Γ s A -> wf_ctx Δ -> forall s', step s s' -> typing Δ Γ s' A) /\
  (forall ts As, fields_typing Δ Γ ts As ->
   wf_ctx Δ -> forall ts', fields_step ts ts' -> fields_typing Δ Γ ts' As).
Proof.
  revert n k Δ Γ. apply typing_mutind; intros n k Δ Γ.
  - easy.
  - easy.
  - intros A B s t Hs IHs Ht IHt HΔ r Hr. invert Hr; eauto using @T_App.
    apply canonical_forms in Hs as (? & ? & [= <- <-] & Hs); auto using @value.
  - easy.
  - intros A B C s Hs IHs HC HΔ r Hr. invert Hr; eauto using @T_TApp.
    apply canonical_forms in Hs as (? & ? & [= <- <-] & Hs); auto using @value.
  - intros ts As _ IH HΔ r Hr. invert Hr. auto using @T_Rcd.
  - intros s l A As Hs IHs HA HΔ r Hr. invert Hr; eauto using @T_Proj.
    apply canonical_forms in Hs as (? & [= <-] & Hl & Hvs); trivial.
    destruct (Hvs l A HA) as (w & ? & ?). now rewrite (field_unique l r w vs).
  - intros p P Θ A B s t Hs IHs HP Ht _ HΔ r Hr.
    destruct (step_letpat_inv _ _ Hr) as [(τ & Hv & Hm & ->) | (s' & ? & ->)];
      [| eauto using @T_Let].
    apply (typing_subst_terms Δ (scons_p p Θ Γ)); trivial.
    refine (fin_plus_cases p _ _ _); intros x; as_simpl; [| apply T_Var].
    apply table_related. eauto using matches_typing.
  - eauto using @T_Sub.
  - easy.
  - intros l t ts A As Hl Ht IHt Hts IHts HΔ r Hr. invert Hr; apply T_Cons; auto.
    now rewrite (fields_step_labels ts).
Qed.

Theorem preservation {n k} Δ (Γ : ctx k n) s s' A :
  wf_ctx Δ -> typing Δ Γ s A -> step s s' -> typing Δ Γ s' A.
Proof. intros HΔ H. now apply preservation_mutual. Qed.

(** The premise [fin k -> False] says that there are no term variables. *)
Lemma progress_mutual n k Δ (Γ : ctx k n) :
  (forall s A, typing Δ Γ s A -> wf_ctx Δ -> (fin k -> False) -> value s \/ exists s', step s s') /\
  (forall ts As, fields_typing Δ Γ ts As -> wf_ctx Δ -> (fin k -> False) ->
   (forall l t, In (l, t) ts -> value t) \/ exists ts', fields_step ts ts').
Proof.
  revert n k Δ Γ. apply typing_mutind; intros n k Δ Γ.
  - tauto.
  - auto using @value.
  - intros A B s t Hs IHs _ IHt HΔ Hk. right.
    destruct (IHs HΔ Hk) as [Hv | []], (IHt HΔ Hk) as [| []]; eauto using @step.
    destruct (canonical_forms _ _ _ _ Hs HΔ Hv) as (? & ? & -> & _). eauto using @step.
  - auto using @value.
  - intros A B C s Hs IHs _ HΔ Hk. right. destruct (IHs HΔ Hk) as [Hv | []]; eauto using @step.
    destruct (canonical_forms _ _ _ _ Hs HΔ Hv) as (? & ? & -> & _). eauto using @step.
  - intros ts As _ IH HΔ Hk. destruct (IH HΔ Hk) as [| []]; eauto using @value, @step.
  - intros s l A As Hs IHs HA HΔ Hk. right. destruct (IHs HΔ Hk) as [Hv | []]; eauto using @step.
    destruct (canonical_forms _ _ _ _ Hs HΔ Hv) as (vs & -> & _ & Hvs), (Hvs l A HA) as (w & ? & _).
    eauto using @step.
  - intros p P Θ A B s t Hs IHs HP _ _ HΔ Hk. right.
    destruct (IHs HΔ Hk) as [Hv | []]; eauto using @step.
    destruct (matches_total Δ Γ HΔ _ _ _ HP s Hv Hs) as [ws Hm].
    destruct (table_exists (typing Δ Γ) ws Θ) as [τ ->]; eauto using matches_typing, @step.
  - auto.
  - now left.
  - intros l t ts A As _ _ IHt _ IHts HΔ Hk.
    destruct (IHt HΔ Hk) as [| []], (IHts HΔ Hk) as [| []]; eauto using @fields_step.
    left. intros l' u [[= <- <-] |]; eauto.
Qed.

(** Closed terms are the case [n = 0]. *)
Theorem progress {n} Δ (s : tm n 0) A :
  wf_ctx Δ -> typing Δ null s A -> value s \/ exists s', step s s'.
Proof. intros HΔ H. eapply progress_mutual; eauto. Qed.
