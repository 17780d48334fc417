(** One call, from the request to the result: a recorded one if that serves, and else the engine's. *)

type outcome =
  | Solutions of { more : bool; solutions : Sexp.t list }
  | Failure of Pp.t Lazy.t  (** No solution. *)
  | Fault of Pp.t Lazy.t  (** The engine died, gave up or ran out of time, which says nothing of the goal. *)
  | Message of Pp.t Lazy.t

type source

type reply = {
  source : source;
  outcome : outcome;
  nodes : Nodes.t;
  sigma : Evd.evar_map;  (** With the universes that the nodes need. *)
}

val run : ?skip:int -> ?limit:int -> Environ.env -> Evd.evar_map -> Request.t -> reply
(** Raises [Engine.Unavailable] if it needs the engine, and there is none. *)

val doubts : reply -> bool
(** Tells that Rocq has rejected a step. True if the reply is a recorded one that Rocq accepted then. *)

val afresh : reply -> reply
(** The engine's own, for a reply in doubt. Raises [Engine.Unavailable]. *)

val checking : (reply -> Sexp.t -> unit Proofview.tactic) -> reply -> Sexp.t -> unit Proofview.tactic
(** Runs a solution. If that fails and puts the reply in doubt, it runs the engine's solution of the same rank. *)

val note : reply -> string -> unit
(** Adds what Rocq made of the reply to its record, if it was dumped and is still the latest. *)
