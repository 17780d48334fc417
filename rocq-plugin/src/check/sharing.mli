(** Rocq checks a term as a tree, both now and at [Qed]. So in a large proof, the subterms that
    recur are bound by [let], and each is checked once. *)

val compact : Environ.env -> Evd.evar_map -> Decode.t -> Sexp.t -> EConstr.t -> EConstr.types -> Evd.evar_map * EConstr.t
(** [compact env sigma built number term typ] is convertible to [term], which was built from the node
    with this number and should have the type [typ]. A small term is left as it is. It must be closed. *)
