(* engine: scripted-engine *)
(** The engine is reset when what it keeps has changed, and at no other time. Each call prints
    the number of resets so far. *)
From AsApply Require Import AsApply.

Set AsApply Dump "/(message (doc (text $resets)))".
Definition first := 0.
Print AsApply Syntax first.
Definition unrelated := 1.
Print AsApply Syntax (first + unrelated).

(** A section or a module closes over a constant that the engine has seen. *)
Section Closing.
  Variable n : nat.
  Definition inner := n.
  Print AsApply Syntax inner.
End Closing.
Print AsApply Syntax inner.
Module Type Signature.
  Definition hidden := 0.
  Print AsApply Syntax hidden.
End Signature.
Print AsApply Syntax first.

(** A name that was absent appears, by a definition or by [Import]. *)
Module Library. Definition imported := 0. End Library.
Set AsApply Dump "/(message (doc (text $resets))) (asked @defined @imported [sibling #first beside])".
Print AsApply Syntax first.
Print AsApply Syntax first.
Definition defined := 0.
Print AsApply Syntax first.
Import Library.
Print AsApply Syntax first.
Definition beside := 0.
Print AsApply Syntax first.

(** A registration is added. *)
Set AsApply Dump "/(message (doc (text $resets))) (asked [registered syntax])".
Print AsApply Syntax first.
AsApply Register Syntax first.
Print AsApply Syntax first.
Print AsApply Syntax first.
