(** A child process that exchanges lines over sockets. Waiting for it can be interrupted. *)

type t

exception Ended
(** The child has closed its end of a socket. *)

exception Silent
(** The child let the deadline pass. *)

type deadline

val after : float -> deadline
(** It passes after so many seconds of waiting. Time for which this process is suspended does not count. *)

val spawn : string -> string list -> t
(** Runs a program, without a shell. Raises [Unix.Unix_error] if it cannot. *)

val is_ours : t -> bool
(** False in a fork of the process that started the child. *)

val send : t -> deadline:deadline -> string -> unit

val offer : t -> string -> unit
(** Sends as much of a line as the child takes at once. *)

val receive : t -> deadline:deadline -> string

val complaints : t -> string
(** The end of what the child has written to its standard error. *)

val stop : t -> unit
(** Closes the sockets, and kills the child if it is ours. Does nothing the second time. *)
