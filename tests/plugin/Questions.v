(* engine: scripted-engine *)
(** The answers to the engine's questions. Each script prints them as the arguments of [see]. *)
From AsApply Require Import AsApply.

Definition see := tt.
Definition double n := n + n.
Opaque double.
Lemma sealed : True. Proof. exact I. Qed.

Set AsApply Dump "/(message (doc (term [type #double]) (line) (term [body #double]) (line)
  (term {app @see [body #sealed] [constructors #nat] @absent @Coq.Init.Logic.I [sibling #double sealed]})))".
Print AsApply Syntax (double 0, sealed).

(** Hypotheses are found by their head, as written or unfolded, newest first. *)
Class Relation := related : nat -> nat -> Prop.
#[local] Instance order : Relation := le.
Definition positive n := 0 < n.
Set AsApply Dump "/(message (doc (term {app @see [hypotheses @le]}) (line) (term {app @see [hypotheses @lt]}) (line)
  (term {app @see [hypotheses]}) (line) (term {app @see [resolve @Relation] [resolve @False]})))".
Goal forall (a : 0 <= 1) (b : True) (c : forall n, positive (S n)) (d : related 0 0), True.
Proof. intros. as_instances I. Abort.

(** Primitive projections, open evars and what has no node of its own come back unchanged. *)
Set Primitive Projections.
Record box (A : Type) := { content : A }.
CoInductive stream := Cons { tail : stream }.
Polymorphic Definition same@{u} (A : Type@{u}) (x : A) := x.
Set AsApply Dump "/(solutions done (steps (change $goal) (refine {hole % $goal} (goals {hole % $goal}) (shelved))))".
Goal forall (b : box (nat -> nat)) (f : nat -> stream -> Type), True.
Proof.
  intros b f.
  eassert (H : forall n, let m := content _ b n in same Type (f (m + _) (cofix s := Cons (let _ := n in s)))).
  match goal with |- ?before => as_simpl; match goal with |- ?after => constr_eq before after end end.
Abort.

(** Registrations follow sections, functors and [Local]. *)
Set AsApply Dump "/(message (doc (term {app @see [registered equation]})))".
Section Closing.
  Variable n : nat.
  Hypothesis assumed : n = 0.
  Lemma proved : n = n. Proof. reflexivity. Qed.
  AsApply Register Equation assumed proved.
  Print AsApply Syntax nat.
End Closing.
Module Type Empty. End Empty.
Module Functor (X : Empty).
  Lemma shared : 1 = 1. Proof. reflexivity. Qed.
  Lemma private : 2 = 2. Proof. reflexivity. Qed.
  AsApply Register Equation shared.
  Local AsApply Register Equation private.
End Functor.
Print AsApply Syntax nat.
Module Nothing. End Nothing.
Module Applied := Functor Nothing.
Print AsApply Syntax nat.
