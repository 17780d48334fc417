(** How the tactics fail. *)

val fail : Pp.t Lazy.t -> 'a Proofview.tactic
(** An ordinary tactic failure, whose message is computed only if it is shown. *)

val abort : Pp.t Lazy.t -> 'a Proofview.tactic
(** An error that [try], [first] and hints do not catch, since it is not about the goal. *)

val reraise_fatal : exn -> unit Proofview.tactic
(** Aborts again if this failure was an [abort] within a nested run of tactics. *)

val attempt : (unit -> 'a) -> ('a, exn) result
(** Catches all that an ill-formed term can make Rocq raise, but no interrupt or time-out. *)

val protect : (unit -> 'a Proofview.tactic) -> 'a Proofview.tactic
(** Turns what [attempt] catches into a tactic failure. *)

val explain : exn -> Pp.t
(** Never an anomaly. *)

val lines : string -> Pp.t
