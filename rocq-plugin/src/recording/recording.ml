type answer = { file : Answer_file.t; source : string; played : Replay.answer }

let locate (exchange : Exchange.t) =
  let sources = Source.paths exchange.request.origin.place in
  (Answer_file.read sources, Option.default "" (List.nth_opt sources 0))

let keep file ~source name needed = Journal.keep ~source name (List.map (Answer_file.text file) (name :: needed))

let use (file, source) (played : Replay.answer) =
  if Journal.is_on then keep file ~source played.name played.facts;
  { file; source; played }

let find exchange =
  let ((file, _) as found) = locate exchange in
  Option.map (use found) (Replay.find file exchange)

let named (exchange : Exchange.t) =
  match exchange.request.origin with
  | { source; place = Some { fname = InFile { file; _ }; line_nb; _ } } ->
    Printf.sprintf "the call of %s in %s, line %d" source (Filename.basename file) line_nb
  | { source; _ } -> "this call of " ^ source

let make exchange =
  let ((file, source) as found) = locate exchange in
  match Replay.add file exchange (Live.transcript exchange) with
  | played -> use found played
  | exception (Encode.Too_deep as e) -> raise e
  | exception e ->
    let e = Exninfo.capture e in
    Journal.missed ~source (named exchange);
    Exninfo.iraise e

let rejected { file; source; played = { name; _ } } =
  let mark = Sexp.tagged "rejected" [name] in
  let expected = Answer_file.is_new file name || Option.has_some (Answer_file.find file (Answer_file.digest [mark])) in
  if expected && Journal.is_on then keep file ~source (Answer_file.add file mark) [];
  not expected

(* Outside [as-apply record] it stays, since the step may have failed by a slip that the user will mend. *)
let drop { file; source; played = { name; _ } } =
  if Journal.is_on then (Answer_file.remove file name; Journal.drop ~source name)

let lacking ~rejected exchange =
  Printf.sprintf "%s %s.\nTo build without the engine, record the project again: as-apply record PROJECT."
    (if rejected then "Rocq rejects the recorded answer to" else "There is no recorded answer to") (named exchange)
