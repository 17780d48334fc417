(** Rocq's own tactic, whose result the engine compares with its solutions. *)

type t = {
  run : unit Proofview.tactic;
  trial : unit Proofview.tactic;  (** The same, without the pattern of [in H as]. *)
}

type result

val make : unit Proofview.tactic -> t

val attempt : t -> target:Names.Id.t option -> Proofview.Goal.t -> result option Proofview.tactic
(** What its first success does to the focused goal, or to the hypothesis. Changes nothing. *)

val tell : Encode.t -> result option -> Sexp.t list
(** The answer to the question [namesake]. *)
