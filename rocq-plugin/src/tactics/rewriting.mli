(** [as_rewrite]. *)

val rewrite :
  Request.origin -> ((bool * Equality.multi) * Lemma.t) list -> Locus.clause -> by:unit Proofview.tactic option ->
  unit Proofview.tactic
(** Each lemma comes with its direction, where [true] is left to right, and its repetitions. *)
