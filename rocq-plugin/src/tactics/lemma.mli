(** Elaborating the lemma of a tactic. *)

type t = Tactypes.delayed_open_constr_with_bindings

type elaborated = {
  value : EConstr.t Tactypes.with_bindings;
  raw : Evd.evar_map;  (** As [eapply] leaves it, with no type class resolved. *)
  sigma : Evd.evar_map;
      (** With the classes resolved that lie inside the arguments, such as those of the notations
          for substitution. The class arguments of the lemma, and of lemmas within it, are left to
          unification. *)
}

val elaborate : Environ.env -> Evd.evar_map -> t -> elaborated

val generalise : Environ.env -> Evd.evar_map -> t -> Evd.evar_map * EConstr.t
(** The lemma with its holes abstracted, so that each use of it fills them anew. *)
