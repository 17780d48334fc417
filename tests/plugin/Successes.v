(* engine: scripted-engine *)
(** The order of a tactic's successes, and the place of Rocq's own tactic among them. *)
From AsApply Require Import AsApply.

Ltac successes tactic := assert_fails (tactic; match goal with |- ?G => idtac G end; fail); idtac "--".

Section Premises.
Variables (P : nat -> Prop) (A B : Prop).
Hypothesis a : P 0 -> A.
Hypothesis any : forall n, P n -> B.

Ltac apply_a := as_apply a.

(** The later solutions are asked for on backtracking, and a rejected one is passed over. *)
Set AsApply Dump "/(solutions more (steps (refine {app {var any} @O {hole % {app {var P} @O}}}
                     (goals {hole % {app {var P} @O}}) (shelved))))
  || (solutions done (steps (refine @I (goals) (shelved)))
                     (steps (refine {app {var any} {app @S @O} {hole % {app {var P} {app @S @O}}}}
                       (goals {hole % {app {var P} {app @S @O}}}) (shelved))))".
Goal P 1 -> B.
Proof.
  intro p. successes apply_a.
  Set AsApply Solutions 1.
  successes apply_a.
  Unset AsApply Solutions.
  Fail as_apply a; fail "said of the best solution".
  assert_fails (as_apply a at 2).
  assert_succeeds (as_apply a at 1).
  now as_apply a.
Qed.

(** Unless the engine gives it a place, the native tactic only stands in. *)
Set AsApply Dump "/(solutions done (steps (refine {hole % $goal} (goals {hole % $goal}) (shelved))))".
Goal A. Proof. successes apply_a. Abort.
Set AsApply Dump "/(solutions done (steps (refine @I (goals) (shelved))))".
Goal A. Proof. successes apply_a. Abort.
Set AsApply Dump "/(failure (doc (text No%3A%20) (term {app {var P} {hole n @nat}}) (line) (text %20%20against%20) (term $goal)))".
Goal A. Proof. successes apply_a. Abort.

(** Each tactic has its native one. *)
Goal forall n m, n = m -> (P m -> P 0) -> P n -> (A /\ P m) /\ n = n /\ exists k, P k.
Proof.
  intros n m e f p. as_rewrite e in p. as_constructor; as_constructor.
  - as_apply a, f. as_assumption.
  - as_exact p.
  - as_rewrite e, <- e. as_reflexivity.
  - as_apply f in p as q. as_auto.
Qed.

(** A product is introduced only if it does not match as it stands. *)
Goal (P 0 -> A) * (forall x : nat, x = 0 -> A).
Proof. split; as_apply a. Show. Abort.

(** A failure is the engine's, in the user's notations, and leaves the goal as it was. *)
Notation "[ n ]" := (P n).
Goal nat -> P 2.
Proof. Fail as_apply a. try as_apply a. Show. Abort.
End Premises.
