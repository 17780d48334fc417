(** The engine's messages, printed in the user's notations. *)

val print : Environ.env -> Evd.evar_map -> Nodes.t -> Sexp.t -> Pp.t
