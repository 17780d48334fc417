(** The numbered nodes of one call, from both sides. *)

type node =
  | Term of EConstr.t  (** Sent by the client. *)
  | Application of EConstr.t * Sexp.t list  (** Sent by the client, with its head and arguments. *)
  | Abstraction of EConstr.t  (** An open term, closed in order to be sent as [opaque]. *)
  | Global of Names.GlobRef.t  (** Gets fresh universes when it is built. *)
  | Match of Names.inductive * Sexp.t list
  | Described of string * Sexp.t list  (** Any other node of the engine's: its tag and items. *)

type t

val max_depth : int
val create : Memory.t -> t
val memory : t -> Memory.t

val get : t -> int -> node

val add : t -> Sexp.t -> node -> int
(** Numbers a node of the client's, and queues it to be sent. *)

val share : t -> Sexp.t -> node -> int
(** As [add], unless a node that reads the same has been shared before. *)

val flush : t -> Sexp.t
(** The table of the symbols that are not yet delivered, and of what has been queued. *)

val receive : t -> Sexp.t -> unit
(** Numbers the nodes of a table from the engine. *)
