(** The [as_] tactics, but for [as_auto]. Each follows its namesake in Rocq. *)

open Names

type lemma = Lemma.t
type tactic = unit Proofview.tactic

val apply : Request.origin -> ?at:int -> lemma list -> tactic
(** In a chain, [at] picks the solution for the last lemma. *)

val apply_in : Request.origin -> ?at:int -> lemma list -> (Id.t * Tactypes.intro_pattern option) list -> tactic
val instances : Request.origin -> lemma -> Id.t option -> tactic
val exact : Request.origin -> lemma -> tactic
val assumption : Request.origin -> tactic
val reflexivity : Request.origin -> tactic
val constructor : Request.origin -> tactic
val nth_constructor : Request.origin -> int -> EConstr.t Tactypes.bindings Tactypes.delayed_open -> tactic

val rewrite : Request.origin -> ((bool * Equality.multi) * lemma) list -> Locus.clause -> by:tactic option -> tactic
(** Each lemma comes with its direction, where [true] is left to right, and its repetitions. *)

val simplify : Request.origin -> Locus.clause -> tactic

val intro_product : tactic
(** [intro], provided that the goal is already a product once it is unfolded. *)
