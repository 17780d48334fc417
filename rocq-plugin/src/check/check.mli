(** Type-checking what the engine has built. Conversion ignores [Opaque], as the kernel does.
    Each function raises Rocq's own error, and leaves no unification problem pending. *)

open EConstr

val is_type : Environ.env -> Evd.evar_map -> types -> Evd.evar_map

val has_type : holes:Evar.t list -> goals:Evar.t list -> Environ.env -> Evd.evar_map -> constr -> types -> Evd.evar_map
(** Those [holes] of the term that neither the type nor the [goals] mention may get any value. *)

val unify : Environ.env -> Evd.evar_map -> constr -> constr -> Evd.evar_map
(** Unifies a well-typed term with one that has to be checked. *)

val converts : Environ.env -> Evd.evar_map -> EConstr.t -> EConstr.t -> Evd.evar_map
(** Like [unify]. As in [is_type] and [has_type], an evar gets a value only if the check needs one. *)
