(* A sort gets a renaming function even if only other sorts bind its variables. *)
From Tests Require Import ProcessesUnscoped.

Goal (new (send (var_chan 0) (var_chan 1) stop))⟨↑⟩ = new (send (var_chan 0) (var_chan 2) stop).
Proof. reflexivity. Qed.

Ltac syntactic := match goal with |- ?x = ?y => constr_eq x y; reflexivity end.

Goal forall (P Q : proc) (c : chan) (xi zeta : nat -> nat),
  par P⟨xi⟩ (receive c⟨xi⟩ Q⟨zeta⟩)
  = par (subst_proc (xi >> var_chan) P)
      (receive (subst_chan (xi >> var_chan) c) (subst_proc (zeta >> var_chan) Q)).
Proof. intros. substify. syntactic. Qed.

Goal forall (P Q : proc) (xi zeta : nat -> nat),
  par P[xi >> var_chan] Q[zeta >> var_chan] = par (ren_proc xi P) (ren_proc zeta Q).
Proof. intros. renamify. syntactic. Qed.

Goal forall (P : proc) (sigma : nat -> chan) (xi : nat -> nat),
  subst_proc (sigma >> ren_chan xi) P = subst_proc (sigma >> subst_chan (xi >> var_chan)) P.
Proof. intros. substify. syntactic. Qed.

(* Pointwise equal substitutions can be rewritten into each other. *)
Goal forall (P : proc) (sigma tau : nat -> chan),
  Morphisms.pointwise_relation _ eq sigma tau -> subst_proc sigma P = subst_proc tau P.
Proof. intros P sigma tau H. rewrite H. syntactic. Qed.

Print Assumptions substSubst_proc.
