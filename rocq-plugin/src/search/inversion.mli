(** [as_inversion]: [inversion] and [subst], and then the engine's steps on the new equations. *)

val invert :
  Request.origin -> substitutions:bool -> Tactypes.quantified_hypothesis -> Tactypes.intro_pattern option -> unit Proofview.tactic
(** With [substitutions], a substituted term that equals a constructor is analysed too. *)
