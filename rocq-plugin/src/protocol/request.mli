(** What a tactic asks of the engine. *)

type origin = { source : string; place : Loc.t option }
(** The tactic as the user wrote it, and the place just after its name. *)

type extension = { more_fields : Sexp.t list; answer : Encode.t -> Sexp.t -> Sexp.t list }
(** Fields of one tactic's own, and the answers to the questions that they allow. *)

type t = {
  origin : origin;
  tactic : string;  (** Its name in the protocol. *)
  goal : EConstr.types;
  lemmas : EConstr.t Tactypes.with_bindings list;
  targets : Names.Id.t list;  (** The hypotheses to act on. *)
  flags : string list;
  namesake : Namesake.result option;  (** What Rocq's own tactic does, if it succeeds. *)
  extension : extension;
}

val make :
  ?lemmas:EConstr.t Tactypes.with_bindings list -> ?targets:Names.Id.t list -> ?flags:string list ->
  origin -> string -> EConstr.types -> t

val fields : Encode.t -> t -> Sexp.t list

val within : origin -> (unit -> 'a) -> 'a
(** The calls that a command's own sentences make are listed at the place of that command. *)
