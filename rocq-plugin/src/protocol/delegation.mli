(** Unification and coercion on the engine's behalf. The terms are functions of the engine's holes,
    of which there is one for each product of the telescope. So are the values in the answer. *)

val unify : Encode.t -> telescope:Sexp.t -> Sexp.t -> Sexp.t -> Sexp.t list
(** The values of the holes and then the first term, or nothing if the terms do not unify. *)

val coerce : Encode.t -> telescope:Sexp.t -> Sexp.t -> Sexp.t -> Sexp.t list
(** The values of the holes and then the term at that type, or nothing if it has no coercion. *)
