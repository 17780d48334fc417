(** The recorded answers of the file that Rocq is checking. Those that are used go into the [Journal]. *)

type answer = { file : Answer_file.t; played : Replay.answer }

val find : Exchange.t -> answer option

val make : Exchange.t -> answer
(** Has the engine answer. Raises what [Live] raises. *)

val rejected : answer -> bool
(** Tells that Rocq has rejected a step. True if that did not happen when the answer was recorded. *)

val drop : answer -> unit

val lacking : rejected:bool -> Exchange.t -> string
(** Says that the call has no answer, or a [rejected] one, and what to do without an engine. *)
