(** Rocq's features, in statements that need the σ-laws. *)
From Tests Require Import LambdaUnscoped.

Structure grading := { carrier : Type; least : carrier }.
Canonical nat_grading := {| carrier := nat; least := 1 |}.

Class Mode := { strict : bool }.
#[local] Instance by_default : Mode := {| strict := true |}.
Definition lazily : Mode := {| strict := false |}.

#[projections(primitive)] Record both (A B : Type) := { former : A; latter : B }.
Record pack (a : tm) := { members : tm -> Prop }.
Record model (a : tm) := { packed : pack a }.

Section Cases.
Variables (P Q : tm -> Prop) (R : tm -> tm -> Prop) (s t : tm) (σ : nat -> tm).
Notation shifted := (s[σ >> ren_tm ↑]).

Example canonical_structure (uses : forall A : Type, A -> tm -> Prop)
  (L : forall (G : grading) (g : carrier G) u, uses (carrier G) g u⟨↑⟩) : uses nat 3 shifted.
Proof. as_apply L. Qed.

Example instance_of_a_nested_lemma (halts : Mode -> tm -> Prop) (L : forall (m : Mode) u, halts m u⟨↑⟩ <-> halts m u) :
  halts lazily s[σ] -> halts lazily shifted.
Proof. intro H. as_apply (proj2 (L _ _)). exact H. Qed.

Example strict_proofs (Wf : SProp) (p q : Wf) (J : Wf -> tm -> Prop) (L : forall u, J p u⟨↑⟩) : J q shifted.
Proof. as_apply L. Qed.

Example eta_for_records (J : both nat bool -> tm -> Prop) p
  (L : forall u, J {| former := former _ _ p; latter := latter _ _ p |} u⟨↑⟩) : J p shifted.
Proof. as_apply L. Qed.

Example eta_for_functions (J : (tm -> Prop) -> tm -> Prop) (L : forall u, J (fun v => P v) u⟨↑⟩) : J P shifted.
Proof. as_apply L. Qed.

Example field_of_a_primitive_record (L : forall u, both (P u) (Q u⟨↑⟩)) : Q shifted.
Proof. as_apply L. Qed.

Example predicates_under_a_binder (J : (tm -> Prop) -> tm -> Prop)
  (L : forall A B u, J A u -> J B u -> J (fun x => A x /\ B x) u⟨↑⟩) :
  J (fun x => R x x) s[σ] -> J (fun x => R t (lam x)) s[σ] -> J (fun x => R x x /\ R t (lam x)) shifted.
Proof. intros H K. as_apply L; assumption. Qed.

Example witness_under_a_projection (M : model t⟨↑⟩[s..]) :
  members _ (packed _ M) s -> exists N : model t, members _ (packed _ N) s.
Proof. intro H. eexists. as_exact H. Qed.

Example large_numbers (within : nat -> tm -> Prop) (L : forall n u, within n u -> within n u⟨↑⟩) :
  within (Nat.pow 2 40) s[σ] -> within (Nat.pow 3 30) s[σ] -> within (Nat.pow 2 40) shifted.
Proof. intros H K. as_apply L. exact H. Qed.

#[local] Coercion var_tm : nat >-> tm.
Example coercion_in_a_binding (L : forall u v, R u v -> P u⟨↑⟩) : R s[σ] 0 -> P shifted.
Proof. intro H. as_apply L with (v := 0). exact H. Qed.
End Cases.

Universes small large.
Constraint small < large.
Inductive good : tm -> Prop :=
| good_shift u : (forall A : Type@{small}, A -> u = u) -> (forall B : Type@{large}, B -> u = u) -> good u⟨↑⟩.

Example two_levels (s : tm) (σ : nat -> tm) : good s[σ >> ren_tm ↑].
Proof. as_constructor; reflexivity. Qed.

Example two_levels_again (s : tm) (σ : nat -> tm) : good s[σ >> ren_tm ↑].
Proof. as_constructor; reflexivity. Qed.

Module Type Judgement.
  Parameter ok : tm -> Prop.
  Parameter ok_shift : forall u, ok u -> ok u⟨↑⟩.
End Judgement.

Module Theory (J : Judgement).
Module K := J.
Example module_alias (s : tm) (σ : nat -> tm) : J.ok s[σ] -> K.ok s[σ >> ren_tm ↑].
Proof. intro H. as_apply K.ok_shift. exact H. Qed.
End Theory.

Fixpoint depth (a : tm) := match a with lam b => S (depth b) | _ => 0 end.
Require Import Wf_nat.
Definition strip : tm -> tm :=
  Fix (well_founded_ltof tm depth) (fun _ => tm)
    (fun a => match a with lam b => fun again => lam (again b (le_n _)) | c => fun _ => c end).

Example well_founded_recursion (P : tm -> Prop) (s t : tm) : P (strip (lam s)) -> P (strip (lam s⟨↑⟩[t..])).
Proof. intro H. assert_succeeds (as_simpl; exact H). as_exact H. Qed.
