(** From nodes to Rocq's terms, which are not yet checked. Each node is built once. *)

type t
(** What has been built for one solution. It is persistent, so tactics may backtrack. *)

val start : ?named:bool -> Nodes.t -> t
(** With [named], holes become named evars, which is how messages show them. *)

val term : Environ.env -> Evd.evar_map -> t -> Sexp.t -> Evd.evar_map * t * EConstr.t
(** Builds the closed term with this number. New holes become evars in the given context, which
    are neither goals nor shelved. *)

val holes : t -> Evar.t list
(** Oldest first. *)

val hole : t -> Sexp.t -> Evar.t
(** The evar of a hole that has been built. *)
