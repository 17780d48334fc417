type t = { env : Environ.env; sigma : Evd.evar_map; request : Request.t; skip : int; limit : int }
type result = { call : Encode.t; table : Sexp.t; result : Sexp.t; fields : Sexp.t list }

let opening memory { env; sigma; request; skip; limit } =
  let serialised = Settings.stopwatch "serialise" and call = Encode.create memory env sigma in
  let window = [Sexp.tagged "skip" [Sexp.int skip]; Sexp.tagged "limit" [Sexp.int limit]] in
  let fields = Request.fields call request @ window @ Settings.fields () in
  serialised ();
  (call, Nodes.flush (Encode.nodes call) :: Atom request.tactic :: fields)

let is_observer : Sexp.t -> bool = function List (Atom ("dump" | "trace") :: _) -> true | _ -> false

let tell call { request; _ } ~table question =
  Nodes.receive (Encode.nodes call) table;
  let values =
    if question = Sexp.tagged "namesake" [] then Namesake.tell call request.namesake
    else request.extension.answer call question
  in
  Nodes.flush (Encode.nodes call) :: values
