(** The options under [Set AsApply], and the debug flag. *)

val budget : unit -> int
val max_solutions : unit -> int

val patience : unit -> float
(** The seconds that a call may wait for the engine. *)

val dump_folder : unit -> string option

val fields : unit -> Sexp.t list
(** What the options add to a call. *)

val debug : (unit -> Pp.t) -> unit

val stopwatch : string -> unit -> unit
(** Starts to time a stage. Stopping it traces the time, in the form of the engine's [micros]. *)
