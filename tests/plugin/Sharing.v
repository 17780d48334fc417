(* engine: scripted-engine *)
(** In a large proof, what recurs is named and checked once. *)
From AsApply Require Import AsApply.

(** A sum that doubles ten times, over a term with a hole. With an ill-typed leaf it is refused. *)
Goal True.
Proof.
  unshelve refine (let large : nat := _ in _).
  Set AsApply Dump "/(solutions done (steps (refine {twice 10 @Nat.add {app @S {hole % @nat}}}
    (goals {hole % @nat}) (shelved))))".
  { as_exact I. exact 0. }
  let body := eval cbv delta [large] in large in lazymatch body with let _ := _ in _ => idtac end.
  assert (large = 1024) by reflexivity.
  Set AsApply Dump "/(solutions done (steps (refine {twice 10 @Nat.add {app @S @I}} (goals) (shelved))))".
  assert_fails (assert nat by as_exact I).
  exact I.
Qed.

(** The functions of a [match] stay as they are, even if they recur. *)
Set AsApply Dump "/(solutions done (steps (refine
  {match #sumbool {fun % {app @sumbool @True @True} @nat} $lemma
    {fun % @True {twice 10 @Nat.add @O}} {fun % @True {twice 10 @Nat.add @O}}}
  (goals) (shelved))))".
Goal nat. Proof. as_exact (@left True True I). Qed.
