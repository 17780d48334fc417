(** The file of recorded answers beside a source, as a set of lines that are named by their digests.
    docs/publishing.md has the format. *)

type t
type name = Sexp.t

val digest : Sexp.t list -> name

val is_near : string -> bool
(** Whether the folder of this source holds any. *)

val read : string list -> t
(** That of the source with these paths. It is the same as before while the file stays the same, and
    empty if there is none. What is damaged is left out, with one warning. *)

val is_empty : t -> bool

val answers : t -> key:name -> name list
(** The lines [(answer KEY …)]. *)

val mem : t -> name -> bool

val find : t -> name -> Sexp.t option
(** Parses the line, so it may raise [Sexp.Malformed]. *)

val text : t -> name -> string

val is_new : t -> name -> bool
(** Whether this process has added it. *)

val add : t -> Sexp.t -> name
(** This and [remove] leave the file on the disk as it is. *)

val remove : t -> name -> unit

val complain : t -> string -> unit
(** Warns that the file "is damaged", or the like, unless there has been a warning about it. *)
