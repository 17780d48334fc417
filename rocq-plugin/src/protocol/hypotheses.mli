(** Selecting hypotheses by the head of their conclusion. *)

val heads : Environ.env -> Evd.evar_map -> EConstr.types -> Names.GlobRef.t list
(** The head of a type's conclusion, and those that appear as definitions are unfolded. *)

val with_heads : Environ.env -> Evd.evar_map -> Names.GlobRef.t list -> Names.Id.t list
(** Newest first. *)
