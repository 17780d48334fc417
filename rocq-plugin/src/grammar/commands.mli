(** The [AsApply] commands. *)

val register : local:bool option -> Registry.kind -> Libnames.qualid list -> unit

val describe : Environ.env -> Evd.evar_map -> Constrexpr.constr_expr -> unit
(** Prints what the engine has learnt about the syntax that this sort belongs to. *)

val derive : Libnames.qualid list -> Libnames.qualid list -> Request.t list
(** The requests of [AsApply Derive] for these names, which may use these lemmas. *)
