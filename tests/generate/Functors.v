(* Substitution goes through functors and under variadic binders. *)
From Tests Require Import LetrecScoped.

Goal forall (t : tm 0) (labels : list nat),
  subst_tm (t .: null) (record (cons (7, var_tm var_zero) nil) labels) = record (cons (7, t) nil) labels.
Proof. reflexivity. Qed.

(* Binders go from left to right, so the last one written has the lowest indices. *)
Check @fun_ : forall n p, tm (p + S n) -> tm n.

Goal forall t : tm 0,
  subst_tm (t .: null) (letrec 1 (fun _ => var_tm var_zero) (var_tm (↑ var_zero)))
  = letrec 1 (fun _ => var_tm var_zero) (ren_tm (shift_p 1) t).
Proof. reflexivity. Qed.
