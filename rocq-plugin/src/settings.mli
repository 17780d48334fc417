(** The options under [Set AsApply], and the debug flag. *)

val max_solutions : unit -> int

val deadline : unit -> float
(** The time at which a call that starts now is given up. *)

val fields : unit -> Sexp.t list
(** What the options add to a call. *)

val debug : (unit -> Pp.t) -> unit
