(** The engine's questions about Rocq's environment. *)

val answer : Encode.t -> Sexp.t -> Sexp.t list
