(* engine: scripted-engine *)
(** How the plugin runs the steps of a solution. *)
From AsApply Require Import AsApply.

Ltac goal_is T := match goal with |- ?G => constr_eq G T end.
Ltac has_type H T := let U := type of H in constr_eq U T.

Section Judgements.
Variables (P Q : nat -> Prop) (R : Prop).
Hypothesis L : forall x y : nat, P x -> Q y -> R.

(** Goals come in order and β-normal, and the shelf follows the lemma. *)
Set AsApply Dump "/(solutions done (steps (refine
  {app $lemma {hole x @nat} {hole y @nat}
    {hole % {app {fun n @nat {app {var P} {rel 1}}} {hole x @nat}}} {hole % {app {var Q} {hole y @nat}}}}
  (goals {hole % {app {fun n @nat {app {var P} {rel 1}}} {hole x @nat}}} {hole % {app {var Q} {hole y @nat}}})
  (shelved {hole x @nat} {hole y @nat}))))".
Goal P 1 -> Q 2 -> R.
Proof.
  intros p q. unshelve as_apply L; [exact 1 | exact 2 | goal_is (P 1); exact p | goal_is (Q 2); exact q].
Qed.
Goal P 1 -> Q 2 -> R.
Proof. intros p q. as_apply L. Show. all: eassumption. Qed.

(** An evar of the goal is assigned a term with a hole, which the proof shares. *)
Set AsApply Dump "/(solutions done (steps
  (assign $lemma {app @S {hole k @nat}})
  (refine {hole % {app {var P} {app @S {hole k @nat}}}}
    (goals {hole % {app {var P} {app @S {hole k @nat}}}}) (shelved {hole k @nat}))))".
Goal P 3 -> exists n, P n.
Proof.
  intro p. eexists ?[n]. match goal with |- P ?n => as_exact n end.
  match goal with |- P (S ?k) => is_evar k end. exact p.
Qed.

(** A hypothesis is replaced where it stands, and its side goals follow the main one. *)
Hypothesis M : P 0 -> R -> Q 0 /\ R.
Set AsApply Dump "/(solutions done (steps (replace $in {app @and {app {var Q} @O} {var R}}
  {app $lemma $in {hole % {var R}}} (goals {hole % {var R}}) (shelved))))".
Goal P 0 -> R -> Q 0.
Proof. intros p r. as_apply M in p; [has_type p (Q 0 /\ R) | exact r]. Show. apply p. Qed.
Goal P 0 -> R -> Q 0.
Proof. intros p r. as_apply M in p as q; [has_type p (P 0); exact (proj1 q) | exact r]. Qed.
Goal P 0 -> R -> Q 0.
Proof. intros p r. as_apply M in p as [q _]; [assert_fails (clear p); exact q | exact r]. Qed.

(** Conversion sees through [Opaque], and a rejected [try] step is skipped. *)
Definition zero := 0.
Opaque zero.
Set AsApply Dump "/(solutions done (steps (try (change {var R}))
  (change-in $in {app {var Q} @O}) (change {app {var P} @O})))".
Goal Q zero -> P zero.
Proof. intro q. as_simpl in q |- *. has_type q (Q 0). goal_is (P 0). Abort.

(** Type classes are resolved after the steps, and what stays open is shelved. *)
Class Good (n : nat) : Prop := {}.
Instance good_zero : Good 0 := {}.
Instance good_one : Good 1 := {}.
Lemma by_class {n} {g : Good n} : P n -> P n. Proof. auto. Qed.
Set AsApply Dump "/(solutions done (steps (refine
  {app $lemma @O {hole g {app @Good @O}} {hole % $goal}} (goals {hole % $goal}) (shelved {hole g {app @Good @O}}))))".
Goal P 0 -> P 0.
Proof. intro p. unshelve as_apply @by_class; [exact p]. Qed.
Set AsApply Dump "/(solutions done (steps (refine {app $lemma {hole % $goal}} (goals {hole % $goal}) (shelved))))".
Goal P 0 -> P 0.
Proof. intro p. unshelve as_apply by_class; [exact p]. Qed.
Goal P 2 -> P 2.
Proof. intro p. unshelve as_apply by_class; [goal_is (Good 2); split | exact p]. Qed.
End Judgements.

(** [match], [fix], [let] and sorts are rebuilt. *)
Set AsApply Dump "/(solutions done (steps (refine
  {let T @nat {sort type} {fix 0 (f 0 {forall % @nat @nat}
    {fun n @nat {match #nat {fun % @nat @nat} {rel 1} @O {fun k @nat {app {rel 3} {rel 1}}}}})}}
  (goals) (shelved))))".
Definition rebuilt : nat -> nat.
Proof. as_exact I. Defined.
Goal rebuilt 3 = 0. Proof. reflexivity. Qed.
