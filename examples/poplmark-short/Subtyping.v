(** * Part 1A: subtyping in F<: is transitive *)

From Short Require Export Syntax.

(** ** Contexts

    A context binds [m] type variables and [n] term variables, in any order. Each type is in the
    scope of the bindings before it, so every context and every judgement is well formed. *)

Inductive ctx : nat -> nat -> Type :=
| empty : ctx 0 0
| with_bound {m n} : ctx m n -> ty m -> ctx (S m) n
| with_type {m n} : ctx m n -> ty m -> ctx m (S n).
Infix ",<:" := with_bound (at level 61, left associativity).
Infix ",:" := with_type (at level 61, left associativity).

(** [bound Γ X = U] is the challenge's X <: U ∈ Γ. *)
Fixpoint bound {m n} (Γ : ctx m n) : fin m -> ty m :=
  match Γ with
  | empty => null
  | Γ ,<: U => (U .: bound Γ) >> ren_ty ↑
  | Γ ,: _ => bound Γ
  end.

(** ** Algorithmic subtyping *)

Reserved Notation "Γ ⊢ A <: B" (at level 70, A at next level).
Inductive sub {m n} (Γ : ctx m n) : ty m -> ty m -> Prop :=
| SA_Top A : Γ ⊢ A <: top
| SA_Refl_TVar X : Γ ⊢ var_ty X <: var_ty X
| SA_Trans_TVar X U B : bound Γ X = U -> Γ ⊢ U <: B -> Γ ⊢ var_ty X <: B
| SA_Arrow A1 A2 B1 B2 : Γ ⊢ B1 <: A1 -> Γ ⊢ A2 <: B2 -> Γ ⊢ arr A1 A2 <: arr B1 B2
| SA_All A1 A2 B1 B2 : Γ ⊢ B1 <: A1 -> Γ ,<: B1 ⊢ A2 <: B2 -> Γ ⊢ all A1 A2 <: all B1 B2
where "Γ ⊢ A <: B" := (sub Γ A B).

Theorem sub_refl m (A : ty m) : forall n (Γ : ctx m n), Γ ⊢ A <: A.
Proof. induction A; as_auto. Qed.

(** ** Weakening *)

Definition keeps_bounds {m n j k} (Δ : ctx j k) ξ (Γ : ctx m n) :=
  forall X, bound Δ (ξ X) = (bound Γ X)⟨ξ⟩.

Lemma keeps_bounds_up m n j k (Γ : ctx m n) (Δ : ctx j k) ξ U :
  keeps_bounds Δ ξ Γ -> keeps_bounds (Δ ,<: U⟨ξ⟩) (up_ren ξ) (Γ ,<: U).
Proof. intros H [X|]; as_rewrite ?H; as_reflexivity. Qed.

Lemma sub_ren m n (Γ : ctx m n) A B :
  Γ ⊢ A <: B -> forall j k (Δ : ctx j k) ξ, keeps_bounds Δ ξ Γ -> Δ ⊢ A⟨ξ⟩ <: B⟨ξ⟩.
Proof. induction 1; subst; as_auto using keeps_bounds_up. Qed.

Lemma sub_weaken m n (Γ : ctx m n) A B U : Γ ⊢ A <: B -> Γ ,<: U ⊢ A⟨↑⟩ <: B⟨↑⟩.
Proof. as_auto using sub_ren. Qed.

(** ** Transitivity and narrowing, by induction on the type in the middle *)

Definition transitive_at {m} (Q : ty m) := forall j k (Γ : ctx j k) (ξ : fin m -> fin j) A B,
  Γ ⊢ A <: Q⟨ξ⟩ -> Γ ⊢ Q⟨ξ⟩ <: B -> Γ ⊢ A <: B.

(** Each bound in [Γ] is that in [Δ], or else a supertype of it at which subtyping is transitive. *)
Definition tightens {m n} (Δ Γ : ctx m n) :=
  forall X, bound Δ X = bound Γ X \/ Δ ⊢ bound Δ X <: bound Γ X /\ transitive_at (bound Γ X).

Lemma tightens_up m n (Δ Γ : ctx m n) P Q :
  tightens Δ Γ -> P = Q \/ Δ ⊢ P <: Q /\ transitive_at Q -> tightens (Δ ,<: P) (Γ ,<: Q).
Proof.
  intros H HP [X|]; [destruct (H X) | destruct HP]; as_auto using (f_equal (ren_ty ↑)), sub_weaken.
Qed.

Lemma sub_tighten m n (Γ : ctx m n) A B : Γ ⊢ A <: B -> forall Δ, tightens Δ Γ -> Δ ⊢ A <: B.
Proof. induction 1; intros Δ HΔ; subst; try destruct (HΔ X); as_auto using tightens_up. Qed.

Lemma all_transitive m (Q : ty m) : transitive_at Q.
Proof.
  induction Q; intros j k Γ ξ A B HA; remember (_⟨ξ⟩) as R eqn:E in HA.
  all: induction HA; intros HB; as_inversion E; as_auto.
  all: as_inversion HB; as_constructor; as_auto.
  (* What is left is the body of a quantifier, under the tighter of the two bounds. *)
  apply (IHQ2 _ _ _ (up_ren ξ)); [| assumption].
  eapply sub_tighten; [eassumption | as_auto using tightens_up].
Qed.

Theorem sub_trans m n (Γ : ctx m n) A Q B : Γ ⊢ A <: Q -> Γ ⊢ Q <: B -> Γ ⊢ A <: B.
Proof. as_auto using (all_transitive _ Q). Qed.

(** [narrows (Γ, X <: P, Δ) (Γ, X <: Q, Δ)], where [Γ ⊢ P <: Q]. *)
Inductive narrows : forall {m n}, ctx m n -> ctx m n -> Prop :=
| N_Here m n (Γ : ctx m n) P Q : Γ ⊢ P <: Q -> narrows (Γ ,<: P) (Γ ,<: Q)
| N_Bound m n (Δ Γ : ctx m n) U : narrows Δ Γ -> narrows (Δ ,<: U) (Γ ,<: U)
| N_Type m n (Δ Γ : ctx m n) T : narrows Δ Γ -> narrows (Δ ,: T) (Γ ,: T).

Theorem narrowing m n (Δ Γ : ctx m n) A B : narrows Δ Γ -> Γ ⊢ A <: B -> Δ ⊢ A <: B.
Proof.
  intros N H. apply (sub_tighten _ _ Γ _ _ H). clear A B H.
  induction N; [| | intros X; destruct (IHN X)]; as_auto using tightens_up, all_transitive, sub_ren.
Qed.
