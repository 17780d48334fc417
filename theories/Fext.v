(** * What rests on functional extensionality

    Generated syntax loads this file only for the functor [cod] or for [-fext]. *)

(* Coq 8.16 and Rocq 9 disagree on how to name the standard library. *)
Local Set Warnings "-deprecated".

From Coq Require Import FunctionalExtensionality.
From AsApply Require Import Core.

Lemma pointwise_eq {X Y} {f g : X -> Y} : (forall x, f x = g x) -> f = g.
Proof. exact (functional_extensionality f g). Qed.

(** Turns an equation between functions, or between products, into one that
    is quantified over all their arguments. *)
Ltac fext :=
  lazymatch goal with
  | |- _ = _ =>
      try (first
             [ refine (functional_extensionality_dep _ _ _)
             | refine (forall_extensionality _)
             | refine (forall_extensionalityP _)
             | refine (forall_extensionalityS _) ];
           let x := fresh "x" in intro x; fext; revert x)
  | |- _ => idtac
  end.

(** ** The functor of functions from [X] *)

Definition cod X A : Type := X -> A.

Definition cod_map {X A B} (f : A -> B) (p : X -> A) : X -> B := fun x => f (p x).

Definition cod_id {X A} {f : A -> A} (H : forall x, f x = x) (p : X -> A) : cod_map f p = p :=
  pointwise_eq (fun x => H (p x)).

Definition cod_ext {X A B} {f f' : A -> B} (H : forall x, f x = f' x) (p : X -> A) :
  cod_map f p = cod_map f' p :=
  pointwise_eq (fun x => H (p x)).

Definition cod_comp {X A B C} {f : A -> B} {g : B -> C} {h}
  (H : forall x, funcomp g f x = h x) (p : X -> A) : cod_map g (cod_map f p) = cod_map h p :=
  pointwise_eq (fun x => H (p x)).

(** Runs a tactic that simplifies goals on every hypothesis that it changes. *)
Ltac in_each_hypothesis simplify :=
  repeat match goal with
  | H : ?P |- ?G =>
      let rest := fresh "rest" in
      pose (rest := G); change rest; revert H; progress simplify; intro H; subst rest
  end.
