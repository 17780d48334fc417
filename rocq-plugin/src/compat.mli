(** All of Rocq's API that differs between the supported versions. The build takes the
    implementation from the folder [compat]. *)

open Names
open EConstr

(** {1 Names} *)

val portable_name : string -> string
(** The full name of a global, with the standard library called [Coq] in every version. *)

val local_names : string -> string list
(** What a portable name may be called in this version. *)

val kernel_name : ModPath.t -> Id.t -> KerName.t

val same_globals : Environ.env -> Environ.env -> bool
(** True only if both hold the same constants and inductives. Takes constant time. *)

(** {1 Terms} *)

val binder : Name.t -> Name.t Context.binder_annot
val spine : Evd.evar_map -> t -> t * t array
val bind_variable : Evd.evar_map -> Id.t -> t -> t
val body : Environ.env -> Evd.evar_map -> Constant.t -> EInstance.t -> t option

val expand_projection : Environ.env -> Evd.evar_map -> t -> t
(** A primitive projection as its constant, applied to the parameters and the record. *)

val apply : Evd.evar_map -> t -> t list -> t
(** Application, which undoes [expand_projection]. *)

val match_parts : Environ.env -> Evd.evar_map -> t -> inductive * t list
(** The predicate, the scrutinee and the branches. *)

val make_match : Environ.env -> Evd.evar_map -> inductive -> t -> t -> t list -> t

(** {1 Evars} *)

val evar_name : Evd.evar_map -> Evar.t -> string
val evar_type : Evd.evar_map -> Evar.t -> types

val new_hole : Environ.env -> Evd.evar_map -> named:bool -> Name.t -> types -> Evd.evar_map * t
(** Unless it is [named], the name only guides the printer, as for the evars of [eapply]. *)

val with_universes_of : Evd.evar_map -> Evd.evar_map -> Evd.evar_map
(** The second evar map, with the universes of the first. *)

val resolve_class : Environ.env -> Evd.evar_map -> types -> Evd.evar_map * t

(** {1 Tactics} *)

val assert_replacing : Id.t -> types -> unit Proofview.tactic
(** Leaves the main goal, then the assertion. *)

val revert : Id.t -> unit Proofview.tactic
val eauto : depth:int -> t list -> string list option -> unit Proofview.tactic
val hint_lemma : Hints.FullHint.t -> Hints.hint option

val hint_tactic : types -> Hints.FullHint.t -> unit Proofview.tactic option
(** What an [Extern] hint does to a goal with this conclusion. *)

(** {1 Options, messages and grammar} *)

val int_option : string list -> int -> unit -> int
val bool_option : string list -> bool -> unit -> bool
val string_option : string list -> string -> check:(string -> unit) -> unit -> string
val warn : Pp.t -> unit

module Entries : sig
  val constr : Constrexpr.constr_expr Pcoq.Entry.t
  val hyp : lident Pcoq.Entry.t
  val preident : string Pcoq.Entry.t
end
