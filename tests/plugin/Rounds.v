(** A rule that applies forever, each time to a new statement, ends in an error. *)
From AsApply Require Import AsApply.

Goal forall P : nat -> Prop, (forall n, P n = P (S n)) -> P 0.
Proof. intros P E. Fail as_rewrite ?E. Abort.
