(** The S-expressions of the bridge protocol. *)

type t = Atom of string | List of t list

exception Malformed of string
(** The engine sent something that the protocol does not allow. *)

val malformed : string -> 'a

val tagged : string -> t list -> t
(** [tagged "a" [b; c]] is [(a b c)]. *)

val int : int -> t
val text : string -> t
val to_int : t -> int
val to_text : t -> string

val to_string : t -> string
(** One line, without its line feed. *)

val parse : string -> t

val excerpt : string -> string
(** The start of a line, made safe to quote in a message. *)
