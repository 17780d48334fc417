(** The grammar of the tactics that take one step, and the arguments that other tactics share. *)

val origin : string -> Loc.t -> Request.origin
val pr_value : 'a -> 'b -> 'c -> 'd -> Pp.t
val wit_as_place : (Loc.t, Loc.t, Loc.t) Genarg.genarg_type

val wit_as_term :
  ( Constrexpr.constr_expr Tactypes.with_bindings,
    Genintern.glob_constr_and_expr Tactypes.with_bindings,
    EConstr.constr Tactypes.with_bindings Tactypes.delayed_open )
  Genarg.genarg_type

val as_term : Constrexpr.constr_expr Tactypes.with_bindings Compat.Grammar.Entry.t
