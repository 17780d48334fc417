(** Scripts that can be pasted. Rocq cannot parse all that it prints, so each is tried first. *)

val replay : Pp.t Lazy.t -> again:Pp.t Lazy.t Proofview.tactic -> Pp.t Proofview.tactic
(** Solves the goal by the script, printed with as many notations as still lets it do so, and
    returns that text. [again] gives the same script, not yet printed. *)
