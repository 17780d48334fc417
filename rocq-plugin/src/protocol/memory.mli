(** What an engine keeps between calls: its symbols, and the answers that it was given. *)

open Names

type t

val create : ?spell:(string -> string) -> ?known:GlobRef.t list -> unit -> t
(** Names are declared as [spell] writes them. The [known] are numbered from 0, and never declared. *)

val name : Environ.env -> GlobRef.t -> string
(** Its full name in the protocol, which its aliases share. *)

val symbol : t -> Environ.env -> GlobRef.t -> int
(** The number of a constant, an inductive or a constructor. *)

val declarations : t -> Sexp.t list
(** Of the symbols that are new since the last message that was [delivered]. *)

val delivered : t -> unit
val global : t -> int -> GlobRef.t

val keep : t -> Environ.env -> (Environ.env -> GlobRef.t list) -> GlobRef.t list
(** Answers a question, and remembers the answer so as to notice when it changes. *)

val is_stale : t -> Environ.env -> bool
(** Whether something that is kept is no longer true. *)
