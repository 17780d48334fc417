(** Where the file that Rocq is checking lies. *)

val paths : Loc.t option -> string list
(** The absolute paths at which it exists, given the place of a call. Under dune these are the copy
    that is compiled, and then its original. A toplevel without a file has none. *)

val contents : string -> string option
(** Of a regular file that can be read. *)
