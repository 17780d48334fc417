(** The engine's solutions as the successes of a tactic on the focused goal. *)

val ask : ?skip:int -> ?limit:int -> (EConstr.types -> Request.t) -> (Call.reply -> unit Proofview.tactic) -> unit Proofview.tactic
(** Makes one call about the focused goal. *)

val all :
  ?native:Namesake.t -> ?place:Steps.placement -> ?cap:int ->
  (EConstr.types -> Request.t) -> unit Proofview.tactic
(** One success for each solution that Rocq accepts, up to the cap. The engine is asked for more
    than the first only on backtracking. Rocq's own tactic, [native], comes where the engine
    puts it, or else last. A fault of the engine aborts, after that tactic if it succeeds. *)

val nth : ?native:Namesake.t -> ?place:Steps.placement -> int -> (EConstr.types -> Request.t) -> unit Proofview.tactic
(** The solution with this number, from 1. *)

val show : ?native:Namesake.t -> (EConstr.types -> Request.t) -> unit Proofview.tactic
(** Prints the engine's message. *)

val at_most : (EConstr.types -> Request.t) -> unit Proofview.tactic
(** The first solution, if Rocq accepts it and it leaves every evar open. Otherwise nothing happens. *)
