(** Asks the engine for declarations, and has Rocq make them. They arrive as source text, so what is
    printed is what has been checked. *)

val declare : Request.t list -> unit
(** Makes the declarations of each request in turn, and lists the lemmas. An error undoes them all. *)

val print : Request.t list -> unit
(** Prints their source, and declares nothing. A lemma whose proof fails ends in [Admitted]. *)

val reference : Names.GlobRef.t -> EConstr.t
(** A global as a term for a request. *)
