(* Requiring the syntax gives the notations, which also print the unfolded forms. *)
From Tests Require Import ValuesUnscoped.

Parameters (T : ty) (s : tm) (v : vl) (sigma : nat -> ty) (tau : nat -> vl).

Check T[sigma].
Check subst_ty sigma T.
Check T⟨↑⟩.
Check ren_ty ↑ T.
Check s[T..; v .: tau].
Check subst_tm sigma tau s.
Check ren_tm ↑ id s.
Check sigma >> ren_ty ↑.
Check up_ty_ty sigma.
Check 0 __vl.

Goal (all (arr (var_ty 0) (var_ty 1)))[T..] = all (arr (var_ty 0) T⟨↑⟩).
Proof. reflexivity. Qed.
