(** [as_auto] and [as_info_auto]. The engine searches, and Rocq's own [eauto] gets a bounded turn. *)

type search = Request.origin -> depth:int option -> using:Lemma.t list -> databases:string list option -> unit Proofview.tactic
(** As for [auto], [None] means every database, and [core] is used unless [nocore] is named. *)

val auto : search
(** Solves each goal or leaves it as it is. *)

val info : search
(** Also prints a script that has been seen to solve the goal, or else where the search got stuck. *)

val finish : Request.origin -> using:Lemma.t list -> databases:string list option -> unit Proofview.tactic
(** [as_solve]. *)
