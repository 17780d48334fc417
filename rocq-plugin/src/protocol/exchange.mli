(** The client's side of a call, which is the same for an engine and for a recorded answer. *)

type t = {
  env : Environ.env;
  sigma : Evd.evar_map;
  request : Request.t;
  skip : int;
  limit : int;
}

type result = { call : Encode.t; table : Sexp.t; result : Sexp.t; fields : Sexp.t list }
(** The engine's last message, whose table has not been received yet. *)

val opening : Memory.t -> t -> Encode.t * Sexp.t list
(** Starts a call. The items are those of the message [call], from its table on. *)

val is_observer : Sexp.t -> bool
(** Whether a field asks the engine to show its work, which changes no result. *)

val tell : Encode.t -> t -> table:Sexp.t -> Sexp.t -> Sexp.t list
(** Answers a question. The items are those of the message [tell], from its table on. *)
