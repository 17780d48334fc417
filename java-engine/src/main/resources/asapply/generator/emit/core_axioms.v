(** What rests on functional extensionality. *)

From AsApply Require Fext.

(* These let a script write [core_axioms.cod]. The short names are those of the library. *)
Local Set Warnings "-deprecated".
Notation cod := AsApply.Fext.cod (only parsing).
Notation cod_map := AsApply.Fext.cod_map (only parsing).
Notation cod_id := AsApply.Fext.cod_id (only parsing).
Notation cod_ext := AsApply.Fext.cod_ext (only parsing).
Notation cod_comp := AsApply.Fext.cod_comp (only parsing).

Export AsApply.Fext.
