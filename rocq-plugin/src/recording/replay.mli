(** Recorded answers. One is the engine's side of a call, with a digest of all that the engine was
    told. It is played through the same code as a live call, and serves only if each digest is the same. *)

type answer = {
  name : Answer_file.name;
  facts : Answer_file.name list;  (** The other lines that it needs. *)
  result : Exchange.result;
}

val find : Answer_file.t -> Exchange.t -> answer option

val add : Answer_file.t -> Exchange.t -> Sexp.t list -> answer
(** Completes a transcript of the engine's with its digests, and adds it to the file. *)
