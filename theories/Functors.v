(** * The built-in functors that need no axiom

    A functor [F] comes with [F_map] and the laws [F_id], [F_ext] and
    [F_comp]. Generated proofs recurse through the laws, so these must be
    transparent, and take their premises outside the recursion. *)

(* Coq 8.16 and Rocq 9 disagree on how to name the standard library. *)
Local Set Warnings "-deprecated".

From Coq Require List.
From AsApply Require Import Core.

(** ** Lists *)

Notation list_map := List.map.

Definition list_id {A} {f : A -> A} (H : forall x, f x = x) : forall xs, list_map f xs = xs :=
  fix go xs :=
    match xs with
    | nil => eq_refl
    | cons x rest => f_equal2 cons (H x) (go rest)
    end.

Definition list_ext {A B} {f g : A -> B} (H : forall x, f x = g x) :
  forall xs, list_map f xs = list_map g xs :=
  fix go xs :=
    match xs with
    | nil => eq_refl
    | cons x rest => f_equal2 cons (H x) (go rest)
    end.

Definition list_comp {A B C} {f : A -> B} {g : B -> C} {h} (H : forall x, funcomp g f x = h x) :
  forall xs, list_map g (list_map f xs) = list_map h xs :=
  fix go xs :=
    match xs with
    | nil => eq_refl
    | cons x rest => f_equal2 cons (H x) (go rest)
    end.

#[global] Hint Rewrite List.in_map_iff : FunctorInstances.

(** ** Pairs *)

Definition prod_map {A B C D} (f : A -> C) (g : B -> D) (p : A * B) : C * D :=
  let (a, b) := p in (f a, g b).

Definition prod_id {A B} {f : A -> A} {g : B -> B}
  (Hf : forall x, f x = x) (Hg : forall x, g x = x) p : prod_map f g p = p :=
  match p with (a, b) => f_equal2 pair (Hf a) (Hg b) end.

Definition prod_ext {A B C D} {f f' : A -> C} {g g' : B -> D}
  (Hf : forall x, f x = f' x) (Hg : forall x, g x = g' x) p :
  prod_map f g p = prod_map f' g' p :=
  match p with (a, b) => f_equal2 pair (Hf a) (Hg b) end.

Definition prod_comp {A B C D E F}
  {f1 : A -> C} {g1 : C -> E} {h1 : A -> E} {f2 : B -> D} {g2 : D -> F} {h2 : B -> F}
  (H1 : forall x, funcomp g1 f1 x = h1 x) (H2 : forall x, funcomp g2 f2 x = h2 x) p :
  prod_map g1 g2 (prod_map f1 f2 p) = prod_map h1 h2 p :=
  match p with (a, b) => f_equal2 pair (H1 a) (H2 b) end.

(** ** Options *)

Definition option_map {A B} (f : A -> B) (p : option A) : option B :=
  match p with Some a => Some (f a) | None => None end.

Definition option_id {A} {f : A -> A} (H : forall x, f x = x) p : option_map f p = p :=
  match p with Some a => ap Some (H a) | None => eq_refl end.

Definition option_ext {A B} {f f' : A -> B} (H : forall x, f x = f' x) p :
  option_map f p = option_map f' p :=
  match p with Some a => ap Some (H a) | None => eq_refl end.

Definition option_comp {A B C} {f : A -> B} {g : B -> C} {h : A -> C}
  (H : forall x, funcomp g f x = h x) p : option_map g (option_map f p) = option_map h p :=
  match p with Some a => ap Some (H a) | None => eq_refl end.
