(** The primitives of unscoped syntax. *)

From AsApply Require Unscoped.

(* These let a script write [unscoped.shift]. The short names are those of the library. *)
Local Set Warnings "-deprecated".
Notation shift := AsApply.Unscoped.shift (only parsing).
Notation var_zero := AsApply.Unscoped.var_zero (only parsing).
Notation scons := AsApply.Unscoped.scons (only parsing).
Notation up_ren := AsApply.Unscoped.up_ren (only parsing).
Notation up_ren_ren := AsApply.Unscoped.up_ren_ren (only parsing).
Notation up_allfv := AsApply.Unscoped.up_allfv (only parsing).
Notation idsRen := AsApply.Unscoped.idsRen (only parsing).
Notation scons_eta' := AsApply.Unscoped.scons_eta' (only parsing).
Notation scons_eta_id' := AsApply.Unscoped.scons_eta_id' (only parsing).
Notation scons_comp' := AsApply.Unscoped.scons_comp' (only parsing).
Notation id := AsApply.Core.id (only parsing).
Notation ap := AsApply.Core.ap (only parsing).
Notation apc := AsApply.Core.apc (only parsing).
Notation Var := AsApply.Core.Var (only parsing).
Notation ids := AsApply.Core.ids (only parsing).
Notation Ren1 := AsApply.Core.Ren1 (only parsing).
Notation Ren2 := AsApply.Core.Ren2 (only parsing).
Notation Ren3 := AsApply.Core.Ren3 (only parsing).
Notation Ren4 := AsApply.Core.Ren4 (only parsing).
Notation Ren5 := AsApply.Core.Ren5 (only parsing).
Notation ren1 := AsApply.Core.ren1 (only parsing).
Notation ren2 := AsApply.Core.ren2 (only parsing).
Notation ren3 := AsApply.Core.ren3 (only parsing).
Notation ren4 := AsApply.Core.ren4 (only parsing).
Notation ren5 := AsApply.Core.ren5 (only parsing).
Notation Subst1 := AsApply.Core.Subst1 (only parsing).
Notation Subst2 := AsApply.Core.Subst2 (only parsing).
Notation Subst3 := AsApply.Core.Subst3 (only parsing).
Notation Subst4 := AsApply.Core.Subst4 (only parsing).
Notation Subst5 := AsApply.Core.Subst5 (only parsing).
Notation subst1 := AsApply.Core.subst1 (only parsing).
Notation subst2 := AsApply.Core.subst2 (only parsing).
Notation subst3 := AsApply.Core.subst3 (only parsing).
Notation subst4 := AsApply.Core.subst4 (only parsing).
Notation subst5 := AsApply.Core.subst5 (only parsing).
Notation fin := AsApply.Core.fin (only parsing).

Module RenNotations. Export AsApply.Core.RenNotations. End RenNotations.
Module SubstNotations. Export AsApply.Core.SubstNotations. End SubstNotations.
Module CombineNotations. Export AsApply.Unscoped.CombineNotations. End CombineNotations.
Module UnscopedNotations. Export AsApply.Unscoped.UnscopedNotations. End UnscopedNotations.

Export AsApply.Unscoped.

(* The fsimpl of autosubst-ocaml never contracts [f 0 .: shift >> f] in unscoped syntax, and
   scripts depend on where it stops. *)
Ltac fsimpl :=
  repeat first
    [ Core.monoid_step | scons_step | Core.compose_side_step
    | lazymatch goal with
      | |- context [Core.funcomp _ (scons _ _)] => setoid_rewrite @scons_comp'; Core.eta_reduce
      end ].
