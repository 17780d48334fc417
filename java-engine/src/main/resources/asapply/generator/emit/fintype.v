(** The primitives of scoped syntax. *)

From AsApply Require Scoped.

(* These let a script write [fintype.shift]. The short names are those of the library. *)
Local Set Warnings "-deprecated".
Notation shift := AsApply.Scoped.shift (only parsing).
Notation var_zero := AsApply.Scoped.var_zero (only parsing).
Notation scons := AsApply.Scoped.scons (only parsing).
Notation ren := AsApply.Scoped.ren (only parsing).
Notation idren := AsApply.Scoped.idren (only parsing).
Notation null := AsApply.Scoped.null (only parsing).
Notation up_ren := AsApply.Scoped.up_ren (only parsing).
Notation up_ren_ren := AsApply.Scoped.up_ren_ren (only parsing).
Notation fin_eta := AsApply.Scoped.fin_eta (only parsing).
Notation scons_eta' := AsApply.Scoped.scons_eta' (only parsing).
Notation scons_eta_id' := AsApply.Scoped.scons_eta_id' (only parsing).
Notation scons_comp' := AsApply.Scoped.scons_comp' (only parsing).
Notation shift_p := AsApply.Scoped.shift_p (only parsing).
Notation zero_p := AsApply.Scoped.zero_p (only parsing).
Notation scons_p := AsApply.Scoped.scons_p (only parsing).
Notation upRen_p := AsApply.Scoped.upRen_p (only parsing).
Notation up_ren_ren_p := AsApply.Scoped.up_ren_ren_p (only parsing).
Notation destruct_fin := AsApply.Scoped.destruct_fin (only parsing).
Notation scons_p_head' := AsApply.Scoped.scons_p_head' (only parsing).
Notation scons_p_tail' := AsApply.Scoped.scons_p_tail' (only parsing).
Notation scons_p_comp' := AsApply.Scoped.scons_p_comp' (only parsing).
Notation scons_p_eta := AsApply.Scoped.scons_p_eta (only parsing).
Notation scons_p_congr := AsApply.Scoped.scons_p_congr (only parsing).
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
Module CombineNotations. Export AsApply.Scoped.CombineNotations. End CombineNotations.
Module ScopedNotations. Export AsApply.Scoped.ScopedNotations. End ScopedNotations.

Export AsApply.Scoped.
