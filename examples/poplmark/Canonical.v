(** * What a type says about its values *)

From POPLMark Require Export Substitution Evaluation.

(** The form of a value of type [T], and the types of what comes of eliminating it. *)
Definition canonical {n k} Δ (Γ : ctx k n) (v : tm n k) (T : ty n) : Prop :=
  match T with
  | var_ty _ => False
  | top => True
  | arr A B => exists A' s, v = abs A' s /\
      forall t, typing Δ Γ t A -> typing Δ Γ s[var_ty; t .: var_tm] B
  | all A B => exists A' s, v = tabs A' s /\
      forall C, Δ ⊢ C <: A -> typing Δ Γ s[C..; var_tm] B[C..]
  | rcd As => exists vs, v = record vs /\ NoDup (labels vs) /\
      forall l A, In (l, A) As -> exists w, In (l, w) vs /\ typing Δ Γ w A
  end.

Lemma canonical_sub {n k} Δ (Γ : ctx k n) v A B :
  wf_ctx Δ -> Δ ⊢ A <: B -> canonical Δ Γ v A -> canonical Δ Γ v B.
Proof.
  intros HΔ [| | | | | As Bs _ _ Hl Hsub]; cbn; try tauto.
  - intros (A' & s & -> & Hs). exists A', s. eauto using @T_Sub.
  - intros (A' & s & -> & Hs). exists A', s. split; [reflexivity |]. intros C HC.
    eapply T_Sub; eauto using sub_trans, sub_subst, bounds_ok_single.
  - intros (vs & -> & Hvs & H). exists vs. repeat split; [exact Hvs |]. intros l D HD.
    assert (In l (labels As)) as [C HC]%in_labels by (apply Hl, in_labels; eauto).
    destruct (H l C HC) as (w & ? & ?). eauto using @T_Sub.
Qed.

Lemma fields_canonical {n k} Δ (Γ : ctx k n) ts As :
  fields_typing Δ Γ ts As ->
  NoDup (labels ts) /\ forall l A, In (l, A) As -> exists t, In (l, t) ts /\ typing Δ Γ t A.
Proof.
  induction 1 as [| n k Δ Γ l t ts A As Hl Ht _ [Hts IH]]; (split; [now constructor |]); [easy |].
  intros l' B [[= <- <-] | (u & ? & ?)%IH]; cbn; eauto.
Qed.

Lemma canonical_forms {n k} Δ (Γ : ctx k n) v T :
  typing Δ Γ v T -> wf_ctx Δ -> value v -> canonical Δ Γ v T.
Proof.
  induction 1 as [| n k Δ Γ A B s _ Hs _ | | n k Δ Γ A B s _ Hs _ | | n k Δ Γ ts As Hts | | |];
    intros HΔ Hv; try solve [inversion Hv].
  - exists A, s. split; [reflexivity |]. intros t Ht.
    apply (typing_subst_terms Δ (A .: Γ)); trivial. intros [x|]; [as_apply T_Var | exact Ht].
  - exists A, s. eauto using typing_subst_type.
  - exists ts. split; [reflexivity | now apply fields_canonical].
  - eauto using canonical_sub.
Qed.

(** ** Pattern matching *)

Section Matching.
  Context {n k} (Δ : ctx n n) (Γ : ctx k n) (HΔ : wf_ctx Δ).

  (** A value of the type of a pattern matches it. *)
  Lemma matches_total P A Θ :
    pat_typing P A Θ -> forall v, value v -> typing Δ Γ v A -> exists ws, matches P v ws.
  Proof.
    revert P A Θ. refine (@pat_typing_mut n _ (fun Ps As _ => forall vs,
      (forall l v, In (l, v) vs -> value v) ->
      (forall l A, In (l, A) As -> exists v, In (l, v) vs /\ typing Δ Γ v A) ->
      exists ws, matches_fields Ps vs ws) _ _ _ _).
    - eauto using @M_Var.
    - intros Ps As Θ _ IH v Hv (vs & -> & _ & Hvs)%canonical_forms; trivial.
      invert Hv. destruct (IH vs); eauto using @M_Rcd.
    - eauto using @M_Nil.
    - intros l P Ps A As Θ Θ' _ IHP _ IHPs vs Hv Hvs. cbn in Hvs.
      destruct (Hvs l A) as (v & ? & ?); [now left |].
      destruct (IHP v), (IHPs vs); eauto using @M_Cons.
  Qed.

  (** What a match binds has the types that the pattern declares. *)
  Lemma matches_typing P A Θ :
    pat_typing P A Θ ->
    forall v ws, value v -> typing Δ Γ v A -> matches P v ws -> Forall2 (typing Δ Γ) ws Θ.
  Proof.
    revert P A Θ. refine (@pat_typing_mut n _ (fun Ps As Θ => forall vs ws,
      (forall l v, In (l, v) vs -> value v) -> NoDup (labels vs) ->
      (forall l A, In (l, A) As -> exists v, In (l, v) vs /\ typing Δ Γ v A) ->
      matches_fields Ps vs ws -> Forall2 (typing Δ Γ) ws Θ) _ _ _ _).
    - intros A v ws _ Hv Hm. invert Hm. auto.
    - intros Ps As Θ _ IH v ws Hv (vs & -> & Hl & Hvs)%canonical_forms Hm; trivial.
      invert Hv. invert Hm. eauto.
    - intros vs ws _ _ _ Hm. invert Hm. constructor.
    - intros l P Ps A As Θ Θ' _ IHP _ IHPs vs ws Hv Hl Hvs Hm. cbn in Hvs.
      inversion Hm as [| ? ? ? v]; subst. destruct (Hvs l A) as (w & ? & ?); [now left |].
      assert (w = v) as -> by eauto using field_unique. apply Forall2_app; eauto.
  Qed.
End Matching.
