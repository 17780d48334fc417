#!/bin/sh
# A substitution moves into a container with an index: in a field, and around terms.
cat >preamble.v <<'END'
Inductive row (A : Type) : nat -> Type := none : row A 0 | more (a : A) n (r : row A n) : row A (S n).
Arguments none {A}. Arguments more {A} a {n} r.
Definition walk {A B} (f : A -> B) :=
  fix go {n} (r : row A n) : row B n := match r with none => none | more a r => more (f a) (go r) end.
Definition vec n A := row A n.
Definition vec_map {n A B} (f : A -> B) (v : vec n A) : vec n B := walk f v.
Lemma vec_id {n A} {f : A -> A} : (forall x, f x = x) -> forall v : vec n A, vec_map f v = v.
Proof. unfold vec_map. intros same v. induction v; simpl; congruence. Defined.
Lemma vec_ext {n A B} {f g : A -> B} : (forall x, f x = g x) -> forall v : vec n A, vec_map f v = vec_map g v.
Proof. unfold vec_map. intros same v. induction v; simpl; congruence. Defined.
Lemma vec_comp {n A B C} {f : A -> B} {g : B -> C} {h} :
  (forall x, g (f x) = h x) -> forall v : vec n A, vec_map g (vec_map f v) = vec_map h v.
Proof. unfold vec_map. intros same v. induction v; simpl; congruence. Defined.
END
cat >logic.sig <<'END'
vec : Functor
tm : Type
fm : Type
fn (k : nat) : "vec k" (tm) -> tm
atom (k : nat) : "vec k" (tm) -> fm
block (k : nat) : (bind tm in "vec k" (fm)) -> fm
END
as-apply gen logic.sig -p preamble.v -o Syntax.v
cat >Use.v <<'END'
Require Import Syntax.
Ltac goal_is T := match goal with |- ?G => constr_eq G T end.

Section Cases.
Variables (P : fm -> Prop) (k : nat) (v : vec k tm) (w : vec k fm) (s t : tm) (σ τ : nat -> tm).
Hypothesis weaken : forall p, P p -> P p⟨↑⟩.

Example simplifies : P (atom k (vec_map (subst_tm (σ >> subst_tm τ)) v)) -> P (atom k v)[σ][τ].
Proof. intro H. as_simpl. goal_is (P (atom k (vec_map (subst_tm (σ >> subst_tm τ)) v))). exact H. Qed.

Example in_a_field : P (atom k v)[σ] -> P (atom k (vec_map (subst_tm (σ >> ren_tm ↑)) v)).
Proof. intro H. as_apply weaken. exact H. Qed.

Example under_a_binder : (block k w)⟨↑⟩[t..] = block k w.
Proof. as_reflexivity. Qed.

Example constructors : P (atom _ (more s (more t v))) -> P (atom _ (more s⟨↑⟩ (more t⟨↑⟩ (walk (ren_tm ↑) v)))).
Proof. intro H. as_apply weaken. exact H. Qed.

Example index_after_the_function (V : row tm k -> Prop) :
  V (walk (subst_tm (σ >> subst_tm τ)) v) -> V (walk (subst_tm τ) (walk (subst_tm σ) v)).
Proof. intro H. as_simpl. goal_is (V (walk (subst_tm (σ >> subst_tm τ)) v)). exact H. Qed.

Example other_substitution : P (atom k (vec_map (subst_tm σ) v)) -> P (atom k v)[τ].
Proof. intro H. assert_fails (as_exact H). Abort.
End Cases.
END
$ROCQ_COMPILE -q -noglob Syntax.v
$ROCQ_COMPILE -q -noglob Use.v
