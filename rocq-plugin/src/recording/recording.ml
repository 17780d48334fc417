type answer = { file : Answer_file.t; played : Replay.answer }

let file (exchange : Exchange.t) = Answer_file.read (Source.paths exchange.request.origin.place)
let keep file name needed = if Journal.is_on then Journal.keep name (List.map (Answer_file.text file) (name :: needed))

let use file (played : Replay.answer) =
  keep file played.name played.facts;
  { file; played }

let find exchange =
  let file = file exchange in
  Option.map (use file) (Replay.find file exchange)

let named (exchange : Exchange.t) =
  match exchange.request.origin with
  | { source; place = Some { fname = InFile { file; _ }; line_nb; _ } } ->
    Printf.sprintf "the call of %s in %s, line %d" source (Filename.basename file) line_nb
  | { source; _ } -> "a call of " ^ source

let make exchange =
  let file = file exchange in
  match Replay.add file exchange (Live.transcript exchange) with
  | played -> use file played
  (* That failure is the plugin's own. *)
  | exception (Encode.Too_deep as e) -> raise e
  | exception e ->
    let e = Exninfo.capture e in
    Journal.missed (named exchange);
    Exninfo.iraise e

let rejected { file; played = { name; _ } } =
  let mark = Sexp.tagged "rejected" [name] in
  let expected = Answer_file.is_new file name || Answer_file.mem file (Answer_file.digest [mark]) in
  if expected && Journal.is_on then keep file (Answer_file.add file mark) [];
  not expected

(* Outside [as-apply record] it stays, since the step may have failed by a slip that the user will mend. *)
let drop { file; played = { name; _ } } = if Journal.is_on then (Answer_file.remove file name; Journal.drop name)

let lacking ~rejected exchange =
  Printf.sprintf "%s %s.\nTo build without the engine, record the project again: as-apply record PROJECT."
    (if rejected then "Rocq rejects the recorded answer to" else "There is no recorded answer to") (named exchange)
