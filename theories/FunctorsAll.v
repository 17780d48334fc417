(** * Predicates on every element of a functor, for syntax generated with [-allfv]

    Generated proofs recurse through the laws, so these are transparent and
    take their premises outside the recursion. *)

(* Coq 8.16 and Rocq 9 disagree on how to name the standard library. *)
Local Set Warnings "-deprecated".

From AsApply Require Import Functors.

(** ** Lists *)

Definition list_all {A} (P : A -> Prop) : list A -> Prop :=
  fix go xs := match xs with nil => True | cons x rest => P x /\ go rest end.

Definition list_all_triv {A} (P : A -> Prop) (H : forall x, P x) : forall xs, list_all P xs :=
  fix go xs := match xs with nil => I | cons x rest => conj (H x) (go rest) end.

Definition list_all_impl {A} (P Q : A -> Prop) (H : forall x, P x -> Q x) :
  forall xs, list_all P xs -> list_all Q xs :=
  fix go xs :=
    match xs with
    | nil => fun all => all
    | cons x rest => fun all => conj (H x (proj1 all)) (go rest (proj2 all))
    end.

Definition list_all_from_map {A B} (f : A -> B) (P : B -> Prop) (Q : A -> Prop)
  (H : forall x, P (f x) -> Q x) : forall xs, list_all P (list_map f xs) -> list_all Q xs :=
  fix go xs :=
    match xs with
    | nil => fun all => all
    | cons x rest => fun all => conj (H x (proj1 all)) (go rest (proj2 all))
    end.

Definition list_all_to_map {A B} (f : A -> B) (P : A -> Prop) (Q : B -> Prop)
  (H : forall x, P x -> Q (f x)) : forall xs, list_all P xs -> list_all Q (list_map f xs) :=
  fix go xs :=
    match xs with
    | nil => fun all => all
    | cons x rest => fun all => conj (H x (proj1 all)) (go rest (proj2 all))
    end.

(** ** Options *)

Definition option_all {A} (P : A -> Prop) (o : option A) : Prop :=
  match o with Some x => P x | None => True end.

Definition option_all_triv {A} (P : A -> Prop) (H : forall x, P x) o : option_all P o :=
  match o with Some x => H x | None => I end.

Definition option_all_impl {A} (P Q : A -> Prop) (H : forall x, P x -> Q x) o :
  option_all P o -> option_all Q o :=
  match o with Some x => H x | None => fun all => all end.

Definition option_all_from_map {A B} (f : A -> B) (P : B -> Prop) (Q : A -> Prop)
  (H : forall x, P (f x) -> Q x) o : option_all P (option_map f o) -> option_all Q o :=
  match o with Some x => H x | None => fun all => all end.

Definition option_all_to_map {A B} (f : A -> B) (P : A -> Prop) (Q : B -> Prop)
  (H : forall x, P x -> Q (f x)) o : option_all P o -> option_all Q (option_map f o) :=
  match o with Some x => H x | None => fun all => all end.

(** ** Pairs *)

Definition prod_all {A B} (P : A -> Prop) (P' : B -> Prop) (p : A * B) : Prop :=
  let (a, b) := p in P a /\ P' b.

Definition prod_all_triv {A B} (P : A -> Prop) (H : forall x, P x)
  (P' : B -> Prop) (H' : forall x, P' x) p : prod_all P P' p :=
  match p with (a, b) => conj (H a) (H' b) end.

Definition prod_all_impl {A B} (P Q : A -> Prop) (H : forall x, P x -> Q x)
  (P' Q' : B -> Prop) (H' : forall x, P' x -> Q' x) p : prod_all P P' p -> prod_all Q Q' p :=
  match p with (a, b) => fun all => conj (H a (proj1 all)) (H' b (proj2 all)) end.

Definition prod_all_from_map {A B C D}
  (f : A -> C) (P : C -> Prop) (Q : A -> Prop) (H : forall x, P (f x) -> Q x)
  (f' : B -> D) (P' : D -> Prop) (Q' : B -> Prop) (H' : forall x, P' (f' x) -> Q' x) p :
  prod_all P P' (prod_map f f' p) -> prod_all Q Q' p :=
  match p with (a, b) => fun all => conj (H a (proj1 all)) (H' b (proj2 all)) end.

Definition prod_all_to_map {A B C D}
  (f : A -> C) (P : A -> Prop) (Q : C -> Prop) (H : forall x, P x -> Q (f x))
  (f' : B -> D) (P' : B -> Prop) (Q' : D -> Prop) (H' : forall x, P' x -> Q' (f' x)) p :
  prod_all P P' p -> prod_all Q Q' (prod_map f f' p) :=
  match p with (a, b) => fun all => conj (H a (proj1 all)) (H' b (proj2 all)) end.

(** ** Functions *)

Definition cod_all {X A} (P : A -> Prop) (g : X -> A) : Prop := forall i, P (g i).

Definition cod_all_triv {X A} (P : A -> Prop) (H : forall x, P x) (g : X -> A) : cod_all P g :=
  fun i => H (g i).

Definition cod_all_impl {X A} (P Q : A -> Prop) (H : forall x, P x -> Q x) (g : X -> A) :
  cod_all P g -> cod_all Q g :=
  fun all i => H (g i) (all i).

Definition cod_all_from_map {X A B} (f : A -> B) (P : B -> Prop) (Q : A -> Prop)
  (H : forall x, P (f x) -> Q x) (g : X -> A) : cod_all P (fun i => f (g i)) -> cod_all Q g :=
  fun all i => H (g i) (all i).

Definition cod_all_to_map {X A B} (f : A -> B) (P : A -> Prop) (Q : B -> Prop)
  (H : forall x, P x -> Q (f x)) (g : X -> A) : cod_all P g -> cod_all Q (fun i => f (g i)) :=
  fun all i => H (g i) (all i).
