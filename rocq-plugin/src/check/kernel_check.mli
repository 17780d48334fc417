(** Type-checking by Rocq's kernel, which is faster than the checker for terms with evars.
    It gives no evar a value and adds no constraint on universes, so [false] decides nothing. *)

val is_type : Environ.env -> Evd.evar_map -> EConstr.types -> bool
val has_type : Environ.env -> Evd.evar_map -> EConstr.t -> EConstr.types -> bool
