(** The grammar of the commands. It exports nothing. *)
