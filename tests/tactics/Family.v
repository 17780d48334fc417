(** The other tactics, over scoped syntax. *)
From Coq Require Import RelationClasses.
From Tests Require Import LambdaScoped.

Ltac goal_is T := match goal with |- ?G => constr_eq G T end.

Inductive star {X} (R : X -> X -> Prop) : X -> X -> Prop :=
| star_refl x : star R x x
| star_step x y z : R x y -> star R y z -> star R x z.
#[local] Instance star_reflexive X R : Reflexive (@star X R) := star_refl R.

Section Cases.
Variables (P Q : forall n, tm n -> Prop) (R : forall n, tm n -> tm n -> Prop).
Variables (size : forall n, tm n -> nat) (m n : nat) (σ : fin m -> tm n) (s t : tm m).
Notation shifted := (s[σ >> ren_tm ↑]).

Example next_variable (L : forall v u, R n u v -> P (S n) u⟨↑⟩) : R n s[σ] t[σ] -> P (S n) shifted.
Proof. intro H. as_apply L with t[σ]. exact H. Qed.

Example given_premise (L : forall v u, R (S n) u⟨↑⟩ v -> P n u) v : R (S n) shifted v -> P n s[σ].
Proof. intro H. as_apply L with (1 := H). Qed.

Example forward_with_side_goals (L : forall u, Q n u -> P (S n) u⟨↑⟩ -> R n u u) :
  Q n s[σ] -> P (S n) shifted -> R n s[σ] s[σ].
Proof. intros HQ HP. as_apply L in HP; [exact HP | exact HQ]. Qed.

Example forward_through_iff (L : forall u, Q n u <-> P (S n) u⟨↑⟩) : P (S n) shifted -> Q n s[σ].
Proof. intro H. as_apply L in H. exact H. Qed.

Example forward_negation (L : forall u : tm n, ~ P (S n) u⟨↑⟩) : P (S n) shifted -> False.
Proof. intro H. as_apply L in H. exact H. Qed.

Example exact_under_forall : (forall x, P (S n) (σ x)⟨↑⟩) -> forall x, P (S n) (σ x)[↑ >> var_tm].
Proof. intro H. as_exact H. Qed.

Example assumption_backtracks :
  P (S n) shifted -> P (S n) t[σ]⟨↑⟩ -> Q n s[σ] -> exists u, P (S n) u⟨↑⟩ /\ Q n u.
Proof. intros. eexists; split; as_assumption. Qed.

Example reflexivity_with_an_evar : exists u : tm n, shifted = u⟨↑⟩.
Proof. eexists. as_reflexivity. Qed.

Example reflexive_relations : star (R (S n)) s[σ]⟨↑⟩ shifted /\ (P _ s[σ]⟨↑⟩ <-> P _ shifted).
Proof. split; as_reflexivity. Qed.

Example polymorphic_constructor : star (R (S n)) s[σ]⟨↑⟩ shifted.
Proof. as_constructor. Qed.

Hypothesis size_weak : forall n (u : tm n), size (S n) u⟨↑⟩ = size n u.

Example rewrites_every_equal_occurrence : size _ shifted + size _ s[σ][↑ >> var_tm] = size _ s[σ] + size _ s[σ].
Proof. as_rewrite size_weak. reflexivity. Qed.

Example rewrite_backward_in (L : forall u : tm n, 0 = size _ u⟨↑⟩) : size _ shifted = 1 -> False.
Proof. intro H. as_rewrite <- L in H. discriminate. Qed.

Example rewrite_in_the_normal_form (u : tm n) : s[σ] = u -> P n (app s t)[σ] -> P n (app u t[σ]).
Proof. intros E H. as_rewrite E in H. exact H. Qed.

Example rewrite_inside_a_composition (u : tm n) : s[σ] = u -> P _ u⟨↑⟩ -> P _ shifted.
Proof. intros E H. as_rewrite E. as_assumption. Qed.

Example rewrite_a_lookup (Γ : fin m -> tm m) ξ (Δ : fin n -> tm n) (E : forall x, (Γ x)⟨ξ⟩ = Δ (ξ x)) i :
  (Γ i)⟨↑⟩⟨upRen_tm_tm ξ⟩ = (Δ (ξ i))⟨↑⟩.
Proof. as_rewrite E. as_reflexivity. Qed.

Example simplify_under_binders (H : forall u : tm m, exists v, R n u[σ]⟨↑⟩[v..] v) :
  forall u : tm m, exists v, R n u[σ] v[var_tm].
Proof. as_simpl in *. exact H. Qed.

Example simplify_what_can_be (W : (fin m -> tm n) -> tm n -> Prop) :
  W (σ >> subst_tm var_tm) (subst_tm σ s) -> W (σ >> subst_tm var_tm) s[σ][var_tm].
Proof. intro H. as_simpl. exact H. Qed.
End Cases.
