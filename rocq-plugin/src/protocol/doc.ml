let render env sigma nodes items =
  let state = ref (sigma, Decode.start ~named:true nodes) in
  let term number =
    let sigma, built, term = Decode.term ~closed:false env (fst !state) (snd !state) number in
    state := (sigma, built);
    Pp.string_of_ppcmds (Pp.hov 0 (Printer.pr_leconstr_env env sigma term))
  in
  (* A term stays on its line of the message, however Rocq would break it. *)
  let one_line text = String.concat " " (List.map String.trim (String.split_on_char '\n' text)) in
  let item : Sexp.t -> string = function
    | List [Atom "text"; text] -> Sexp.to_text text
    | List [Atom "term"; number] -> one_line (term number)
    | List [Atom "line"] -> "\n"
    | _ -> Sexp.malformed "a bad item in a message"
  in
  Errors.lines (String.concat "" (CList.map item items))

let print env sigma nodes (doc : Sexp.t) =
  let items () = match doc with List (Atom "doc" :: items) -> items | _ -> Sexp.malformed "expected a message" in
  match Errors.attempt (fun () -> render env sigma nodes (items ())) with
  | Ok message -> message
  | Error e -> Errors.explain e
