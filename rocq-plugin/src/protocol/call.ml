type outcome =
  | Solutions of { more : bool; solutions : Sexp.t list }
  | Failure of Pp.t Lazy.t
  | Fault of Pp.t Lazy.t
  | Message of Pp.t Lazy.t

type reply = { id : int; outcome : outcome; native_first : bool; nodes : Nodes.t; sigma : Evd.evar_map }

exception Crashed of string

let last_id = ref 0
let must_reset = ref false
let doc call = Doc.print (Encode.env call) (Encode.sigma call) (Encode.nodes call)

let reply ?(native_first = false) call outcome =
  { id = !last_id; outcome; native_first; nodes = Encode.nodes call; sigma = Encode.sigma call }

let fault call message = reply call (Fault (lazy (Errors.lines message)))

let outcome call : Sexp.t -> outcome = function
  | List (Atom "solutions" :: Atom (("more" | "done") as rest) :: solutions) ->
    Solutions { more = rest = "more"; solutions }
  | List [Atom "failure"; reason] -> Failure (lazy (doc call reason))
  | List [Atom "message"; message] -> Message (lazy (doc call message))
  | _ -> Sexp.malformed "an unknown result"

let report call : Sexp.t -> unit = function
  | List [Atom "trace"; trace] -> Settings.debug (fun () -> doc call trace)
  | List [Atom "warning"; warning] -> Compat.warn (doc call warning)
  | List (Atom "micros" :: _) as times -> Settings.debug (fun () -> Pp.str (Sexp.to_string times))
  | _ -> ()

let converse call (request : Request.t) window ~fresh child =
  let deadline = Child.after (Settings.patience ()) and nodes = Encode.nodes call in
  let send tag items = Child.send child ~deadline (Sexp.to_string (Sexp.tagged tag items)) in
  incr last_id;
  let id = Sexp.int !last_id in
  let rec listen () =
    match Sexp.parse (Child.receive child ~deadline) with
    | List [Atom "ask"; id'; table; question] when id' = id ->
      Nodes.receive nodes table;
      let values =
        if question = Sexp.tagged "namesake" [] then Namesake.tell call request.namesake
        else request.extension.answer call question
      in
      send "tell" (id :: Nodes.flush nodes :: values);
      listen ()
    | List (Atom "result" :: id' :: table :: result :: fields) when id' = id -> (
      let native_first = List.mem (Sexp.tagged "native-first" []) fields in
      match Nodes.receive nodes table with
      | () -> (reply ~native_first call (outcome call result), fields)
      | exception (Sexp.Malformed _ as e) -> (reply call (Failure (lazy (Errors.explain e))), []))
    | List [Atom "error"; id'; reason] when id' = id || id' = Sexp.int 0 ->
      must_reset := true;
      let reason = lazy (Errors.lines ("The engine gave up: " ^ Sexp.to_text reason)) in
      (* To leave a statement as it is, is always a right answer to [simplify]. *)
      (reply call (if request.tactic = "simplify" then Failure reason else Fault reason), [])
    | other -> Sexp.malformed ("an unexpected message: " ^ Sexp.excerpt (Sexp.to_string other))
  in
  try
    let serialised = Settings.stopwatch "serialise" in
    if fresh || !must_reset || Memory.is_stale (Encode.env call) then begin
      Memory.clear ();
      must_reset := false;
      if not fresh then send "reset" []
    end;
    let fields = Request.fields call request @ window @ Settings.fields () in
    serialised ();
    let answered = Settings.stopwatch "round-trip" in
    send "call" (id :: Nodes.flush nodes :: Atom request.tactic :: fields);
    let answer = listen () in
    answered ();
    answer
  with Child.Ended -> raise (Crashed (Child.complaints child))

let run ?(skip = 0) ?(limit = 1) env sigma request =
  let window = [Sexp.tagged "skip" [Sexp.int skip]; Sexp.tagged "limit" [Sexp.int limit]] in
  let rec ask ~retry =
    let call = Encode.create env sigma in
    match Errors.attempt (fun () -> Engine.with_engine (converse call request window)) with
    | Ok (reply, fields) -> List.iter (report call) fields; reply
    | Error (Engine.Unavailable _ as e) -> raise e
    | Error (Crashed _) when retry -> ask ~retry:false
    | Error (Crashed said) -> fault call (String.trim ("The engine stopped during the call.\n" ^ said))
    | Error Child.Silent ->
      fault call "The engine did not answer in time. Set AsApply Timeout raises the limit, in seconds."
    | Error Encode.Too_deep ->
      reply call (Failure (lazy (Pp.str "A term is more than 20000 deep, which is the engine's limit.")))
    | Error e -> reply call (Fault (lazy (Errors.explain e)))
  in
  ask ~retry:true

let note reply word =
  let tell ~fresh child =
    let deadline = Child.after (Settings.patience ()) in
    if fresh then must_reset := true
    else begin
      Child.send child ~deadline (Sexp.to_string (Sexp.tagged "outcome" [Sexp.int reply.id; Atom word]));
      ignore (Child.receive child ~deadline)
    end
  in
  if reply.id = !last_id && Option.has_some (Settings.dump_folder ()) then
    ignore (Errors.attempt (fun () -> Engine.with_engine tell))
