(** Starting the engine while Rocq works towards the first call. *)

val consider : unit -> unit
(** Starts it if the text of the file that Rocq is checking seems to make a call, unless its folder has
    recorded answers or [AS_APPLY_EARLY_START] is 0. A wrong guess only costs time. *)
