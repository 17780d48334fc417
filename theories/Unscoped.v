(** * The primitives of unscoped syntax, whose indices are natural numbers *)

(* Coq 8.16 and Rocq 9 disagree on how to name the standard library, and the
   notation levels are fixed by compatibility. *)
Local Set Warnings "-deprecated,-parsing".

From Coq Require Import Setoid Morphisms.
From AsApply Require Export Core Functors.

Definition var_zero := 0.

Definition shift := S.

(** Maps index 0 to [x], and index [S n] to [xi n]. *)
Definition scons {X : Type} (x : X) (xi : nat -> X) :=
  fun n => match n with 0 => x | S n => xi n end.

#[global] Hint Opaque scons : rewrite.

#[global] Instance idsRen : Var nat nat := id.

Module CombineNotations.
  Notation "f >> g" := (funcomp g f) (at level 50) : fscope.
  Notation "s .: sigma" := (scons s sigma)
    (at level 55, sigma at next level, right associativity) : subst_scope.
  #[global] Open Scope fscope.
  #[global] Open Scope subst_scope.
End CombineNotations.

Module UnscopedNotations.
  Export RenNotations SubstNotations CombineNotations.
  Notation "s '..'" := (scons s ids) (at level 1, format "s ..") : subst_scope.
  Notation "↑" := shift : subst_scope.

  (* [..] binds more tightly than the brackets, so it needs rules of its own to follow them. *)
  Notation "s [ a ] '..'" := (scons (subst1 a s) ids)
    (at level 7, left associativity, only parsing) : subst_scope.
  Notation "s [ a ; b ] '..'" := (scons (subst2 a b s) ids)
    (at level 7, left associativity, only parsing) : subst_scope.
  Notation "s [ a ; b ; c ] '..'" := (scons (subst3 a b c s) ids)
    (at level 7, left associativity, only parsing) : subst_scope.
  Notation "s [ a ; b ; c ; d ] '..'" := (scons (subst4 a b c d s) ids)
    (at level 7, left associativity, only parsing) : subst_scope.
  Notation "s [ a ; b ; c ; d ; e ] '..'" := (scons (subst5 a b c d e s) ids)
    (at level 7, left associativity, only parsing) : subst_scope.
  Notation "s ⟨ a ⟩ '..'" := (scons (ren1 a s) ids)
    (at level 7, left associativity, only parsing) : subst_scope.
  Notation "s ⟨ a ; b ⟩ '..'" := (scons (ren2 a b s) ids)
    (at level 7, left associativity, only parsing) : subst_scope.
  Notation "s ⟨ a ; b ; c ⟩ '..'" := (scons (ren3 a b c s) ids)
    (at level 7, left associativity, only parsing) : subst_scope.
  Notation "s ⟨ a ; b ; c ; d ⟩ '..'" := (scons (ren4 a b c d s) ids)
    (at level 7, left associativity, only parsing) : subst_scope.
  Notation "s ⟨ a ; b ; c ; d ; e ⟩ '..'" := (scons (ren5 a b c d e s) ids)
    (at level 7, left associativity, only parsing) : subst_scope.
End UnscopedNotations.

Import CombineNotations.

(** Lifts a renaming under one binder. *)
Definition up_ren (xi : nat -> nat) := 0 .: (xi >> S).

(** Lifts a predicate on free variables under one binder. *)
Definition up_allfv (p : nat -> Prop) : nat -> Prop := True .: p.

(** ** Laws *)

Lemma up_ren_ren (xi zeta rho : nat -> nat) (E : forall x, (xi >> zeta) x = rho x) :
  forall x, (up_ren xi >> up_ren zeta) x = up_ren rho x.
Proof. intros [|x]; [exact eq_refl | exact (ap S (E x))]. Qed.

Lemma scons_eta' {T} (f : nat -> T) : pointwise_relation _ eq (f var_zero .: shift >> f) f.
Proof. now intros []. Qed.

Lemma scons_eta_id' : pointwise_relation _ eq (var_zero .: shift) id.
Proof. now intros []. Qed.

Lemma scons_comp' (T : Type) {U} (s : T) (sigma : nat -> T) (tau : T -> U) :
  pointwise_relation _ eq ((s .: sigma) >> tau) (tau s .: sigma >> tau).
Proof. now intros []. Qed.

#[global] Instance scons_morphism {X : Type} :
  Proper (eq ==> pointwise_relation _ eq ==> pointwise_relation _ eq) (@scons X).
Proof. intros s t Hst f g Hfg [|x]; [exact Hst | exact (Hfg x)]. Qed.

#[global] Instance scons_morphism2 {X : Type} :
  Proper (eq ==> pointwise_relation _ eq ==> eq ==> eq) (@scons X).
Proof. intros s t Hst f g Hfg x _ []. exact (scons_morphism s t Hst f g Hfg x). Qed.

(** ** Tactics *)

(** Splits a goal about every index into the cases 0 and [S n], and runs [t] on both. *)
Tactic Notation "auto_case" tactic(t) :=
  match goal with |- forall _ : nat, _ => intros []; t end.

(** One use of a law of [scons] that holds by conversion. *)
Ltac scons_step :=
  match goal with
  | |- context [(?s .: ?f) var_zero] => progress change ((s .: f) var_zero) with s
  | |- context [(?s .: ?f) 0] => progress change ((s .: f) 0) with s
  | |- context [(?s .: ?f) (S ?x)] => progress change ((s .: f) (S x)) with (f x)
  | |- context [(?s .: ?f) (shift ?x)] => progress change ((s .: f) (shift x)) with (f x)
  | |- context [?up >> (?s .: ?f)] => progress change (up >> (s .: f)) with f
  | |- context [var_zero] => progress change var_zero with 0
  end.

(** Rewrites with the three laws that need more than conversion, given in either form. *)
Ltac scons_rewrite_step comp eta eta_id :=
  match goal with
  | |- context [(_ .: _) >> _] => setoid_rewrite comp
  | |- context [0 .: shift] => change (0 .: shift) with (var_zero .: shift); setoid_rewrite eta_id
  | |- context [?s .: shift >> ?f] =>
      change (s .: shift >> f) with (f var_zero .: shift >> f); setoid_rewrite (eta _ f)
  end; eta_reduce.

(** Simplifies the primitives in the goal, without looking at any syntax. *)
Ltac fsimpl :=
  repeat first
    [ monoid_step | scons_step | compose_side_step
    | scons_rewrite_step @scons_comp' @scons_eta' @scons_eta_id' ].
