(** Repeats a rewriting step, so that the repetition ends. *)

val star : strayed:int ref -> unit Proofview.tactic -> unit Proofview.tactic
(** Runs the round on the main goal until it fails, or a statement would come back. The round counts in
    [strayed] its steps that [erewrite] would not make. If rounds keep splitting an evar, or keep straying
    and growing the statements, the result is what stood before the first of those. *)
