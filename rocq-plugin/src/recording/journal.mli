(** What a Rocq process tells [as-apply record], which names a folder in [AS_APPLY_RECORD]. Without
    that, nothing is written. Each process has a file, whose lines are those that these functions name.
    The first is the path of the source. *)

val is_on : bool

val keep : source:string -> Answer_file.name -> string list -> unit
(** [keep NAME LINE*], separated by tabs: the answers need these lines. *)

val drop : source:string -> Answer_file.name -> unit
(** [drop NAME] takes back a [keep]. *)

val missed : source:string -> string -> unit
(** [missed TEXT]: a call has no answer that could be recorded. *)
