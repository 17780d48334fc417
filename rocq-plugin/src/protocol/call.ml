type outcome =
  | Solutions of { more : bool; solutions : Sexp.t list }
  | Failure of Pp.t Lazy.t
  | Fault of Pp.t Lazy.t
  | Message of Pp.t Lazy.t

type source = Nowhere | Engine of int | Recorded of Recording.answer * reply Lazy.t
and reply = { source : source; outcome : outcome; nodes : Nodes.t; sigma : Evd.evar_map }

let doc call = Doc.print (Encode.env call) (Encode.sigma call) (Encode.nodes call)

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

let reply source { Exchange.call; table; result; fields } =
  let outcome =
    match Nodes.receive (Encode.nodes call) table with
    | () -> outcome call result
    | exception (Sexp.Malformed _ as e) -> Failure (lazy (Errors.explain e))
  in
  ({ source; outcome; nodes = Encode.nodes call; sigma = Encode.sigma call }, fun () -> List.iter (report call) fields)

let unanswered (exchange : Exchange.t) e =
  let fault message = Fault (lazy (Errors.lines message)) in
  match e with
  | Live.Crashed said -> fault (String.trim ("The engine stopped during the call.\n" ^ said))
  | Live.Gave_up reason ->
    let reason = lazy (Errors.lines ("The engine gave up: " ^ reason)) in
    (* To leave a statement as it is, is always a right answer to [simplify]. *)
    if exchange.request.tactic = "simplify" then Failure reason else Fault reason
  | Child.Silent -> fault "The engine did not answer in time. Set AsApply Timeout raises the limit, in seconds."
  | Encode.Too_deep -> Failure (lazy (Pp.str "A term is more than 20000 deep, which is the engine's limit."))
  | e -> Fault (lazy (Errors.explain e))

let guarded (exchange : Exchange.t) answer =
  match Errors.attempt answer with
  | Ok (reply, report) -> report (); reply
  | Error (Engine.Unavailable _ as e) -> raise e
  | Error e ->
    { source = Nowhere; outcome = unanswered exchange e; nodes = Nodes.create (Memory.create ()); sigma = exchange.sigma }

let rec recorded exchange (answer : Recording.answer) =
  reply (Recorded (answer, lazy (guarded exchange (fun () -> Recording.drop answer; fresh ~rejected:true exchange)))) answer.played.result

and fresh ~rejected exchange =
  try
    if Journal.is_on then recorded exchange (Recording.make exchange)
    else
      let id, result = Live.ask exchange in
      reply (Engine id) result
  with Engine.Unavailable reason -> raise (Engine.Unavailable (Recording.lacking ~rejected exchange ^ "\n" ^ reason))

let run ?(skip = 0) ?(limit = 1) env sigma request =
  let exchange = { Exchange.env; sigma; request; skip; limit } in
  let stored otherwise = match Recording.find exchange with Some answer -> recorded exchange answer | None -> otherwise () in
  let ask () = fresh ~rejected:false exchange in
  guarded exchange @@ fun () ->
  (* Only the engine can write a dump or a trace. *)
  if Journal.is_on || not (List.exists Exchange.is_observer (Settings.fields ())) then stored ask
  else try ask () with Engine.Unavailable _ as e -> stored (fun () -> raise e)

let doubts reply = match reply.source with Recorded (answer, _) -> Recording.rejected answer | Nowhere | Engine _ -> false

let afresh reply = match reply.source with Recorded (_, (lazy other)) -> other | Nowhere | Engine _ -> reply

let instead reply solution =
  let other = afresh reply in
  let rec find = function
    | mine :: _, theirs :: _ when mine == solution -> Some (other, theirs)
    | _ :: mine, _ :: theirs -> find (mine, theirs)
    | _ -> None
  in
  match (reply.outcome, other.outcome) with
  | Solutions mine, Solutions theirs -> find (mine.solutions, theirs.solutions)
  | _, Fault reason -> raise (Engine.Unavailable (Pp.string_of_ppcmds (Lazy.force reason)))
  | _ -> None

let rec checking attempt reply solution =
  Proofview.tclORELSE (attempt reply solution) @@ fun (e, info) ->
  match if doubts reply then instead reply solution else None with
  | Some (reply, solution) -> checking attempt reply solution
  | None -> Proofview.tclZERO ~info e
  | exception Engine.Unavailable message -> Errors.abort (lazy Pp.(v 0 (Errors.explain e ++ fnl () ++ Errors.lines message)))

let note reply word = match reply.source with Engine id -> Live.note id word | Nowhere | Recorded _ -> ()
