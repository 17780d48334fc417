(** * Part 2A: F<: is type safe *)

From Short Require Export Subtyping.

(** ** Typing *)

(** [type_of Γ x = T] is the challenge's x : T ∈ Γ. *)
Fixpoint type_of {m n} (Γ : ctx m n) : fin n -> ty m :=
  match Γ with
  | empty => null
  | Γ ,<: _ => type_of Γ >> ren_ty ↑
  | Γ ,: T => T .: type_of Γ
  end.

Reserved Notation "Γ ⊢ t : T" (at level 70, t at next level).
Inductive typing {m n} (Γ : ctx m n) : tm m n -> ty m -> Prop :=
| T_Var x T : type_of Γ x = T -> Γ ⊢ var_tm x : T
| T_Abs A t B : Γ ,: A ⊢ t : B -> Γ ⊢ abs A t : arr A B
| T_App t u A B : Γ ⊢ t : arr A B -> Γ ⊢ u : A -> Γ ⊢ app t u : B
| T_TAbs A t B : Γ ,<: A ⊢ t : B -> Γ ⊢ tabs A t : all A B
| T_TApp t A B C : Γ ⊢ t : all A B -> Γ ⊢ C <: A -> Γ ⊢ tapp t C : B[C..]
| T_Sub t A B : Γ ⊢ t : A -> Γ ⊢ A <: B -> Γ ⊢ t : B
where "Γ ⊢ t : T" := (typing Γ t T).

(** ** Evaluation *)

Inductive value {m n} : tm m n -> Prop :=
| V_Abs A t : value (abs A t)
| V_TAbs A t : value (tabs A t).

(** An evaluation context is the function that fills its hole. *)
Inductive eval_ctx {m n} : (tm m n -> tm m n) -> Prop :=
| C_Hole : eval_ctx (fun t => t)
| C_Fun E u : eval_ctx E -> eval_ctx (fun t => app (E t) u)
| C_Arg E v : value v -> eval_ctx E -> eval_ctx (fun t => app v (E t))
| C_TFun E A : eval_ctx E -> eval_ctx (fun t => tapp (E t) A).

Inductive step {m n} : tm m n -> tm m n -> Prop :=
| E_AppAbs A t v : value v -> step (app (abs A t) v) t[var_ty; v..]
| E_TappTabs A t B : step (tapp (tabs A t) B) t[B..; var_tm]
| E_Ctx E t t' : eval_ctx E -> step t t' -> step (E t) (E t').

(** ** Weakening *)

Definition keeps_types {m n j k} (Δ : ctx j k) (ξ : fin m -> fin j) ζ (Γ : ctx m n) :=
  forall x, type_of Δ (ζ x) = (type_of Γ x)⟨ξ⟩.

Lemma keeps_types_up m n j k (Γ : ctx m n) (Δ : ctx j k) ξ ζ A : keeps_types Δ ξ ζ Γ ->
  keeps_types (Δ ,: A⟨ξ⟩) ξ (up_ren ζ) (Γ ,: A) /\ keeps_types (Δ ,<: A⟨ξ⟩) (up_ren ξ) ζ (Γ ,<: A).
Proof. intros H. split; [intros [x|] | intros x]; as_rewrite ?H; as_reflexivity. Qed.

Lemma typing_ren m n (Γ : ctx m n) t T : Γ ⊢ t : T -> forall j k (Δ : ctx j k) ξ ζ,
  keeps_bounds Δ ξ Γ -> keeps_types Δ ξ ζ Γ -> Δ ⊢ t⟨ξ;ζ⟩ : T⟨ξ⟩.
Proof. induction 1; subst; as_auto using sub_ren, keeps_bounds_up, keeps_types_up. Qed.

(** ** Substitution *)

Definition meets_bounds {m n j k} (Δ : ctx j k) σ (Γ : ctx m n) :=
  forall X, Δ ⊢ σ X <: (bound Γ X)[σ].

Lemma meets_bounds_up m n j k (Γ : ctx m n) (Δ : ctx j k) σ A : meets_bounds Δ σ Γ ->
  meets_bounds (Δ ,: A[σ]) σ (Γ ,: A) /\ meets_bounds (Δ ,<: A[σ]) (up_ty_ty σ) (Γ ,<: A).
Proof. split; [intros X | intros [X|]]; as_auto using sub_ren, sub_refl. Qed.

Lemma sub_subst m n (Γ : ctx m n) A B :
  Γ ⊢ A <: B -> forall j k (Δ : ctx j k) σ, meets_bounds Δ σ Γ -> Δ ⊢ A[σ] <: B[σ].
Proof. induction 1; subst; as_auto using meets_bounds_up, sub_refl, sub_trans. Qed.

Definition meets_types {m n j k} (Δ : ctx j k) (σ : fin m -> ty j) τ (Γ : ctx m n) :=
  forall x, Δ ⊢ τ x : (type_of Γ x)[σ].

Lemma meets_types_up m n j k (Γ : ctx m n) (Δ : ctx j k) σ τ A : meets_types Δ σ τ Γ ->
  meets_types (Δ ,: A[σ]) σ (up_tm_tm τ) (Γ ,: A) /\
  meets_types (Δ ,<: A[σ]) (up_ty_ty σ) (up_ty_tm τ) (Γ ,<: A).
Proof. split; [intros [x|] | intros x]; as_auto using typing_ren. Qed.

Lemma typing_subst m n (Γ : ctx m n) t T : Γ ⊢ t : T -> forall j k (Δ : ctx j k) σ τ,
  meets_bounds Δ σ Γ -> meets_types Δ σ τ Γ -> Δ ⊢ t[σ;τ] : T[σ].
Proof. induction 1; subst; as_auto using sub_subst, meets_bounds_up, meets_types_up. Qed.

(** ** Preservation *)

Lemma meets_single m n (Γ : ctx m n) A :
  (forall B, Γ ⊢ B <: A -> meets_bounds Γ B.. (Γ ,<: A)) /\
  (forall u, Γ ⊢ u : A -> meets_types Γ var_ty u.. (Γ ,: A)).
Proof. split; intros ? H [x|]; as_auto using sub_refl. Qed.

Lemma typing_beta m n (Γ : ctx m n) A t u T U V :
  Γ ⊢ abs A t : T -> Γ ⊢ T <: arr U V -> Γ ⊢ u : U -> Γ ⊢ t[var_ty; u..] : V.
Proof.
  intros H. remember (abs A t) as v eqn:E. induction H; as_inversion E; [| eauto using sub_trans].
  as_inversion 1. intros. apply T_Sub with B; as_auto using typing_subst, meets_single, sub_refl.
Qed.

Lemma typing_type_beta m n (Γ : ctx m n) A t C T U V :
  Γ ⊢ tabs A t : T -> Γ ⊢ T <: all U V -> Γ ⊢ C <: U -> Γ ⊢ t[C..; var_tm] : V[C..].
Proof.
  intros H. remember (tabs A t) as v eqn:E. induction H; as_inversion E; [| eauto using sub_trans].
  as_inversion 1. intros. apply T_Sub with B[C..].
  all: as_auto using typing_subst, sub_subst, meets_single, sub_trans.
Qed.

Lemma typing_fill m n (Γ : ctx m n) r T : Γ ⊢ r : T -> forall E t t', eval_ctx E -> r = E t ->
  (forall U, Γ ⊢ t : U -> Γ ⊢ t' : U) -> Γ ⊢ E t' : T.
Proof. induction 1; intros E r r' HE; [destruct HE; as_inversion 1 .. |]; as_auto. Qed.

Theorem preservation m n (Γ : ctx m n) t t' : step t t' -> forall T, Γ ⊢ t : T -> Γ ⊢ t' : T.
Proof.
  induction 1 as [A t v | A t B |]; intros T Ht; [| | eauto using typing_fill].
  1: remember (app _ v) as r eqn:E in Ht. 2: remember (tapp _ B) as r eqn:E in Ht.
  all: induction Ht; as_inversion E; as_auto using typing_beta, typing_type_beta, sub_refl.
Qed.

(** ** Progress *)

Lemma canonical m n (Γ : ctx m n) v T : Γ ⊢ v : T -> value v -> forall U,
  (forall V, Γ ⊢ T <: arr U V -> exists A t, v = abs A t) /\
  (forall V, Γ ⊢ T <: all U V -> exists A t, v = tabs A t).
Proof. induction 1; as_inversion 1; split; try (now as_inversion 1); as_auto using sub_trans. Qed.

Lemma closed_progress m n (Γ : ctx m n) t T : Γ ⊢ t : T -> n = 0 -> value t \/ exists t', step t t'.
Proof.
  induction 1 as [? ? ? x | | ? ? ? t u A B Ht IHt _ IHu | | ? ? ? t A B C Ht IHt |];
    intros ->; [destruct x | | right | | right |]; auto using @value.
  - destruct IHt as [Hv | [t' ?]]; [trivial | destruct IHu as [| [u' ?]]; trivial |].
    + edestruct (canonical _ _ _ _ _ Ht Hv) as [(? & ? & ->) _]; as_auto using sub_refl.
    + as_auto using (E_Ctx _ _ _ (C_Arg _ t Hv C_Hole)).
    + as_auto using (E_Ctx _ _ _ (C_Fun _ u C_Hole)).
  - destruct IHt as [Hv | [t' ?]]; trivial.
    + edestruct (canonical _ _ _ _ _ Ht Hv) as [_ (? & ? & ->)]; as_auto using sub_refl.
    + as_auto using (E_Ctx _ _ _ (C_TFun _ C C_Hole)).
Qed.

Theorem progress t T : empty ⊢ t : T -> value t \/ exists t', step t t'.
Proof. eauto using closed_progress. Qed.
