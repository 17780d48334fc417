(* engine: scripted-engine *)
(** A registration comes with [Require], even without [Import], unless it is [Local]. *)
From AsApply Require Import AsApply.

Set AsApply Dump "/(message (doc (term {app @tt [registered equation]})))".
Print AsApply Syntax nat.
From Tests Require PluginLibrary.
Print AsApply Syntax nat.
