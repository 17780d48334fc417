(** Statements with named variables. *)

val show : Request.origin -> Lemma.t option -> unit Proofview.tactic
(** Prints what the term proves, or else the goal. *)

val command : Declare.Proof.t option -> Constrexpr.constr_expr -> unit
