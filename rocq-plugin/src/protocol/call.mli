(** One call: the conversation with the engine, from the request to the result. *)

type outcome =
  | Solutions of { more : bool; solutions : Sexp.t list }
  | Failure of Pp.t Lazy.t  (** No solution. *)
  | Fault of Pp.t Lazy.t  (** The engine died, gave up or ran out of time, which says nothing of the goal. *)
  | Message of Pp.t Lazy.t

type reply = {
  id : int;
  outcome : outcome;
  native_first : bool;
  nodes : Nodes.t;
  sigma : Evd.evar_map;  (** With the universes that the nodes need. *)
}

val run : ?skip:int -> ?limit:int -> Environ.env -> Evd.evar_map -> Request.t -> reply
(** Raises [Engine.Unavailable] if there is no engine to ask. *)

val note : reply -> string -> unit
(** Adds what Rocq made of the reply to its record, if it was dumped and is still the latest. *)
