(** From nodes to Rocq's terms, which are not yet checked. Each node is built once. *)

type t
(** What has been built for one solution. It is persistent, so tactics may backtrack. *)

val start : ?named:bool -> Nodes.t -> t
(** With [named], holes become named evars, which is how messages show them. *)

val term : ?closed:bool -> Environ.env -> Evd.evar_map -> t -> Sexp.t -> Evd.evar_map * t * EConstr.t
(** Builds the term with this number, which must be [closed] by default. New holes become evars
    in the given context, which are neither goals nor shelved. *)

val closed : Evd.evar_map -> EConstr.t -> EConstr.t
(** The term itself. Raises [Sexp.Malformed] if it has a bound variable without a binder. *)

val holes : t -> Evar.t list
(** Oldest first. *)

val hole : t -> Sexp.t -> Evar.t
(** The evar of a hole that has been built. *)

val nodes : t -> Nodes.t

val restart : t -> t
(** Forgets all terms but the holes. From now on the client's applications are built from their parts. *)

val substitute : t -> int -> EConstr.t -> t
(** Makes a node stand for another term in what is built from now on. *)
