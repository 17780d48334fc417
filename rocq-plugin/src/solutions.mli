(** The engine's solutions as the successes of a tactic on the focused goal. *)

val all :
  ?native:unit Proofview.tactic -> ?place:Steps.placement -> ?cap:int ->
  (EConstr.types -> Request.t) -> unit Proofview.tactic
(** One success for each solution that Rocq accepts, up to the cap. The engine is asked for more
    than the first only on backtracking. Rocq's own tactic, [native], comes first if the engine
    says so, and otherwise stands in for solutions that are missing. *)

val nth : ?place:Steps.placement -> int -> (EConstr.types -> Request.t) -> unit Proofview.tactic
(** The solution with this number, from 1. *)

val show : (EConstr.types -> Request.t) -> unit Proofview.tactic
(** Prints the engine's message. *)
