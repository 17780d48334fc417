(** What the engine keeps between calls: its symbols, and the answers that it was given. *)

open Names

val symbol : Environ.env -> declare:(Sexp.t -> unit) -> GlobRef.t -> int
(** The number of a constant, an inductive or a constructor, which is [declare]d if it is new. *)

val global : int -> GlobRef.t

val keep : Environ.env -> (Environ.env -> GlobRef.t list) -> GlobRef.t list
(** Answers a question, and remembers the answer so as to notice when it changes. *)

val is_stale : Environ.env -> bool
(** Whether something that the engine keeps is no longer true. *)

val clear : unit -> unit
