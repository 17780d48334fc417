(** The forms that ssreflect gives to [apply] and to [in]. *)

type item = bool * Lemma.t
(** A term after the colon, and whether it stands in parentheses. *)

val apply : Request.origin -> item -> item list -> unit Proofview.tactic
(** [apply: L a b] moves [a] and [b] to the goal and applies [L]. Hypotheses that are named without
    parentheses are then cleared, if nothing depends on them. *)

val extend : Locus.clause -> Names.Id.t list * bool -> Locus.clause
(** Adds more hypotheses to a clause and, for a final [*], the conclusion. *)
