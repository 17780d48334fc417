exception Crashed of string
exception Gave_up of string

let last_id = ref 0

let converse ?(more = []) exchange engine =
  let deadline = Child.after (Settings.patience ()) and child = Engine.child engine in
  let memory = Engine.memory engine ~deadline exchange.Exchange.env in
  let call, opening = Exchange.opening memory exchange in
  incr last_id;
  let number = !last_id in
  let id = Sexp.int number in
  let send tag items =
    Child.send child ~deadline (Sexp.to_string (Sexp.tagged tag (id :: items)));
    Memory.delivered memory
  in
  let rec listen () =
    match Sexp.parse (Child.receive child ~deadline) with
    | List [Atom "ask"; id'; table; question] when id' = id ->
      send "tell" (Exchange.tell call exchange ~table question);
      listen ()
    | List (Atom "result" :: id' :: table :: result :: fields) when id' = id -> Ok (number, { Exchange.call; table; result; fields })
    | List [Atom "error"; id'; reason] when id' = id || id' = Sexp.int 0 ->
      Engine.forget engine;
      Error (Sexp.to_text reason)
    | other -> Sexp.malformed ("an unexpected message: " ^ Sexp.excerpt (Sexp.to_string other))
  in
  let answered = Settings.stopwatch "round-trip" in
  send "call" (opening @ more);
  let result = listen () in
  answered ();
  result

(* An engine may have been killed since its last call, so a second one gets a turn. *)
let retrying talk =
  let said = ref "" in
  let attempt () =
    Engine.with_engine @@ fun engine ->
    try talk engine with Child.Ended -> said := Child.complaints (Engine.child engine); raise Child.Ended
  in
  match try attempt () with Child.Ended -> attempt () with
  | Ok result -> result
  | Error reason -> raise (Gave_up reason)
  | exception Child.Ended -> raise (Crashed !said)

let ask exchange = retrying (converse exchange)

(* The first run asks for all that the call needs and the engine keeps. The second asks only for the rest. *)
let transcript exchange =
  let twice engine =
    Engine.forget engine;
    Result.bind (converse exchange engine) (fun _ -> converse ~more:[Sexp.tagged "record" []] exchange engine)
  in
  let _, { Exchange.fields; _ } = retrying twice in
  match List.find_map (function Sexp.List (Atom "recording" :: items) -> Some items | _ -> None) fields with
  | Some items -> items
  | None -> Sexp.malformed "no recording"

let note id word =
  let tell engine =
    let deadline = Child.after (Settings.patience ()) and child = Engine.child engine in
    Child.send child ~deadline (Sexp.to_string (Sexp.tagged "outcome" [Sexp.int id; Atom word]));
    ignore (Child.receive child ~deadline)
  in
  if id = !last_id && Option.has_some (Settings.dump_folder ()) then
    ignore (Errors.attempt (fun () -> Engine.with_engine tell))
