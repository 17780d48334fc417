(** Starting the engine while Rocq works towards the first call. *)

val consider : unit -> unit
(** Starts it if the file that Rocq is checking names a common tactic or command of ours, and has no
    recorded answers, unless [AS_APPLY_EARLY_START] is 0. A wrong guess only costs time. *)
