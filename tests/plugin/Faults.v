(* engine: scripted-engine *)
(** After each fault of the engine's the call fails clearly, and the next call works. *)
From AsApply Require Import AsApply.

Goal False.
Proof.
  Set AsApply Dump "/!crash".
  Fail as_instances I.
  Set AsApply Dump "/!garbage".
  Fail as_instances I.
  Set AsApply Dump "/!stale".
  Fail as_instances I.
  Set AsApply Dump "/!nested".
  Fail as_instances I.
  Set AsApply Dump "/!endless".
  Fail as_instances I.
  Set AsApply Dump "/[gossip]".
  Fail as_instances I.

  (* It fills its standard error, and then it exits between calls. *)
  Set AsApply Dump "/!noisy".
  as_instances I.
  Set AsApply Dump "/!leave".
  as_instances I.

  (* An error keeps the engine, and resets it. *)
  Set AsApply Dump "/!error".
  Fail as_instances I.
  Set AsApply Dump "/(message (doc (text calls-$calls-resets-$resets)))".
  as_instances I.

  (* A late reply is never taken for the next call's. An engine that ignores [cancel] is replaced. *)
  Set AsApply Dump "/!late".
  assert_fails (timeout 1 as_instances I).
  Set AsApply Dump "/(message (doc (text calls-$calls-resets-$resets)))".
  as_instances I.
  Set AsApply Dump "/!hang".
  Fail Timeout 1 as_instances I.
  Set AsApply Timeout 1.
  Fail as_instances I.
  Unset AsApply Timeout.
  Set AsApply Dump "/(message (doc (text calls-$calls-resets-$resets)))".
  as_instances I.
Abort.

(** Whatever happens to the engine, what [eapply] applies is applied. *)
Set AsApply Dump "/!crash".
Goal True. Proof. as_apply I. Qed.
