(** [as_auto]: bounded proof search, in which the engine proposes each step. *)

val auto :
  Request.origin -> depth:int option -> using:Lemma.t list -> databases:string list option ->
  unit Proofview.tactic
(** Solves each goal or leaves it as it is. As for [auto], [None] means every database, and
    [core] is used unless [nocore] is named. *)
