(** How far the user's definitions are unfolded. *)
From Tests Require LambdaUnscoped Derived.

Ltac goal_is T := match goal with |- ?G => constr_eq G T end.

Module Renamings.
Import LambdaUnscoped.
Definition skip_one : nat -> nat := 0 .: ↑ >> ↑.
Definition by_two : nat -> nat := ↑ >> ↑.
Definition swap : nat -> tm := var_tm 1 .: (var_tm 0 .: ↑ >> (↑ >> var_tm)).

Section Cases.
Variables (P : tm -> Prop) (s t u : tm) (ξ : nat -> nat).
Hypothesis any : forall v, P v.

Example commutes : s⟨skip_one⟩⟨upRen_tm_tm (upRen_tm_tm ξ)⟩ = s⟨upRen_tm_tm ξ⟩⟨skip_one⟩.
Proof. as_simpl. reflexivity. Qed.

Example before_any_renaming : s⟨skip_one⟩⟨ξ⟩ = s⟨ξ 0 .: ↑ >> (↑ >> ξ)⟩.
Proof. as_simpl. reflexivity. Qed.

Example a_substitution : s[swap][swap] = s.
Proof. as_simpl. reflexivity. Qed.

Example a_hypothesis_keeps_its_point : s⟨by_two⟩ = s⟨↑ >> ↑⟩ -> P (ren_tm by_two s).
Proof. intro E. as_simpl in E. lazymatch type of E with ren_tm by_two s = _ => apply any end. Qed.

Example cancels : P (app s⟨skip_one⟩[t .: u..] t⟨by_two⟩[u .: u..]).
Proof. as_simpl. goal_is (P (app (subst_tm (t .: var_tm) s) t)). apply any. Qed.

Example at_an_index : P (var_tm 1)⟨skip_one⟩.
Proof. as_simpl. lazymatch goal with |- context [skip_one] => fail | _ => apply any end. Qed.

Example stays_folded_without_progress : P s⟨skip_one⟩⟨ξ⟩.
Proof. as_simpl. goal_is (P (ren_tm (skip_one >> ξ) s)). apply any. Qed.

Example keeps_the_lift_of_the_library (weaken : forall v, P v -> P v⟨↑⟩) : P s⟨up_ren ξ >> ↑⟩.
Proof. as_apply weaken. lazymatch goal with |- context [up_ren ξ] => apply any end. Qed.
End Cases.
End Renamings.

(** [big s] has more than a billion constructors. Rocq's own tactics, which run first, need it to be opaque. *)
Module Large.
Import LambdaUnscoped.
Fixpoint tower (n : nat) (t : tm) := match n with 0 => t | S m => app (tower m t) (tower m t) end.
Definition big t := tower 30 t.
Definition tall t := tower 13 t.
#[local] Opaque big tall tower.

Section Cases.
Variables (P : tm -> Prop) (s : tm) (σ : nat -> tm).
Hypothesis weaken : forall u, P u -> P u⟨↑⟩.

Example not_at_all : P (big s)[σ] -> P (big s)[σ >> ren_tm ↑].
Proof. intro H. as_apply weaken. exact H. Qed.

Example one_step (L : forall a b, P a -> P (app a⟨↑⟩ b)) : P (tower 12 s) -> P (tall s)[↑ >> var_tm].
Proof. intro H. as_apply L. exact H. Qed.

Example under_two_names : P (tower 13 s) -> P (tall s)⟨↑⟩[s..].
Proof. intro H. as_exact H. Qed.

Example in_a_type (Q : tm -> Prop) (D : forall t, Q t -> tm -> Prop) (q : Q (tall s)) :
  D (tall s) q s⟨↑⟩[s..] /\ P (tall s)⟨↑⟩[s..] -> D (tall s) q s /\ P (tall s).
Proof. intro H. as_exact H. Qed.

Example no_match (L : forall a, P (lam a)) : P (big s)⟨↑⟩.
Proof. assert_fails (as_apply L). Abort.

Example rewrites t (E : t⟨↑⟩ = s) : P (app (big s) s) -> P (app (big s) t[↑ >> var_tm]).
Proof. intro H. as_rewrite E. exact H. Qed.

Example searches : P (big s) -> P (big s)⟨↑ >> ↑⟩.
Proof. as_auto. Qed.
End Cases.
End Large.

(** Unification and [cbv] show an instance as a [fix] that has a name of its own. *)
Module UnfoldedInstance.
Import Derived.
Section Cases.
Context {laws : SubstLemmas type}.

Example composes (P : type -> Prop) (A : type) σ τ : P A.[σ >> τ] -> P A.[σ].[τ].
Proof. intro H. unfold subst at 1, Subst_type at 1. as_exact H. Qed.

Example beside_an_evar (P : type -> Prop) A B σ : P (Arr A B).[σ].[ids] -> exists C, P (Arr C B.[σ]).
Proof. intro H. eexists. as_simpl in H. lazymatch type of H with P (Arr _ _) => exact H end. Qed.
End Cases.
End UnfoldedInstance.
