(** Rocq's hint databases, as the engine's search sees them. *)

val answer : Hints.hint_db list -> Encode.t -> Sexp.t -> Sexp.t list
(** Answers the questions about hints from these databases, and any other question as usual. *)
