(** From Rocq's terms to nodes. Each function returns the number of a node. *)

exception Too_deep

type t

val create : Memory.t -> Environ.env -> Evd.evar_map -> t
val env : t -> Environ.env
val nodes : t -> Nodes.t
val memory : t -> Memory.t

val sigma : t -> Evd.evar_map
(** The evar map in which all the nodes so far make sense. *)

val set_sigma : t -> Evd.evar_map -> unit
val term : t -> EConstr.t -> Sexp.t

val global : t -> Names.GlobRef.t -> Sexp.t
(** A global at no particular universes, or a section variable. *)
