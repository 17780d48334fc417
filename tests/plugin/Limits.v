(** A term past the limit on depth is left as it is, and one just within it overflows neither stack. *)
From Tests Require Import PluginUnscoped.
From AsApply Require Import AsApply.

Parameter P : tm -> Prop.
Definition deep (thousands : nat) (s : tm) := Nat.iter (thousands * 1000) (fun t => app t s) s.

Goal forall s, P (deep 21 s).
Proof. intro s. vm_compute. as_simpl. Abort.

Goal forall s, P (deep 19 s).
Proof. intro s. vm_compute. as_simpl. Abort.
