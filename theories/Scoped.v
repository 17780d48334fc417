(** * The primitives of scoped syntax

    A term with [n] free variables takes its indices from [fin n]. *)

(* Coq 8.16 and Rocq 9 disagree on how to name the standard library, and the
   notation levels are fixed by compatibility. *)
Local Set Warnings "-deprecated,-parsing".

From Coq Require Import Setoid Morphisms.
From AsApply Require Export Core Functors.

Definition ren (m n : nat) : Type := fin m -> fin n.

Definition idren {k : nat} : ren k k := @Datatypes.id (fin k).

Definition var_zero {n : nat} : fin (S n) := None.

Definition shift {n : nat} : ren n (S n) := Some.

(** The only map out of the empty scope. *)
Definition null {T} (i : fin 0) : T := match i with end.

(** Maps [var_zero] to [x], and [shift i] to [f i]. *)
Definition scons {X : Type} {n : nat} (x : X) (f : fin n -> X) (m : fin (S n)) : X :=
  match m with None => x | Some i => f i end.

#[global] Hint Opaque scons : rewrite.

Module CombineNotations.
  Notation "f >> g" := (funcomp g f) (at level 50) : fscope.
  Notation "s .: sigma" := (scons s sigma)
    (at level 55, sigma at next level, right associativity) : subst_scope.
  #[global] Open Scope fscope.
  #[global] Open Scope subst_scope.
End CombineNotations.

Module ScopedNotations.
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
End ScopedNotations.

Import CombineNotations.

(** Lifts a renaming under one binder. *)
Definition up_ren {m n} (xi : ren m n) : ren (S m) (S n) := var_zero .: xi >> shift.

(** ** Laws *)

Lemma up_ren_ren {k l m} (xi : ren k l) (zeta : ren l m) (rho : ren k m)
  (E : forall x, (xi >> zeta) x = rho x) :
  forall x, (up_ren xi >> up_ren zeta) x = up_ren rho x.
Proof. intros [x|]; [exact (ap Some (E x)) | exact eq_refl]. Qed.

Lemma fin_eta {X} (f g : fin 0 -> X) : pointwise_relation _ eq f g.
Proof. exact (fun x => null x). Qed.

Lemma scons_eta' {T} {n : nat} (f : fin (S n) -> T) :
  pointwise_relation _ eq (f var_zero .: shift >> f) f.
Proof. now intros []. Qed.

Lemma scons_eta_id' {n : nat} : pointwise_relation (fin (S n)) eq (var_zero .: shift) id.
Proof. now intros []. Qed.

Lemma scons_comp' {T : Type} {U m} (s : T) (sigma : fin m -> T) (tau : T -> U) :
  pointwise_relation _ eq ((s .: sigma) >> tau) (tau s .: sigma >> tau).
Proof. now intros []. Qed.

#[global] Instance scons_morphism {X : Type} {n : nat} :
  Proper (eq ==> pointwise_relation _ eq ==> pointwise_relation _ eq) (@scons X n).
Proof. intros s t Hst f g Hfg [x|]; [exact (Hfg x) | exact Hst]. Qed.

#[global] Instance scons_morphism2 {X : Type} {n : nat} :
  Proper (eq ==> pointwise_relation _ eq ==> eq ==> eq) (@scons X n).
Proof. intros s t Hst f g Hfg x _ []. exact (scons_morphism s t Hst f g Hfg x). Qed.

(** ** Variadic binders

    The scope [m + n] has [m] new indices, the image of [zero_p m], below the
    [n] old ones, the image of [shift_p m]. *)

Fixpoint shift_p (p : nat) {n} : ren n (p + n) :=
  fun i => match p with 0 => i | S q => Some (shift_p q i) end.

Fixpoint zero_p (m : nat) {n} : fin m -> fin (m + n) :=
  match m with
  | 0 => fun i => match i with end
  | S k => fun i => match i with Some j => Some (zero_p k j) | None => var_zero end
  end.

Fixpoint scons_p {X : Type} (m : nat) {n} : (fin m -> X) -> (fin n -> X) -> fin (m + n) -> X :=
  match m with
  | 0 => fun _ g => g
  | S k => fun f g => f var_zero .: scons_p k (fun z => f (Some z)) g
  end.
Arguments scons_p {X} m {n} f g _ : rename.

#[global] Hint Opaque scons_p : rewrite.

(** Lifts a renaming under [p] binders. *)
Definition upRen_p p {m n : nat} (xi : fin m -> fin n) : fin (p + m) -> fin (p + n) :=
  scons_p p (zero_p p) (xi >> shift_p p).

Lemma scons_p_head' {X m n} (f : fin m -> X) (g : fin n -> X) z :
  scons_p m f g (zero_p m z) = f z.
Proof.
  induction m as [|m IH]; [destruct z |].
  destruct z as [z|]; [exact (IH (fun i => f (Some i)) z) | exact eq_refl].
Qed.

Lemma scons_p_tail' [X m n] (f : fin m -> X) (g : fin n -> X) z :
  scons_p m f g (shift_p m z) = g z.
Proof. induction m as [|m IH]; [exact eq_refl | exact (IH _)]. Qed.

Lemma scons_p_head_pointwise {X m n} (f : fin m -> X) (g : fin n -> X) :
  pointwise_relation _ eq (zero_p m >> scons_p m f g) f.
Proof. exact (scons_p_head' f g). Qed.

Lemma scons_p_tail_pointwise [X m n] (f : fin m -> X) (g : fin n -> X) :
  pointwise_relation _ eq (shift_p m >> scons_p m f g) g.
Proof. exact (scons_p_tail' f g). Qed.

Lemma fin_plus_cases m {n} (P : fin (m + n) -> Prop) :
  (forall x, P (zero_p m x)) -> (forall x, P (shift_p m x)) -> forall x, P x.
Proof.
  induction m as [|m IH]; intros new old; [exact old |].
  intros [x|]; [| exact (new None)].
  exact (IH (fun i => P (Some i)) (fun i => new (Some i)) old x).
Qed.

Lemma destruct_fin {m n} (x : fin (m + n)) :
  (exists x', x = zero_p m x') \/ exists x', x = shift_p m x'.
Proof. revert x. apply fin_plus_cases; intro y; [left | right]; now exists y. Qed.

(** [scons_p m f g] is the only map that is [f] on the new indices and [g] on the old. *)
Lemma scons_p_eta {X m n} {f : fin m -> X} {g : fin n -> X} (h : fin (m + n) -> X)
  {z : fin (m + n)} :
  (forall x, g x = h (shift_p m x)) -> (forall x, f x = h (zero_p m x)) -> scons_p m f g z = h z.
Proof.
  intros old new. revert z. apply fin_plus_cases; intro x.
  - exact (eq_trans (scons_p_head' f g x) (new x)).
  - exact (eq_trans (scons_p_tail' f g x) (old x)).
Qed.

(** The shape of every law about a variadic lift. *)
Lemma scons_p_map {X Y m n} (h : X -> Y) {f : fin m -> X} {g : fin n -> X} {f' g'} z :
  (forall x, h (f x) = f' x) -> (forall x, h (g x) = g' x) ->
  (scons_p m f g >> h) z = scons_p m f' g' z.
Proof.
  intros new old. symmetry. apply scons_p_eta; intro x; unfold funcomp.
  - now rewrite scons_p_tail', old.
  - now rewrite scons_p_head', new.
Qed.
Arguments scons_p_map {X Y m n} h {f g f' g'} z & _ _.

Lemma scons_p_comp' [X Y m n] (f : fin m -> X) (g : fin n -> X) (h : X -> Y) :
  pointwise_relation _ eq (scons_p m f g >> h) (scons_p m (f >> h) (g >> h)).
Proof. intro z. now apply scons_p_map. Qed.

Lemma scons_p_congr {X m n} {f f' : fin m -> X} {g g' : fin n -> X} {z} :
  (forall x, f x = f' x) -> (forall x, g x = g' x) -> scons_p m f g z = scons_p m f' g' z.
Proof. exact (@scons_p_map X X m n (fun x => x) f g f' g' z). Qed.

Lemma up_ren_ren_p [p k l m] [xi : ren k l] [zeta : ren l m] [rho : ren k m]
  (E : forall x, (xi >> zeta) x = rho x) :
  forall x, (upRen_p p xi >> upRen_p p zeta) x = upRen_p p rho x.
Proof.
  intro z. apply scons_p_map; intro x; [apply scons_p_head' |].
  exact (eq_trans (scons_p_tail' _ _ (xi x)) (ap (shift_p p) (E x))).
Qed.

#[global] Instance scons_p_morphism {X : Type} {m n : nat} :
  Proper (pointwise_relation _ eq ==> pointwise_relation _ eq ==> pointwise_relation _ eq)
    (@scons_p X m n).
Proof. intros f f' Hf g g' Hg z. exact (scons_p_congr Hf Hg). Qed.

#[global] Instance scons_p_morphism2 {X : Type} {m n : nat} :
  Proper (pointwise_relation _ eq ==> pointwise_relation _ eq ==> eq ==> eq) (@scons_p X m n).
Proof. intros f f' Hf g g' Hg z _ []. exact (scons_p_congr Hf Hg). Qed.

#[global] Hint Rewrite @scons_p_head' @scons_p_tail' : FunctorInstances.

(** ** Tactics *)

(** Splits a goal about every index into one case for each index that the scope
    shows, up to four, and one for the rest. Runs [t] on each. *)
Tactic Notation "auto_case" tactic(t) :=
  match goal with
  | |- forall _ : fin ?n, _ =>
      match n with
      | S (S (S (S _))) => intros [[[[|]|]|]|]; t
      | S (S (S _)) => intros [[[|]|]|]; t
      | S (S _) => intros [[|]|]; t
      | S _ => intros [|]; t
      | 0 => intros []
      end
  end.

(** One use of a law of [scons] that holds by conversion. *)
Ltac scons_step :=
  match goal with
  | |- context [idren >> ?f] => progress change (idren >> f) with f
  | |- context [?f >> idren] => progress change (f >> idren) with f
  | |- context [(?s .: ?f) var_zero] => progress change ((s .: f) var_zero) with s
  | |- context [(?s .: ?f) (shift ?x)] => progress change ((s .: f) (shift x)) with (f x)
  | |- context [?up >> (?s .: ?f)] => progress change (up >> (s .: f)) with f
  end.

(** Rewrites with the three laws that need more than conversion, given in either form. *)
Ltac scons_rewrite_step comp eta eta_id :=
  match goal with
  | |- context [(_ .: _) >> _] => setoid_rewrite comp
  | |- context [var_zero .: shift] => setoid_rewrite eta_id
  | |- context [?s .: shift >> ?f] =>
      change (s .: shift >> f) with (f var_zero .: shift >> f); setoid_rewrite (eta _ _ f)
  end; eta_reduce.

(** The same for [scons_p]. *)
Ltac scons_p_rewrite_step comp head tail :=
  match goal with
  | |- context [scons_p _ _ _ >> _] => setoid_rewrite comp
  | |- context [zero_p _ >> scons_p _ _ _] => setoid_rewrite head
  | |- context [shift_p _ >> scons_p _ _ _] => setoid_rewrite tail
  | |- context [(?i >> scons_p ?p ?f ?g) ?x] =>
      change ((i >> scons_p p f g) x) with (scons_p p f g (i x));
      first [setoid_rewrite scons_p_head' | setoid_rewrite scons_p_tail']
  | |- context [scons_p _ _ _ (zero_p _ _)] => setoid_rewrite scons_p_head'
  | |- context [scons_p _ _ _ (shift_p _ _)] => setoid_rewrite scons_p_tail'
  end; eta_reduce.

(** Simplifies the primitives in the goal, without looking at any syntax. *)
Ltac fsimpl :=
  repeat first
    [ monoid_step | scons_step | compose_side_step
    | scons_rewrite_step @scons_comp' @scons_eta' @scons_eta_id'
    | scons_p_rewrite_step @scons_p_comp' @scons_p_head_pointwise @scons_p_tail_pointwise
    | progress minimize
    | progress cbn [shift scons scons_p] ].
