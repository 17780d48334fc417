(** The laws of unscoped primitives, as equations between functions. *)

From AsApply Require UnscopedFext.

(* These let a script write [unscoped_axioms.scons_eta]. The short names are those of the library. *)
Local Set Warnings "-deprecated".
Notation scons_eta := AsApply.UnscopedFext.scons_eta (only parsing).
Notation scons_eta_id := AsApply.UnscopedFext.scons_eta_id (only parsing).
Notation scons_comp := AsApply.UnscopedFext.scons_comp (only parsing).

Export AsApply.UnscopedFext.
