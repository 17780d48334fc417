(** Calls that go to the engine. They raise [Engine.Unavailable], [Child.Silent] and these. *)

exception Crashed of string
(** The engine stopped twice. This is the end of what it wrote. *)

exception Gave_up of string
(** It answered with an [error]. *)

val ask : Exchange.t -> int * Exchange.result
(** The number of the call, and its result. *)

val transcript : Exchange.t -> Sexp.t list
(** The items of the field [recording], which depend on no earlier call. *)

val note : int -> string -> unit
(** Adds an outcome to the dump of the call with this number, if it is still the latest. *)
