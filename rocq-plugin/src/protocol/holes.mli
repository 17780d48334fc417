(** Turns evars into bound variables, so that a term outlives the evar map in which it was made. *)

val of_terms : Evd.evar_map -> (Evar.t -> bool) -> EConstr.t list -> Evar.t list
(** The open evars in the terms that pass the test, each after those in its type. *)

val name : Evar.t -> Names.Id.t
(** For a variable that stands for the evar. *)

val abstract : Evd.evar_map -> (Evar.t * EConstr.types) list -> EConstr.t -> EConstr.t
(** The term as a function of these evars, which are given with their types. *)
