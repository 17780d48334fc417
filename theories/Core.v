(** * What scoped and unscoped syntax share

    Composition, the classes behind [s[σ]] and [s⟨ξ⟩], and their notations.
    Names, statements and notation levels agree with autosubst-ocaml's, so
    that a development can move between the two. *)

(* One text serves Coq 8.16 to Rocq 9, which disagree on how to name the
   standard library, and the notation levels are fixed by compatibility. *)
Local Set Warnings "-deprecated,-parsing".

From Coq Require Import Setoid Morphisms.

Declare Scope fscope.
Declare Scope subst_scope.

(** ** Functions and equations *)

Definition id {X} := @Datatypes.id X.

Definition funcomp {X Y Z} (g : Y -> Z) (f : X -> Y) := fun x => g (f x).
Arguments funcomp {X Y Z} g%fscope f%fscope.

Lemma funcomp_assoc {W X Y Z} (g : Y -> Z) (f : X -> Y) (h : W -> X) :
  funcomp g (funcomp f h) = funcomp (funcomp g f) h.
Proof. exact eq_refl. Qed.

Definition ap {X Y} (f : X -> Y) {x y : X} (p : x = y) : f x = f y := f_equal f p.

Definition apc {X Y} {f g : X -> Y} {x y : X} (p : f = g) (q : x = y) : f x = g y :=
  eq_trans (ap f q) (ap (fun h => h y) p).

Lemma pointwise_forall {X Y : Type} (f g : X -> Y) :
  pointwise_relation _ eq f g -> forall x, f x = g x.
Proof. exact (fun H => H). Qed.

#[global] Instance funcomp_morphism {X Y Z} :
  Proper (@pointwise_relation Y Z eq ==> @pointwise_relation X Y eq ==> @pointwise_relation X Z eq)
    funcomp.
Proof. intros g g' Hg f f' Hf x. exact (eq_trans (ap g (Hf x)) (Hg (f' x))). Qed.

#[global] Instance funcomp_morphism2 {X Y Z} :
  Proper (@pointwise_relation Y Z eq ==> @pointwise_relation X Y eq ==> eq ==> eq) funcomp.
Proof. intros g g' Hg f f' Hf x _ []. exact (funcomp_morphism g g' Hg f f' Hf x). Qed.

(** The type with [n] elements: the indices of scoped syntax, and, in either
    kind of syntax, the domain in ["cod (fin p)"]. *)
Fixpoint fin (n : nat) : Type :=
  match n with
  | 0 => False
  | S m => option (fin m)
  end.

(** ** Classes

    The number is the length of the sort's substitution vector. *)

Class Var X Y := ids : X -> Y.

Class Ren1 (X1 Y Z : Type) := ren1 : X1 -> Y -> Z.
Class Ren2 (X1 X2 Y Z : Type) := ren2 : X1 -> X2 -> Y -> Z.
Class Ren3 (X1 X2 X3 Y Z : Type) := ren3 : X1 -> X2 -> X3 -> Y -> Z.
Class Ren4 (X1 X2 X3 X4 Y Z : Type) := ren4 : X1 -> X2 -> X3 -> X4 -> Y -> Z.
Class Ren5 (X1 X2 X3 X4 X5 Y Z : Type) := ren5 : X1 -> X2 -> X3 -> X4 -> X5 -> Y -> Z.

Class Subst1 (X1 Y Z : Type) := subst1 : X1 -> Y -> Z.
Class Subst2 (X1 X2 Y Z : Type) := subst2 : X1 -> X2 -> Y -> Z.
Class Subst3 (X1 X2 X3 Y Z : Type) := subst3 : X1 -> X2 -> X3 -> Y -> Z.
Class Subst4 (X1 X2 X3 X4 Y Z : Type) := subst4 : X1 -> X2 -> X3 -> X4 -> Y -> Z.
Class Subst5 (X1 X2 X3 X4 X5 Y Z : Type) := subst5 : X1 -> X2 -> X3 -> X4 -> X5 -> Y -> Z.

(** Each notation is declared for parsing and for printing apart, so that a
    syntax can add printing rules for its own functions without replacing it.
    A bare [⟨ξ⟩] is printed only after [>>], since [f ⟨ξ⟩] is read as [f⟨ξ⟩]. *)

Module RenNotations.
  Reserved Notation "⟨ xi ⟩"
    (at level 1, left associativity, format "⟨ xi ⟩").
  Notation "⟨ xi ⟩" := (ren1 xi) (only parsing) : fscope.
  Notation "f >> ⟨ xi ⟩" := (funcomp (ren1 xi) f)
    (at level 50, only printing, format "f  >>  ⟨ xi ⟩") : fscope.

  Reserved Notation "⟨ xi1 ; xi2 ⟩"
    (at level 1, left associativity, format "⟨ xi1 ; xi2 ⟩").
  Notation "⟨ xi1 ; xi2 ⟩" := (ren2 xi1 xi2) (only parsing) : fscope.
  Notation "f >> ⟨ xi1 ; xi2 ⟩" := (funcomp (ren2 xi1 xi2) f)
    (at level 50, only printing, format "f  >>  ⟨ xi1 ; xi2 ⟩") : fscope.

  Reserved Notation "s ⟨ xi1 ⟩"
    (at level 7, left associativity, format "s  ⟨ xi1 ⟩").
  Notation "s ⟨ xi1 ⟩" := (ren1 xi1 s) (only parsing) : subst_scope.
  Notation "s ⟨ xi1 ⟩" := (ren1 xi1 s) (only printing) : subst_scope.

  Reserved Notation "s ⟨ xi1 ; xi2 ⟩"
    (at level 7, left associativity, format "s  ⟨ xi1 ; xi2 ⟩").
  Notation "s ⟨ xi1 ; xi2 ⟩" := (ren2 xi1 xi2 s) (only parsing) : subst_scope.
  Notation "s ⟨ xi1 ; xi2 ⟩" := (ren2 xi1 xi2 s) (only printing) : subst_scope.

  Reserved Notation "s ⟨ xi1 ; xi2 ; xi3 ⟩"
    (at level 7, left associativity, format "s  ⟨ xi1 ; xi2 ; xi3 ⟩").
  Notation "s ⟨ xi1 ; xi2 ; xi3 ⟩" := (ren3 xi1 xi2 xi3 s) (only parsing) : subst_scope.
  Notation "s ⟨ xi1 ; xi2 ; xi3 ⟩" := (ren3 xi1 xi2 xi3 s) (only printing) : subst_scope.

  Reserved Notation "s ⟨ xi1 ; xi2 ; xi3 ; xi4 ⟩"
    (at level 7, left associativity, format "s  ⟨ xi1 ; xi2 ; xi3 ; xi4 ⟩").
  Notation "s ⟨ xi1 ; xi2 ; xi3 ; xi4 ⟩" := (ren4 xi1 xi2 xi3 xi4 s) (only parsing) : subst_scope.
  Notation "s ⟨ xi1 ; xi2 ; xi3 ; xi4 ⟩" := (ren4 xi1 xi2 xi3 xi4 s) (only printing) : subst_scope.

  Reserved Notation "s ⟨ xi1 ; xi2 ; xi3 ; xi4 ; xi5 ⟩"
    (at level 7, left associativity, format "s  ⟨ xi1 ; xi2 ; xi3 ; xi4 ; xi5 ⟩").
  Notation "s ⟨ xi1 ; xi2 ; xi3 ; xi4 ; xi5 ⟩" := (ren5 xi1 xi2 xi3 xi4 xi5 s)
    (only parsing) : subst_scope.
  Notation "s ⟨ xi1 ; xi2 ; xi3 ; xi4 ; xi5 ⟩" := (ren5 xi1 xi2 xi3 xi4 xi5 s)
    (only printing) : subst_scope.
End RenNotations.

Module SubstNotations.
  Reserved Notation "s [ sigma ]"
    (at level 7, left associativity, format "s '/' [ sigma ]").
  Notation "s [ sigma ]" := (subst1 sigma s) (only parsing) : subst_scope.
  Notation "s [ sigma ]" := (subst1 sigma s) (only printing) : subst_scope.

  Reserved Notation "s [ sigma ; tau ]"
    (at level 7, left associativity, format "s '/' [ sigma ; '/'  tau ]").
  Notation "s [ sigma ; tau ]" := (subst2 sigma tau s) (only parsing) : subst_scope.
  Notation "s [ sigma ; tau ]" := (subst2 sigma tau s) (only printing) : subst_scope.

  Reserved Notation "s [ sigma ; tau ; theta ]"
    (at level 7, left associativity, format "s '/' [ sigma ; '/'  tau ; '/'  theta ]").
  Notation "s [ sigma ; tau ; theta ]" := (subst3 sigma tau theta s) (only parsing) : subst_scope.
  Notation "s [ sigma ; tau ; theta ]" := (subst3 sigma tau theta s) (only printing) : subst_scope.

  Reserved Notation "s [ sigma ; tau ; theta ; rho ]"
    (at level 7, left associativity, format "s '/' [ sigma ; '/'  tau ; '/'  theta ; '/'  rho ]").
  Notation "s [ sigma ; tau ; theta ; rho ]" := (subst4 sigma tau theta rho s)
    (only parsing) : subst_scope.
  Notation "s [ sigma ; tau ; theta ; rho ]" := (subst4 sigma tau theta rho s)
    (only printing) : subst_scope.

  Reserved Notation "s [ sigma ; tau ; theta ; rho ; pi ]"
    (at level 7, left associativity,
     format "s '/' [ sigma ; '/'  tau ; '/'  theta ; '/'  rho ; '/'  pi ]").
  Notation "s [ sigma ; tau ; theta ; rho ; pi ]" := (subst5 sigma tau theta rho pi s)
    (only parsing) : subst_scope.
  Notation "s [ sigma ; tau ; theta ; rho ; pi ]" := (subst5 sigma tau theta rho pi s)
    (only printing) : subst_scope.
End SubstNotations.

(** ** Tactics *)

Ltac eta_step :=
  match goal with |- context [fun x => ?f x] => progress change (fun x => f x) with f end.

Ltac fold_funcomp_step :=
  match goal with
  | |- context [fun x => ?g (?f x)] => progress change (fun x => g (f x)) with (funcomp g f)
  end.

Ltac eta_reduce := repeat eta_step.

(** Writes the functions in the goal without [fun], where it can. *)
Ltac minimize := repeat first [eta_step | fold_funcomp_step].

Ltac unfold_funcomp :=
  match goal with |- context [funcomp ?g ?f ?x] => change (funcomp g f x) with (g (f x)) end.

(** One use of the monoid laws of composition, which hold by conversion. *)
Ltac monoid_step :=
  match goal with
  | |- context [id ?x] => progress change (id x) with x
  | |- context [funcomp ?f id] => progress change (funcomp f id) with f
  | |- context [funcomp id ?f] => progress change (funcomp id f) with f
  | |- context [funcomp ?h (funcomp ?g ?f)] =>
      progress change (funcomp h (funcomp g f)) with (funcomp (funcomp h g) f)
  end.

(** Turns a side [g (f x)] of an equation into [(f >> g) x], where the laws about functions apply. *)
Ltac compose_side_step :=
  match goal with
  | |- _ = ?g (?f ?x) => progress change (g (f x)) with (funcomp g f x)
  | |- ?g (?f ?x) = _ => progress change (g (f x)) with (funcomp g f x)
  end.

Ltac setoid_rewrite_left law := setoid_rewrite <- law.

Ltac check_no_evars :=
  lazymatch goal with |- ?G => tryif has_evar G then fail "the goal contains an evar" else idtac end.
