(* engine: scripted-engine *)
(** An engine that lies makes the tactic fail at once. Each lie is about a goal that the native
    tactic cannot touch. *)
From AsApply Require Import AsApply.

Ltac refused := assert_fails (as_exact I).
Definition Large := Type.

Goal forall (n : nat) (p : n = 0), False.
Proof.
  intros n p.
  (* A proof of something else. *)
  Set AsApply Dump "/(solutions done (steps (refine $lemma (goals) (shelved))))".
  refused.
  (* The right type, by an ill-typed argument. *)
  Set AsApply Dump "/(solutions done (steps (refine {app {fun x $goal {rel 1}} $lemma} (goals) (shelved))))".
  refused.
  (* The same, under a binder. *)
  Set AsApply Dump "/(solutions done (steps (refine
    {app {fun y @True {app {fun x $goal {rel 1}} {rel 1}}} $lemma} (goals) (shelved))))".
  refused.
  (* A hole whose type is not one. *)
  Set AsApply Dump "/(solutions done (steps (refine {hole % $goal} (goals {hole % $goal} {hole % @O}) (shelved))))".
  refused.
  (* A loop. *)
  Set AsApply Dump "/(solutions done (steps (refine
    {app {fix 0 (f 0 {forall % @nat $goal} {fun k @nat {app {rel 2} {rel 1}}})} @O} (goals) (shelved))))".
  refused.
  (* A match without its branch, and one whose predicate is no function. *)
  Set AsApply Dump "/(solutions done (steps (refine {match #True {fun % @True $goal} $lemma} (goals) (shelved))))".
  refused.
  Set AsApply Dump "/(solutions done (steps (refine {match #True $goal $lemma $lemma} (goals) (shelved))))".
  refused.
  (* Variables, nodes and symbols that do not exist. *)
  Set AsApply Dump "/(solutions done (steps (refine {rel 3} (goals) (shelved))))".
  refused.
  Set AsApply Dump "/(solutions done (steps (refine {var ghost} (goals) (shelved))))".
  refused.
  Set AsApply Dump "/(solutions done (steps (refine {app 999 999} (goals) (shelved))))".
  refused.
  Set AsApply Dump "/(solutions done (steps (refine {global 999} (goals) (shelved))))".
  refused.
  (* Conversions that do not hold. *)
  Set AsApply Dump "/(solutions done (steps (change @True)))".
  refused.
  Set AsApply Dump "/(solutions done (steps (change-in {var p} $goal)))".
  refused.
  Set AsApply Dump "/(solutions done (steps (replace {var p} $goal {var p} (goals) (shelved))))".
  refused.
  (* A step that does not exist, and one too many. *)
  Set AsApply Dump "/(solutions done (steps (admit)))".
  refused.
  Set AsApply Dump "/(solutions done (steps (refine {hole % $goal} (goals) (shelved)) (change $goal)))".
  refused.
Abort.

(** An instantiation of the wrong type, or out of the evar's scope. *)
Goal exists n : nat, forall m : nat, n = m.
Proof.
  eexists. intro m.
  Set AsApply Dump "/(solutions done (steps (assign $lemma @I)))".
  match goal with |- ?n = _ => assert_fails (as_exact n) end.
  Set AsApply Dump "/(solutions done (steps (assign $lemma {var m})))".
  match goal with |- ?n = _ => assert_fails (as_exact n) end.
  Set AsApply Dump "/(solutions done (steps (assign $lemma @O)))".
  match goal with |- ?n = _ => as_exact n end.
Abort.

(** A universe that would contain itself. *)
Goal Large.
Proof.
  Set AsApply Dump "/(solutions done (steps (refine @Large (goals) (shelved))))".
  refused.
  Set AsApply Dump "/(solutions done (steps (refine {sort type} (goals) (shelved))))".
  as_exact I.
Qed.
