(** The grammar of the tactics and the commands. It exports nothing. *)
