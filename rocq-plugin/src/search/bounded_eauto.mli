(** [eauto], with a bound on the goals that it visits. A hint in a database of its own counts them. *)

val database : string

val run :
  visits:int -> depth:int -> EConstr.t list -> string list option -> cut_off:unit Proofview.tactic ->
  unit Proofview.tactic
(** Solves the goal or fails. If the bound is reached, [cut_off] runs in its place. *)

val visit : unit Proofview.tactic
(** The tactic of that hint. It fails, except to end a search that has reached its bound. *)
