(** Running one solution on the focused goal. *)

type placement = Names.Id.t -> EConstr.types -> unit Proofview.tactic
(** Gives a hypothesis its new type. The last goal that it leaves is to prove that type. *)

val run : ?place:placement -> ?frozen:bool -> Call.reply -> Sexp.t -> unit Proofview.tactic
(** Has Rocq check each step, then resolves type classes as [eapply] does. By default a
    hypothesis is replaced where it stands. If the evars are [frozen], a step that gives one a value
    is rejected. *)

val trace_rejection : exn -> unit
(** For a step that is passed over without a failure. *)
