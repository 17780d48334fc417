(** The grammar of proof search and inversion. It exports nothing. *)
