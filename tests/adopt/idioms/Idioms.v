Require Import Syntax.

Module Beta.
  Inductive step : tm -> tm -> Prop :=
  | contract s t : value t -> step (app (lam s) t) s[t..]
  with value : tm -> Prop :=
  | value_lam s : value (lam s).

  (* For goals that do not have the shape. *)
  Lemma contract_eq s t u : u = s[t..] -> value t -> step (app (lam s) t) u.
  Proof. intros ->. auto using step. Qed.
End Beta.

Inductive par : tm -> tm -> Prop :=
| par_var x : par (var_tm x) (var_tm x)
| par_lam s t : par s t -> par (lam s) (lam t)
| par_beta s s' t t' : par s s' -> par t t' -> par (app (lam s) t) s'[t'..].

Lemma cast s t u : par s t -> t = u -> par s u.
Proof. congruence. Qed.

Ltac norm := rewrite ?substSubst_tm.
Ltac tidy := try (rewrite_strat (topdown (hints asimpl))).

Lemma by_helper s b σ : Beta.step (app (lam s) (lam b))[σ] s[(lam b)..][σ].
Proof.
  eapply Beta.contract_eq.
  - now asimpl.
  - constructor.
Timeout 60 Qed.

Lemma by_cast s t σ : par s[up_tm_tm σ] s[up_tm_tm σ] -> par t[σ] t[σ] ->
  par (app (lam s) t)[σ] s[t..][σ] /\ True.
Proof.
  intros Hs Ht. split.
  { eapply cast.
    - apply par_beta.
      + exact Hs.
      + exact Ht.
    - asimpl. reflexivity. }
  par: exact I.
Qed.

Lemma forward s t σ : par s[up_tm_tm σ] s[up_tm_tm σ] -> par t[σ] t[σ] ->
  par (app (lam s[up_tm_tm σ]) t[σ]) s[t[σ] .: σ].
Proof.
  intros Hs Ht.
  pose proof (par_beta _ _ _ _ Hs Ht) as H.
  asimpl in H. exact H.
Qed.

Lemma own_simplifier (P : tm -> Prop) s σ τ :
  P (subst_tm (σ >> subst_tm τ) s) -> P (subst_tm τ (subst_tm σ s)).
Proof. norm. auto. Qed.

Lemma by_laws (P : tm -> Prop) (weaken : forall u, P u -> P u⟨↑⟩) (s : tm) σ :
  P s[σ] -> P (subst_tm (σ >> ren_tm ↑) s).
Proof. intro H. rewrite <- substRen_tm. apply weaken. exact H. Qed.

Lemma not_about_substitution n (P : nat -> Prop) : P n -> P (n + 0).
Proof. intro H. rewrite <- plus_n_O. exact H. Qed.

Lemma twice (s : tm) : s[ids] = s.
Proof. asimpl. Restart. now asimpl. Qed.

Lemma law (s t : tm) : subst_tm (t..) (ren_tm ↑ s) = s.
Proof. rewrite renSubst_tm. apply idSubst_tm. intro. reflexivity. Qed.

Lemma renaming s t : par s t -> forall ξ : nat -> nat, par s⟨ξ⟩ t⟨ξ⟩.
Proof.
  induction 1; intro ξ; cbn; try (constructor; auto).
  eapply cast. apply par_beta; auto. now asimpl.
Qed.
