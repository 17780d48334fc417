(** The one engine of this Rocq process: finding it, starting it and greeting it. *)

exception Unavailable of string
(** It cannot be started. The message says how to mend that. *)

val start_early : unit -> unit
(** Starts it without waiting for it, and lets it warm up, unless [AS_APPLY_EARLY_START] is 0.
    Raises only an interrupt: an engine that cannot start is reported by the first conversation. *)

val with_engine : (fresh:bool -> Child.t -> 'a) -> 'a
(** Runs a conversation, on a [fresh] engine if none is running. An engine whose conversation
    ends in an exception is killed, so that no late reply is ever read. *)
