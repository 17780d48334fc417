(** * Typing gives only well-formed types *)

From POPLMark Require Export Typing.

Lemma pat_typing_wf {n} (P : pat n) A Θ : pat_typing P A Θ -> wf A -> Forall wf Θ.
Proof.
  revert P A Θ. refine (@pat_typing_mut n _
    (fun _ As Θ => (forall l A, In (l, A) As -> wf A) -> Forall wf Θ) _ _ _ _); auto.
  - intros Ps As Θ _ IH H. invert H. auto.
  - cbn. intros. apply Forall_app. split; eauto.
Qed.

Lemma typing_wf_mutual n k Δ (Γ : ctx k n) :
  (forall s A, typing Δ Γ s A -> wf_ctx Γ -> wf A) /\
  (forall ts As, fields_typing Δ Γ ts As -> wf_ctx Γ -> wf (rcd As) /\ labels As = labels ts).
Proof.
  revert n k Δ Γ. apply typing_mutind; intros n k Δ Γ.
  - auto.
  - intros A B s HA _ IH HΓ. apply wf_arr, IH; [| intros [x|]; [apply HΓ |]]; exact HA.
  - intros A B s t _ IH _ _ H%IH. now invert H.
  - intros A B s HA _ IH HΓ. apply wf_all, IH; [exact HA | intros x; apply wf_ren, HΓ].
  - intros A B C s _ IH [HC _]%sub_wf H%IH. invert H.
    apply wf_subst; [assumption | intros [x|]; [constructor | exact HC]].
  - tauto.
  - intros s l A As _ IH HA H%IH. invert H. eauto.
  - intros p P Θ A B s t _ IHs HP _ IHt HΓ. apply IHt.
    refine (fin_plus_cases p _ _ _); intros x; as_simpl; [| apply HΓ].
    apply (table_all wf). eauto using pat_typing_wf.
  - now intros A B s _ _ []%sub_wf.
  - repeat constructor. contradiction.
  - intros l t ts A As Hl _ IHt _ IHts HΓ. destruct (IHts HΓ) as [HAs E]. invert HAs.
    split; [constructor | exact (f_equal (cons l) E)].
    + rewrite <- E in Hl. now constructor.
    + intros l' B [[= <- <-] |]; eauto.
Qed.

Theorem typing_wf {n k} Δ (Γ : ctx k n) s A : typing Δ Γ s A -> wf_ctx Γ -> wf A.
Proof. apply typing_wf_mutual. Qed.
