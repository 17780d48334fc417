(** The globals that the user has registered. They follow [Require], sections and modules. *)

type kind = Syntax | Equation | Lemma

val add : local:bool -> kind -> Names.GlobRef.t -> unit

val all : kind -> Names.GlobRef.t list
(** Oldest first. *)
