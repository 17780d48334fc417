(** What the plugin tells [as-apply record], in the file that [AS_APPLY_RECORD] names. Each function
    appends a line whose fields are separated by tabs, or does nothing without that variable. *)

val is_on : bool

val keep : Answer_file.name -> string list -> unit
(** [keep NAME LINE*]: the file of answers needs these lines. *)

val drop : Answer_file.name -> unit
(** [drop NAME] takes back a [keep]. *)

val missed : string -> unit
(** [missed TEXT]: the call that this names has no answer that could be recorded. *)
