(** The tactics that apply one lemma, close a goal or simplify it. Each follows its namesake in Rocq. *)

open Names

type lemma = Lemma.t
type tactic = unit Proofview.tactic

val apply : ?evars:bool -> Request.origin -> ?at:int -> lemma list -> tactic
(** In a chain, [at] picks the solution for the last lemma. Here and below, [~evars:false] gives
    the plain form, whose namesake leaves no variable undetermined. *)

val apply_in :
  ?evars:bool -> Request.origin -> ?at:int -> lemma list -> (Id.t * Tactypes.intro_pattern option) list -> tactic
val instances : Request.origin -> lemma -> Id.t option -> tactic

val exact : Request.origin -> expecting:tactic -> lemma -> tactic
(** [expecting] is [exact] with the same term. *)

val assumption : Request.origin -> tactic
val reflexivity : Request.origin -> tactic
val constructor : ?evars:bool -> Request.origin -> tactic
val nth_constructor : ?evars:bool -> Request.origin -> int -> EConstr.t Tactypes.bindings Tactypes.delayed_open -> tactic

val simplify : Request.origin -> Locus.clause -> tactic

val elaborate : lemma -> (EConstr.t Tactypes.with_bindings -> undo:tactic -> tactic) -> tactic
(** [undo] goes back to the lemma as Rocq's own tactic elaborates it. *)

val in_sequence : tactic list -> tactic
(** Each tactic acts on the first goal that the one before leaves. *)

val with_clause : Locus.clause -> (Id.t list -> bool -> tactic) -> tactic
(** The hypotheses that a clause names, oldest first for [*], and whether it has the conclusion. *)

val intro_product : tactic
(** [intro], provided that the goal is already a product once it is unfolded. *)
