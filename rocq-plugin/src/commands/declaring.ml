(* What has been done, newest first: the source, and what the user is told. *)
type log = { source : string list; report : string list }

(* What has failed, in a line, and then the details. *)
exception Unproved of string * string

let indent text = String.concat "\n  " (String.split_on_char '\n' text)

let reference global = snd (Evd.fresh_global (Global.env ()) (Evd.from_env (Global.env ())) global)

(* A variable that is none of the section's stands for what an earlier declaration has made. *)
let rec link sigma term =
  match EConstr.kind sigma term with
  | Var id -> (
    match Nametab.locate (Libnames.qualid_of_ident id) with
    | global -> reference global
    | exception Not_found -> term)
  | _ -> EConstr.map sigma (link sigma) term

let text (reply : Call.reply) : Sexp.t -> string =
  let item : Sexp.t -> string = function
    | List [Atom "text"; text] -> Sexp.to_text text
    | List [Atom "line"] -> "\n"
    | List [Atom "term"; number] ->
      let sigma, _, term = Decode.term (Global.env ()) reply.sigma (Decode.start reply.nodes) number in
      indent (Sentences.term sigma (link sigma term))
    | _ -> Sexp.malformed "a bad item in a declaration"
  in
  function List (Atom "doc" :: items) -> String.concat "" (CList.map item items) | _ -> Sexp.malformed "expected a text"

let failure source =
  match Errors.attempt (fun () -> Sentences.run source) with
  | Ok () -> None
  | Error (Tacticals.FailError (_, reason)) -> Some (Pp.string_of_ppcmds (Lazy.force reason))
  | Error e -> Some (String.trim (Pp.string_of_ppcmds (Errors.explain e)))

let must source =
  let rejected reason = Unproved ("Rocq rejects a declaration.", "  " ^ indent source ^ "\n" ^ reason) in
  Option.iter (fun reason -> raise (rejected reason)) (failure source)

(* Runs the steps of a proof. The result is their source, and whether they leave no goal. *)
let rec prove reply ~blame : Sexp.t list -> string list * bool = function
  | [] -> ([], true)
  | List (Atom "tactic" :: tactic :: cases) :: rest -> (
    let tactic = text reply tactic in
    let fails source where =
      let back = Sentences.checkpoint () in
      Option.cata (fun reason -> back (); blame where reason; true) false (failure source)
    in
    let is_left case = fails ("1: " ^ tactic ^ ".") (" for " ^ case) && (must "1: admit."; true) in
    let next line = let lines, closed = prove reply ~blame rest in (line :: lines, closed) in
    match List.filter is_left (List.map (text reply) cases) with
    | [] when cases <> [] -> next ("all: " ^ tactic ^ ".")
    | [] -> if fails (tactic ^ ".") "" then (["Fail " ^ tactic ^ "."], false) else next (tactic ^ ".")
    | left -> (("all: try (" ^ tactic ^ ").") :: List.map (Printf.sprintf "(* Left: %s. *)") left, false))
  | _ -> Sexp.malformed "a bad step of a proof"

let lemma reply ~lenient log name statement steps =
  let claim = name ^ " :\n  " ^ text reply statement in
  let blame where reason =
    if not lenient then raise (Unproved (Printf.sprintf "%s fails%s." name where, "The lemma is " ^ claim ^ "\n" ^ reason))
  in
  must ("Lemma " ^ claim ^ ". Proof.");
  let lines, closed = prove reply ~blame steps in
  let ending = if closed then "Qed." else "Admitted." in
  must ending;
  let proof = indent (String.concat "\n" ("Proof." :: lines)) in
  { source = Printf.sprintf "Lemma %s.\n%s\n%s" claim proof ending :: log.source; report = claim :: log.report }

let constant (reply : Call.reply) ~opaque name typ body =
  let env = Global.env () in
  let decode sigma number =
    let sigma, _, term = Decode.term env sigma (Decode.start reply.nodes) number in
    (sigma, link sigma term)
  in
  let declare () =
    let sigma, typ = decode (Evd.from_env env) typ in
    let sigma, body = decode sigma body in
    let sigma = Check.has_type ~holes:[] ~goals:[] env (Check.is_type env sigma typ) body typ in
    let cinfo = Declare.CInfo.make ~name:(Names.Id.of_string name) ~typ:(Some typ) () in
    Flags.silently (fun () -> Declare.declare_definition ~info:(Declare.Info.make ()) ~cinfo ~opaque ~body sigma) ()
  in
  match Errors.attempt declare with
  | Ok _ -> ()
  | Error e -> raise (Unproved ("Rocq rejects " ^ name ^ ".", Pp.string_of_ppcmds (Errors.explain e)))

let rec make reply ~lenient log : Sexp.t -> log = function
  | List [Atom "command"; source] ->
    let source = text reply source in
    must source;
    { log with source = source :: log.source }
  | List [Atom (("opaque" | "transparent") as kind); name; typ; body] ->
    constant reply ~opaque:(kind = "opaque") (Sexp.to_text name) typ body;
    log
  | List [Atom "again"] -> log
  | List [Atom "note"; note] -> { log with report = text reply note :: log.report }
  | List (Atom "lemma" :: name :: statement :: steps) -> lemma reply ~lenient log (Sexp.to_text name) statement steps
  | List [Atom "either"; List first; List second] -> (
    let back = Sentences.checkpoint () in
    try List.fold_left (make reply ~lenient:false) log first
    with Unproved (summary, _) ->
      back ();
      let note = "Not derived: " ^ summary in
      let log = { source = ("(* " ^ note ^ " *)") :: log.source; report = note :: log.report } in
      List.fold_left (make reply ~lenient) log second)
  | _ -> Sexp.malformed "a bad declaration"

let rec answer ~lenient log (request : Request.t) =
  let env = Global.env () in
  let rec follow (reply : Call.reply) =
    match reply.outcome with
    | Solutions { solutions = [List (Atom "steps" :: declarations)]; _ } -> (
      let back = Sentences.checkpoint () in
      match List.fold_left (make reply ~lenient) log declarations with
      | log -> if List.mem (Sexp.List [Atom "again"]) declarations then answer ~lenient log request else log
      | exception (Unproved _ | Sexp.Malformed _) when Call.doubts reply -> back (); follow (Call.afresh reply))
    | Failure reason | Fault reason -> CErrors.user_err (Lazy.force reason)
    | _ -> Sexp.malformed "expected declarations"
  in
  try Request.within request.origin (fun () -> follow (Call.run env (Evd.from_env env) request)) with
  | Unproved (summary, details) -> CErrors.user_err (Errors.lines (request.origin.source ^ ": " ^ summary ^ "\n" ^ details))
  | Engine.Unavailable message -> CErrors.user_err (Errors.lines message)
  | Sexp.Malformed _ as e -> CErrors.user_err (Errors.explain e)

let all ~lenient requests =
  if Sentences.in_proof () then CErrors.user_err (Pp.str "This command declares lemmas, so it cannot be used inside a proof.");
  let back = Sentences.checkpoint () in
  try List.fold_left (answer ~lenient) { source = []; report = [] } requests with e -> back (); raise e

let show separator parts = Feedback.msg_notice (Errors.lines (String.concat separator (List.rev parts)))

let declare requests =
  let { report; _ } = all ~lenient:false requests in
  (* A build shows the names, and an editor the statements too. *)
  let brief entry = if !Flags.quiet then List.hd (String.split_on_char '\n' entry) else entry in
  let name line = if CString.is_suffix " :" line then String.sub line 0 (String.length line - 2) ^ " is derived." else line in
  if report <> [] then show "\n" (List.map (fun entry -> name (brief entry)) report)

let print requests =
  let back = Sentences.checkpoint () in
  let { source; _ } = all ~lenient:true requests in
  back ();
  show "\n\n" source
