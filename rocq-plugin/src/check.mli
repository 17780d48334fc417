(** Type-checking what the engine has built. Conversion ignores [Opaque], as the kernel does.
    Each function raises Rocq's own error, and leaves no unification problem pending. *)

open EConstr

val is_type : Environ.env -> Evd.evar_map -> types -> Evd.evar_map
val has_type : Environ.env -> Evd.evar_map -> constr -> types -> Evd.evar_map

val unify : Environ.env -> Evd.evar_map -> constr -> constr -> Evd.evar_map
(** Unifies a well-typed term with one that has to be checked. *)
