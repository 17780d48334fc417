let gap = Str.regexp {|\((\)?\?as_gap_\([0-9]+\)_[^?]*\?as_gap_end\()\)?|}

(* Each gap has two fillers. The second is for a place where Rocq has put it in parentheses. *)
let fill fillers line =
  let filler _ =
    let group number = try Str.matched_group number line with Not_found -> "" in
    let number = int_of_string (group 2) in
    if group 1 <> "" && group 3 <> "" then List.nth fillers (number + 1) else group 1 ^ List.nth fillers number ^ group 3
  in
  Str.global_substitute gap filler line

let filled message =
  let lines = String.split_on_char '\n' (Pp.string_of_ppcmds (Lazy.force message)) in
  let complete () =
    let fillers, shown = CList.chop (int_of_string (List.hd lines)) (List.tl lines) in
    Errors.lines (String.concat "\n" (List.map (fill fillers) shown))
  in
  Result.value (Errors.attempt complete) ~default:(Lazy.force message)

(* The engine prints some evars itself, so they get the names that Rocq shows for them. *)
let with_names env sigma terms =
  let name named evar =
    let shown = Pp.string_of_ppcmds (Termops.pr_existential_key env sigma evar) in
    let rename () = Compat.name_evar evar (Names.Id.of_string (Str.string_after shown 1)) named in
    Result.value (Errors.attempt rename) ~default:named
  in
  List.fold_left name sigma (Holes.of_terms sigma (fun _ -> true) terms)

let text env sigma origin lemmas goal =
  let sigma = with_names env sigma (goal :: List.map (fun (term, _) -> Retyping.get_type_of env sigma term) lemmas) in
  match (Call.run env sigma (Request.make origin "show" ~lemmas goal)).outcome with
  | Message message -> Ok (filled message)
  | Failure reason | Fault reason -> Error (Lazy.force reason)
  | Solutions _ -> Error (Errors.explain (Sexp.Malformed "expected a message"))
  | exception Engine.Unavailable message -> Error (Errors.lines message)

let show origin lemma =
  Proofview.Goal.enter @@ fun focus ->
  let env, sigma, goal = Proofview.Goal.(env focus, sigma focus, concl focus) in
  let sigma, lemmas =
    match lemma with
    | None -> (sigma, [])
    | Some lemma -> let sigma, term = Lemma.generalise env sigma lemma in (sigma, [(term, Tactypes.NoBindings)])
  in
  match text env sigma origin lemmas goal with
  | Ok shown -> Proofview.tclLIFT (Proofview.NonLogical.print_notice shown)
  | Error reason -> Errors.abort (lazy reason)

let command pstate term =
  let global = Global.env () in
  let sigma, env = Option.cata Declare.Proof.get_current_context (Evd.from_env global, global) pstate in
  let lemma env sigma = let sigma, term = Constrintern.interp_open_constr env sigma term in (sigma, (term, Tactypes.NoBindings)) in
  let sigma, term = Lemma.generalise env sigma lemma in
  let origin = { Request.source = "AsApply Show"; place = None } in
  match text env sigma origin [(term, NoBindings)] EConstr.mkProp with
  | Ok shown -> Feedback.msg_notice shown
  | Error reason -> CErrors.user_err reason
