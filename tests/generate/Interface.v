(* The names, argument order, implicit arguments and statements that developments rely on. *)
From Tests Require Import ValuesScoped.
Import Morphisms.

Section Statements.
  Variables (a b c d e f : nat) (s : tm a b).
  Variables (xi : fin a -> fin c) (zeta : fin b -> fin d).
  Variables (sigma : fin a -> ty c) (tau : fin b -> vl c d).
  Variables (sigma' : fin c -> ty e) (tau' : fin d -> vl e f).

  Check @Local a b : fin b -> vl a b.
  Check @open a b : vl a b -> tm (S a) (S b) -> tm a b.
  Check ren_tm xi zeta s : tm c d.
  Check up_ty_vl tau : fin b -> vl (S c) d.
  Check up_vl_vl tau : fin (S b) -> vl c (S d).
  Check up_list_vl_vl 2 tau : fin (2 + b) -> vl c (2 + d).
  Check upRen_vl_ty xi : fin a -> fin c.
  Check congr_app (eq_refl s) (eq_refl s) : app s s = app s s.
  Check idSubst_tm var_ty Local (fun _ => eq_refl) (fun _ => eq_refl) s : s[var_ty; Local] = s.
  Check extRen_tm xi zeta xi zeta (fun _ => eq_refl) (fun _ => eq_refl) s.
  Check ext_tm sigma tau sigma tau (fun _ => eq_refl) (fun _ => eq_refl) s.
  Check substSubst_tm sigma tau sigma' tau' s
    : s[sigma; tau][sigma'; tau'] = s[sigma >> subst_ty sigma'; tau >> subst_vl sigma' tau'].
  Check renSubst_tm xi zeta sigma' tau' s : s⟨xi; zeta⟩[sigma'; tau'] = s[xi >> sigma'; zeta >> tau'].
  Check rinstInst'_tm_pointwise xi zeta
    : pointwise_relation _ eq (ren_tm xi zeta) (subst_tm (xi >> var_ty) (zeta >> Local)).
  Check varL'_vl sigma tau : forall x, (Local x)[sigma; tau] = tau x.

  (* Terms have no variable constructor, and only -fext gives laws that need an axiom. *)
  Fail Check var_tm.
  Fail Check instId_tm.
End Statements.

(* Each binder lifts its own sort, and moves the values of the other. *)
Goal forall (v : vl 1 0) (T : ty 1),
  subst_tm (T .: null) (v .: null)
    (open (Local var_zero) (tapp (ret (Local (↑ var_zero))) (var_ty (↑ var_zero))))
  = open v (tapp (ret (ren_vl id ↑ (ren_vl ↑ id v))) (ren_ty id (ren_ty ↑ T))).
Proof. reflexivity. Qed.

(** A project imports its syntax along several paths. *)
Module Diamond.
Set Warnings "+notation-overridden".
Import ValuesScoped.
Import ValuesScoped.
End Diamond.
