(** The laws of scoped primitives, as equations between functions. *)

From AsApply Require ScopedFext.

(* These let a script write [fintype_axioms.scons_eta]. The short names are those of the library. *)
Local Set Warnings "-deprecated".
Notation scons_eta := AsApply.ScopedFext.scons_eta (only parsing).
Notation scons_eta_id := AsApply.ScopedFext.scons_eta_id (only parsing).
Notation scons_comp := AsApply.ScopedFext.scons_comp (only parsing).
Notation scons_p_head := AsApply.ScopedFext.scons_p_head (only parsing).
Notation scons_p_tail := AsApply.ScopedFext.scons_p_tail (only parsing).
Notation scons_p_comp := AsApply.ScopedFext.scons_p_comp (only parsing).

Export AsApply.ScopedFext.
