(** The engine of this Rocq process: finding it, starting it, greeting it, and keeping in step with it. *)

type t

exception Unavailable of string
(** It cannot be started. The message says how to mend that. *)

val start_early : unit -> unit
(** Starts it without waiting for it, and lets it warm up. An engine that cannot start is reported
    by the first conversation. *)

val with_engine : (t -> 'a) -> 'a
(** Runs a conversation. If an exception such as an interrupt ends it, its call is cancelled and
    the engine is kept. One that breaks the protocol, or does not heed that in time, is killed. *)

val child : t -> Child.t

val memory : t -> deadline:Child.deadline -> Environ.env -> Memory.t
(** What it knows, after a reset if some of that is no longer true. *)

val forget : t -> unit
(** Has it reset before its next call. *)
