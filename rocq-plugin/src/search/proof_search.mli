(** [as_auto], [as_solve] and their scripts. The engine searches, and Rocq's own [eauto] gets a bounded turn. *)

type kind =
  | Auto of int option  (** With its depth. It solves each goal or leaves it as it is. *)
  | Solve  (** It solves each goal or fails. *)

type search = Request.origin -> kind -> using:Lemma.t list -> databases:string list option -> unit Proofview.tactic
(** As for [auto], [None] means every database, and [core] is used unless [nocore] is named. *)

val run : search

val info : search
(** Also prints a script that has been seen to solve the goal, or else where the search got stuck. *)
